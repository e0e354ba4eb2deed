package org.bisup.cli.internal.capture;

import java.nio.ByteBuffer;
import java.util.BitSet;
import java.util.function.Consumer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.aal5.CpcsPdu;

/**
 * Unwraps ERF records of single cells and of whole AAL5 PDUs.
 *
 * <pre>
 * time (8, little-endian)  type (1)  flags (1)  record length (2)  losses (2)  wire length (2)
 * extension headers (8 each)  cell header without HEC (4)  payloads (48 each)  padding
 * </pre>
 */
final class Erf {
    static final int AAL5 = 4;
    static final int HOST_ID = 17;

    /** Set in the type, and in an extension header's, when an extension header follows. */
    static final int MORE = 0x80;

    private static final int CELL = 3;
    private static final int PROVENANCE = 27;
    private static final int PADDING = 48;
    private static final int HEADER_LENGTH = 16;
    private static final int INTERFACE_MASK = 3;

    private final boolean ownTime;
    private final Aal5 aal5;
    private final Consumer<Frame> frames;
    private final BitSet refusedTypes = new BitSet();

    /** Like Wireshark, takes the time from ERF in pcap, and from the block in pcapng, where editcap shifts it. */
    Erf(Consumer<Frame> frames, boolean ownTime) {
        this.ownTime = ownTime;
        this.frames = frames;
        aal5 = new Aal5(frames);
    }

    void onPacket(Packet packet) {
        ByteBuffer data = packet.data();
        if (data.remaining() < HEADER_LENGTH) {
            frames.accept(packet.unreadable("the ERF header is cut short"));
            return;
        }
        int type = data.get(8) & (MORE - 1);
        if (type == CELL || type == AAL5) {
            long time = Long.reverseBytes(data.getLong(0));
            onAtm(ownTime && time != 0 ? packet.at(nanoseconds(time)) : packet, type);
        } else if (type != PROVENANCE && type != PADDING && !refusedTypes.get(type)) {
            refusedTypes.set(type);
            frames.accept(packet.unreadable("ERF type " + type + " is not supported: use ATM cells (3) or AAL5 (4)"));
        }
    }

    void onEnd() {
        aal5.onEnd();
    }

    private void onAtm(Packet packet, int type) {
        ByteBuffer data = packet.data().position(HEADER_LENGTH);
        long host = 0;
        boolean more = (data.get(8) & MORE) != 0;
        while (more && data.remaining() >= Long.BYTES) {
            long extension = data.getLong();
            more = extension < 0;
            if (host == 0 && ((extension >>> 56) & (MORE - 1)) == HOST_ID) {
                host = extension << 8 >>> 8;
            }
        }
        // Cards differ on whether the wire length counts the cell header.
        int cells = type == CELL ? 1 : Math.max(1, data.getChar(14) / Cell.PAYLOAD_LENGTH);
        if (more || data.remaining() < Integer.BYTES + cells * Cell.PAYLOAD_LENGTH) {
            frames.accept(packet.unreadable("the ERF record is cut short"));
            return;
        }
        int header = data.getInt();
        int side = data.get(9) & INTERFACE_MASK;
        Channel channel = new Channel(packet.port(), side, host, HeaderFormat.NNI.vpi(header), Cell.vci(header));
        if (!CpcsPdu.isUserCell(header) || channel.vci() == 0) { // management, idle or unassigned
            return;
        }
        byte[] payloads = packet.take(cells * Cell.PAYLOAD_LENGTH);
        if (type == CELL) {
            aal5.onCell(packet, channel, payloads, CpcsPdu.isLastCell(header));
        } else {
            frames.accept(aal5.unwrap(packet, channel, payloads));
        }
    }

    /** The low 32 bits are a binary fraction of a second. */
    private static long nanoseconds(long time) {
        return (time >>> 32) * 1_000_000_000 + (((time & 0xFFFFFFFFL) * 1_000_000_000 + (1L << 31)) >>> 32);
    }
}
