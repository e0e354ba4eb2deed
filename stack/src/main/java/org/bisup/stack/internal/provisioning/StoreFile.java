package org.bisup.stack.internal.provisioning;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The file behind a {@link Store}. It grows by whole records, and is only ever replaced by a rename. */
final class StoreFile {
    /** Opens a file to write. Unlike a channel, such a file is not closed in mid-write by an interrupt. */
    interface Disk {
        Disk REAL = file -> new RandomAccessFile(file.toFile(), "rw");

        RandomAccessFile open(Path file) throws IOException;
    }

    private static final int VERSION = 1;
    private static final String TITLE = "bisup provisioning ";
    private static final Pattern HEADER = Pattern.compile(TITLE + "([1-9][0-9]{0,8})");

    final Path path;

    private final Path folder;
    private final Disk disk;

    /** Where the last whole record ends, or 0 while there is no file. */
    private long length;

    private boolean folderSynced;

    StoreFile(Path folder, Disk disk) {
        this.folder = folder;
        this.disk = disk;
        path = folder.resolve("provisioning");
    }

    long length() {
        return length;
    }

    /** Reads every record, and cuts off a torn one at the end. A file with any other damage is left as it is. */
    void read(Consumer<Map<String, String>> records, Consumer<String> notices) throws IOException {
        if (Files.notExists(path)) {
            return;
        }
        byte[] file = Files.readAllBytes(path);
        int start = readHeader(file);
        for (int line = 2; start < file.length; line++) {
            int end = find(file, '\n', start);
            Map<String, String> batch = end == file.length ? null : Records.decode(file, start, end);
            if (batch != null) {
                records.accept(batch);
                start = end + 1;
            } else if (isTorn(file, start, end)) {
                notices.accept(path + ":" + line + ": dropped a torn record of " + (file.length - start)
                        + " octets, from a change that was cut short" + keep(file, start));
                writeAt(path, start, new byte[0]);
                break;
            } else {
                throw new IOException(path + ":" + line + ": the record at octet " + start + " fails its checksum."
                        + " Restore the file, or delete that line to go on without its change");
            }
        }
        length = start;
    }

    /** A kill leaves the last line short. A power cut may also leave blocks of it unwritten, which read as zeros. */
    private static boolean isTorn(byte[] file, int start, int end) {
        if (end == file.length) {
            return Records.decode(file, start, end - 1) == null || file[end - 1] == 0;
        }
        return end == file.length - 1 && find(file, '\0', start) < end;
    }

    private String keep(byte[] file, int start) {
        Path copy = folder.resolve("provisioning.torn");
        try {
            writeAt(copy, 0, Arrays.copyOfRange(file, start, file.length));
            return "; a copy is in " + copy.getFileName();
        } catch (IOException e) {
            return "; no copy could be kept: " + e.getMessage();
        }
    }

    private int readHeader(byte[] file) throws IOException {
        int end = find(file, '\n', 0);
        Matcher header = HEADER.matcher(new String(file, 0, end, US_ASCII));
        if (end == file.length || !header.matches()) {
            throw new IOException(path + ":1: expected \"" + TITLE + VERSION + "\"; the file is damaged or not ours");
        }
        if (Integer.parseInt(header.group(1)) > VERSION) {
            throw new IOException(path + ":1: a newer bisup wrote format " + header.group(1)
                    + ", and this one reads format " + VERSION);
        }
        return end + 1;
    }

    private static int find(byte[] file, char wanted, int from) {
        int at = from;
        while (at < file.length && file[at] != wanted) {
            at++;
        }
        return at;
    }

    /** Returns once the record is on the disk. After a failure the file holds none of it. */
    void append(Map<String, String> batch) throws IOException {
        if (length == 0) {
            replace(Map.of());
        }
        syncFolder();
        byte[] record = Records.encode(batch);
        writeAt(path, length, record);
        length += record.length;
    }

    /** Replaces the file with one record for each entry. A crash leaves either the old file or the new. */
    void replace(Map<String, String> entries) throws IOException {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        content.writeBytes((TITLE + VERSION + "\n").getBytes(US_ASCII));
        entries.forEach((key, value) -> content.writeBytes(Records.encode(Map.of(key, value))));
        Path next = folder.resolve("provisioning.new");
        writeAt(next, 0, content.toByteArray());
        Files.move(next, path, ATOMIC_MOVE);
        length = content.size();
        folderSynced = false;
    }

    private void writeAt(Path file, long offset, byte[] octets) throws IOException {
        try (RandomAccessFile out = disk.open(file)) {
            try {
                out.setLength(offset);
                out.seek(offset);
                out.write(octets);
                out.getFD().sync();
            } catch (IOException e) {
                out.setLength(offset);
                out.getFD().sync();
                throw e;
            }
        }
    }

    /** A record is safe only once the file's name is, and the names of the folders above, which may be new too. */
    private void syncFolder() throws IOException {
        if (!folderSynced) {
            sync(folder);
            for (Path above = folder.toRealPath().getParent();
                    above != null && Files.isWritable(above) && Files.isReadable(above);
                    above = above.getParent()) {
                sync(above);
            }
            folderSynced = true;
        }
    }

    private static void sync(Path folder) throws IOException {
        try (FileChannel channel = FileChannel.open(folder)) {
            channel.force(true);
        }
    }
}
