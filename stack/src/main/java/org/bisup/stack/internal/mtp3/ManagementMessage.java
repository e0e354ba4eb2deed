package org.bisup.stack.internal.mtp3;

import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.bisup.codec.mtp3.Mtp3Header;
import org.jspecify.annotations.Nullable;

/** The fields of the signalling network management messages, Q.704 15 and Q.2210 9.8. All go low octet first. */
final class ManagementMessage {
    /** A message's H1 and H0 in one octet, and the octets and significant bits of what follows. */
    enum Heading {
        COO(0x11, 1, 0x7F),
        COA(0x21, 1, 0x7F),
        XCO(0x31, 3, 0xFF_FFFF),
        XCA(0x41, 3, 0xFF_FFFF),
        CBD(0x51, 1, 0xFF),
        CBA(0x61, 1, 0xFF),
        ECO(0x12, 0, 0),
        ECA(0x22, 0, 0),
        TFC(0x23, 2, Mtp3Header.MAX_POINT_CODE),
        TFP(0x14, 2, Mtp3Header.MAX_POINT_CODE),
        TFA(0x54, 2, Mtp3Header.MAX_POINT_CODE),
        RST(0x15, 2, Mtp3Header.MAX_POINT_CODE),
        TRA(0x17, 0, 0),
        UPU(0x1A, 3, 0xFF_3FFF);

        private static final Heading[] ALL = values();

        final int code;
        final int octets;
        final int mask;

        Heading(int code, int octets, int mask) {
            this.code = code;
            this.octets = octets;
            this.mask = mask;
        }

        static @Nullable Heading of(byte code) {
            for (Heading heading : ALL) {
                if (heading.code == code) {
                    return heading;
                }
            }
            return null;
        }

        /** Returns whether the message is about one link, and means nothing if it comes late or by another way. */
        boolean concernsLink() {
            return (code & 0xF) <= 2;
        }
    }

    private static final int USER_SHIFT = 16;
    private static final int CAUSE_SHIFT = 20;

    private ManagementMessage() {}

    /** Writes a message from its heading on, and returns its length. */
    static int write(MutableDirectBuffer buffer, int offset, Heading heading, int value) {
        buffer.putByte(offset, (byte) heading.code);
        for (int i = 0; i < heading.octets; i++) {
            buffer.putByte(offset + 1 + i, (byte) ((value & heading.mask) >>> (Byte.SIZE * i)));
        }
        return 1 + heading.octets;
    }

    /** Reads what follows the heading at {@code offset}. */
    static int read(DirectBuffer buffer, int offset, Heading heading) {
        int value = 0;
        for (int i = 0; i < heading.octets; i++) {
            value |= (buffer.getByte(offset + 1 + i) & 0xFF) << (Byte.SIZE * i);
        }
        return value & heading.mask;
    }

    /** Returns the value of a UPU that says that this point has no such user part. */
    static int unequipped(int pointCode, int serviceIndicator) {
        return 1 << CAUSE_SHIFT | serviceIndicator << USER_SHIFT | pointCode;
    }

    static int userPart(int upu) {
        return (upu >>> USER_SHIFT) & 0xF;
    }

    static UserPart.Status cause(int upu) {
        return switch (upu >>> CAUSE_SHIFT) {
            case 1 -> UserPart.Status.USER_UNEQUIPPED;
            case 2 -> UserPart.Status.USER_INACCESSIBLE;
            default -> UserPart.Status.USER_UNAVAILABLE;
        };
    }
}
