package org.bisup.sar.internal.aal5;

import org.bisup.hal.Cell;
import org.bisup.sar.internal.SarCounter;
import org.jspecify.annotations.Nullable;

/**
 * The layout of a CPCS-PDU, which fills a whole number of cell payloads.
 *
 * <pre>
 * SDU (1 to 65535)  padding (0 to 47)  UU (1)  CPI (1)  length (2)  CRC (4)
 * </pre>
 */
public final class CpcsPdu {
    public static final int TRAILER_LENGTH = 8;
    public static final int MAX_SDU_LENGTH = 0xFFFF;

    private static final int CRC_LENGTH = 4;
    private static final int CPI_MASK = 0x00FF0000;

    private CpcsPdu() {}

    /** Returns how many cells carry an SDU of this length. */
    public static int cells(int sduLength) {
        return (sduLength + TRAILER_LENGTH + Cell.PAYLOAD_LENGTH - 1) / Cell.PAYLOAD_LENGTH;
    }

    /** Returns the length of the PDU that carries an SDU of this length. */
    public static int length(int sduLength) {
        return cells(sduLength) * Cell.PAYLOAD_LENGTH;
    }

    /** True if a cell with this header carries user data, and so part of a PDU. */
    public static boolean isUserCell(int header) {
        return Cell.payloadType(header) < 4;
    }

    /** True if a user cell with this header is the last of its PDU. */
    public static boolean isLastCell(int header) {
        return (Cell.payloadType(header) & 1) != 0;
    }

    /** Writes the padding and the trailer after the SDU at {@code offset}, up to {@link #length} octets in all. */
    public static void seal(byte[] pdu, int offset, int sduLength, Crc32 crc) {
        int covered = length(sduLength) - CRC_LENGTH;
        int trailer = offset + covered + CRC_LENGTH - TRAILER_LENGTH;
        // The last step may run into the trailer, which is written next.
        for (int at = offset + sduLength; at < trailer; at += Long.BYTES) {
            Octets.LONG.set(pdu, at, 0L);
        }
        Octets.INT.set(pdu, trailer, sduLength);
        Octets.INT.set(pdu, offset + covered, crc.of(pdu, offset, covered));
    }

    /** Returns what is wrong with the {@code length} octets of whole cell payloads at {@code offset}, or null. */
    public static @Nullable SarCounter check(byte[] pdu, int offset, int length, Crc32 crc) {
        int covered = length - CRC_LENGTH;
        if (crc.of(pdu, offset, covered) != (int) Octets.INT.get(pdu, offset + covered)) {
            return SarCounter.BAD_CRC;
        }
        if (((int) Octets.INT.get(pdu, offset + length - TRAILER_LENGTH) & CPI_MASK) != 0) {
            return SarCounter.BAD_CPI;
        }
        int sduLength = sduLength(pdu, offset, length);
        if (sduLength == 0) {
            return SarCounter.ABORTED;
        }
        int padding = length - TRAILER_LENGTH - sduLength;
        return padding < 0 || padding >= Cell.PAYLOAD_LENGTH ? SarCounter.BAD_LENGTH : null;
    }

    /** Returns the length field of the PDU. */
    public static int sduLength(byte[] pdu, int offset, int length) {
        return (int) Octets.INT.get(pdu, offset + length - TRAILER_LENGTH) & MAX_SDU_LENGTH;
    }
}
