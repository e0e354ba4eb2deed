package org.bisup.stack.internal.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import net.openhft.chronicle.bytes.SyncMode;
import net.openhft.chronicle.queue.RollCycles;
import net.openhft.chronicle.queue.impl.single.SingleChronicleQueueBuilder;

/**
 * The journal's folder: numbered segments, each a Chronicle Queue of its own. Chronicle rolls by time, which bounds
 * nothing in a storm; segments roll by size. A node starts a new one each run, so it never meets the write lock or the
 * torn tail of a run that was killed.
 */
final class Segments {
    static final int FORMAT_VERSION = 1;

    static final String VERSION_FIELD = "version";
    static final String NODE_FIELD = "node";
    static final String EVENTS_FIELD = "events";

    /** Chronicle names the file after the day, on the stopped clock of {@link #queue}. */
    static final String QUEUE_FILE = "19700101F.cq4";

    /** A queue's file grows by this much at a time. A document may fill a quarter of it. */
    static final int BLOCK_SIZE = 1 << 20;

    /** Made once a segment's queue is whole, and removed first. Readers skip a segment without it. */
    private static final String READY_FILE = "ready";

    static {
        // Chronicle reads these as its classes load, and every use of it starts in this class.
        System.setProperty("chronicle.analytics.disable", "true");
        System.setProperty("chronicle.announcer.disable", "true");
        System.setProperty("chronicle.disk.monitor.disable", "true");
    }

    private final Path folder;

    Segments(Path stateDir) {
        folder = stateDir.resolve("journal");
    }

    static SingleChronicleQueueBuilder queue(Path segment) {
        // With its clock stopped a queue keeps to one file, whatever happens to the date.
        return SingleChronicleQueueBuilder.binary(segment)
                .blockSize(BLOCK_SIZE)
                .rollCycle(RollCycles.FAST_DAILY)
                .syncMode(SyncMode.NONE)
                .timeProvider(() -> 0);
    }

    static void markReady(Path segment) throws IOException {
        Files.createFile(segment.resolve(READY_FILE));
    }

    static boolean isReady(Path segment) {
        return Files.exists(segment.resolve(READY_FILE));
    }

    Path folder() {
        return folder;
    }

    List<Path> oldestFirst() throws IOException {
        return list(folder).stream()
                .filter(path -> path.getFileName().toString().matches("[0-9]{10}") && Files.isDirectory(path))
                .sorted()
                .toList();
    }

    /** Makes the folder of the next segment, and removes the oldest until the others fit in {@code keepBytes}. */
    Path startNext(long keepBytes) throws IOException {
        Files.createDirectories(folder);
        List<Path> segments = oldestFirst();
        long last = segments.isEmpty()
                ? 0
                : Long.parseLong(segments.get(segments.size() - 1).getFileName().toString());
        long total = 0;
        for (int i = segments.size() - 1; i >= 0; i--) {
            Path segment = segments.get(i);
            for (Path file : list(segment)) {
                total += Files.size(file);
            }
            if (total > keepBytes || !isReady(segment)) {
                remove(segment);
            }
        }
        return Files.createDirectory(folder.resolve(String.format(Locale.ROOT, "%010d", last + 1)));
    }

    private static void remove(Path segment) throws IOException {
        Files.deleteIfExists(segment.resolve(READY_FILE));
        for (Path file : list(segment)) {
            Files.delete(file);
        }
        Files.delete(segment);
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.toList();
        }
    }
}
