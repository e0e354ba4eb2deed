package org.bisup.cli.internal.capture;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.io.BufferedOutputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a pcap file of ERF AAL5 records. Each has a Host ID extension header that holds its {@link Direction}.
 *
 * <p>One thread at a time may use it. A failure to write must not disturb signalling, so it ends the capture quietly
 * and {@link #close} throws it.
 */
public final class CaptureWriter implements Closeable {
    /** The most whole cells that an ERF record's 16-bit length leaves room for. */
    static final int MAX_PDU_LENGTH = 1364 * 48;

    private static final int SNAP_LENGTH = 0xFFFF;

    private static final int ERF_HEADERS_LENGTH = 24;
    private static final int ERF_AAL5_WITH_EXTENSION = Erf.MORE | Erf.AAL5;
    private static final int ERF_VARYING_LENGTH = 0x04;

    private static final long SECOND_NS = 1_000_000_000;

    private final OutputStream out;
    private final long epochOffsetNs;
    private final ByteBuffer headers = ByteBuffer.allocate(64);
    private @Nullable IOException failure;

    /** Starts a file. Adding {@code epochOffsetNs} to a port's time must give nanoseconds since 1970. */
    public CaptureWriter(OutputStream out, long epochOffsetNs) throws IOException {
        this.out = new BufferedOutputStream(out);
        this.epochOffsetNs = epochOffsetNs;
        headers.order(LITTLE_ENDIAN).putInt(Pcap.NANOSECOND_MAGIC);
        headers.putShort((short) 2).putShort((short) 4); // version
        headers.putLong(0).putInt(SNAP_LENGTH).putInt(LinkTypes.ERF);
        this.out.write(headers.array(), 0, headers.position());
    }

    /** Writes an AAL5 PDU, with its padding and trailer, under the header of its last cell. */
    void write(Direction direction, int cellHeader, byte[] pdu, int length, long nowNs) {
        if (failure != null) {
            return;
        }
        long seconds = Math.floorDiv(nowNs + epochOffsetNs, SECOND_NS);
        long nanos = Math.floorMod(nowNs + epochOffsetNs, SECOND_NS);
        int wireLength = Integer.BYTES + length;
        int recordLength = ERF_HEADERS_LENGTH + wireLength;
        int captureInterface = direction.from() < direction.to() ? 0 : 1;

        headers.clear().order(LITTLE_ENDIAN);
        headers.putInt((int) seconds).putInt((int) nanos).putInt(recordLength).putInt(recordLength);
        headers.putLong(seconds << 32 | (nanos << 32) / SECOND_NS);
        headers.order(BIG_ENDIAN);
        headers.put((byte) ERF_AAL5_WITH_EXTENSION).put((byte) (ERF_VARYING_LENGTH | captureInterface));
        headers.putShort((short) recordLength).putShort((short) 0).putShort((short) wireLength);
        headers.putLong((long) Erf.HOST_ID << 56 | direction.host());
        headers.putInt(cellHeader);
        try {
            out.write(headers.array(), 0, headers.position());
            out.write(pdu, 0, length);
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public void close() throws IOException {
        out.close();
        if (failure != null) {
            throw failure;
        }
    }
}
