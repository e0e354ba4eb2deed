package org.bisup.cli.internal.capture;

import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The file as records, read through one buffer of fixed size, with the place kept for reports. */
final class Input {
    /** The largest snap length of libpcap and Wireshark. */
    static final int MAX_PACKET_LENGTH = 256 * 1024;

    /** Leaves room for a block's own fields and options. */
    static final int CAPACITY = MAX_PACKET_LENGTH + 64 * 1024;

    private static final String BAD_GZIP = "the gzip compression is damaged or cut short";

    private final byte[] buffer = new byte[CAPACITY];
    private InputStream in;
    private ByteOrder order = ByteOrder.BIG_ENDIAN;
    private long position;
    private long recordOffset;
    private long packets;

    Input(InputStream in) {
        this.in = new BufferedInputStream(in);
    }

    /** Takes the rest as gzip. Places are then counted in what comes out. */
    void decompress() throws IOException {
        try {
            in = new BufferedInputStream(new GZIPInputStream(in));
        } catch (EOFException | ZipException e) {
            throw damage(BAD_GZIP);
        }
    }

    /** Returns up to {@code length} octets, and leaves them to be read. Spoils what was last read. */
    byte[] peek(int length) throws IOException {
        in.mark(length);
        byte[] octets = Arrays.copyOf(buffer, fill(length));
        in.reset();
        return octets;
    }

    void order(ByteOrder fileOrder) {
        order = fileOrder;
    }

    /** Returns false at the end of the file. */
    boolean startRecord() throws IOException {
        recordOffset = position;
        return peek(1).length == 1;
    }

    long recordOffset() {
        return recordOffset;
    }

    /** Counts a packet, and returns its number. */
    long countPacket() {
        return ++packets;
    }

    /** Returns the next octets in the file's byte order. They are valid until the next call. */
    ByteBuffer read(int length) throws IOException {
        int count = fill(length);
        position += count;
        if (count < length) {
            throw damage("the file is cut short after " + position + " octets");
        }
        return ByteBuffer.wrap(buffer, 0, length).slice().order(order);
    }

    /** Reads rather than seeks, which works on a pipe and notices the end of the file. */
    void skip(long length) throws IOException {
        for (long left = length; left > 0; left -= CAPACITY) {
            read((int) Math.min(left, CAPACITY));
        }
    }

    private int fill(int length) throws IOException {
        try {
            return in.readNBytes(buffer, 0, length);
        } catch (EOFException | ZipException e) {
            throw damage(BAD_GZIP);
        }
    }

    CaptureException damage(String what) {
        String place = recordOffset == 0 ? "file header" : Frame.place(packets + 1, recordOffset);
        return new CaptureException(place + ": " + what);
    }
}
