package org.bisup.hal.internal.cell;

import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.Termination;

/**
 * The layout of an OAM cell (I.610). Offsets are those of a whole cell, as in {@link Cell}.
 *
 * <pre>
 * any       type (4)  function (4)  information (45 octets)  reserved (6)  CRC-10
 * loopback  indication (1 octet)  correlation tag (4)  location (16)  source (16)  unused (8)
 * </pre>
 */
public final class OamCell {
    // The first octet: fault management, and its function.
    public static final int AIS = 0x10;
    public static final int RDI = 0x11;
    public static final int CONTINUITY_CHECK = 0x14;
    public static final int LOOPBACK = 0x18;

    private static final int F4_SEGMENT_VCI = 3;
    private static final int F4_END_TO_END_VCI = 4;
    private static final int F5_SEGMENT_TYPE = 4;
    private static final int F5_END_TO_END_TYPE = 5;

    private static final int FUNCTION_OFFSET = Cell.HEADER_LENGTH;
    private static final int INDICATION_OFFSET = FUNCTION_OFFSET + 1;
    private static final int TAG_OFFSET = INDICATION_OFFSET + 1;
    private static final int LOCATION_OFFSET = TAG_OFFSET + Integer.BYTES;
    private static final int CRC_OFFSET = Cell.LENGTH - Short.BYTES;
    private static final int IDENTIFIER_LENGTH = 16;
    private static final byte UNUSED = 0x6A;

    /** x^10 + x^9 + x^5 + x^4 + x + 1. */
    private static final int POLYNOMIAL = 0x633;

    private static final int CRC_MASK = 0x3FF;

    /** The remainder of each octet times x^10. */
    private static final int[] REMAINDERS = new int[256];

    static {
        for (int octet = 0; octet < REMAINDERS.length; octet++) {
            int crc = octet << 2;
            for (int bit = 0; bit < Byte.SIZE; bit++) {
                crc = (crc & 0x200) == 0 ? crc << 1 : (crc << 1) ^ POLYNOMIAL;
            }
            REMAINDERS[octet] = crc;
        }
    }

    private OamCell() {}

    /** Returns whether the header is that of a path's OAM flow. */
    public static boolean isF4(int header) {
        return Cell.vci(header) == F4_SEGMENT_VCI || Cell.vci(header) == F4_END_TO_END_VCI;
    }

    /** Returns whether the header is that of a channel's OAM flow. */
    public static boolean isF5(int header) {
        int type = Cell.payloadType(header);
        return (type == F5_SEGMENT_TYPE || type == F5_END_TO_END_TYPE) && !isF4(header);
    }

    public static boolean isSegment(int header) {
        return isF4(header) ? Cell.vci(header) == F4_SEGMENT_VCI : Cell.payloadType(header) == F5_SEGMENT_TYPE;
    }

    /** Returns the header of the F4 flow of a path, or the F5 flow of a channel. */
    public static int header(HeaderFormat format, long termination, boolean segment) {
        int vpi = Termination.vpi(termination);
        return Termination.isPath(termination)
                ? format.header(vpi, segment ? F4_SEGMENT_VCI : F4_END_TO_END_VCI, 0, 0)
                : format.header(vpi, Termination.vci(termination), segment ? F5_SEGMENT_TYPE : F5_END_TO_END_TYPE, 0);
    }

    public static int function(DirectBuffer cells, int offset) {
        return cells.getByte(offset + FUNCTION_OFFSET) & 0xFF;
    }

    public static boolean isLoopbackRequest(DirectBuffer cells, int offset) {
        return (cells.getByte(offset + INDICATION_OFFSET) & 1) != 0;
    }

    public static int correlationTag(DirectBuffer cells, int offset) {
        return cells.getInt(offset + TAG_OFFSET, ByteOrder.BIG_ENDIAN);
    }

    /** Returns whether the loopback location is all ones, which names the end of the segment or connection. */
    public static boolean isForEndpoint(DirectBuffer cells, int offset) {
        return (cells.getLong(offset + LOCATION_OFFSET) & cells.getLong(offset + LOCATION_OFFSET + Long.BYTES)) == -1;
    }

    /** Writes an AIS, RDI or continuity check cell, with no defect type or location. */
    public static void put(MutableDirectBuffer cells, int offset, int header, int function) {
        begin(cells, offset, header, function);
        seal(cells, offset);
    }

    /** Writes a request for the far endpoint to loop back, from an unnamed source. */
    public static void putLoopbackRequest(MutableDirectBuffer cells, int offset, int header, int correlationTag) {
        begin(cells, offset, header, LOOPBACK);
        cells.putByte(offset + INDICATION_OFFSET, (byte) 1);
        cells.putInt(offset + TAG_OFFSET, correlationTag, ByteOrder.BIG_ENDIAN);
        cells.setMemory(offset + LOCATION_OFFSET, 2 * IDENTIFIER_LENGTH, (byte) 0xFF);
        seal(cells, offset);
    }

    /** Writes the payload of a request again, marked as looped back. */
    public static void putLoopbackResponse(
            MutableDirectBuffer cells, int offset, int header, DirectBuffer request, int requestOffset) {
        cells.putBytes(offset, request, requestOffset, Cell.LENGTH);
        Cell.putHeader(cells, offset, header);
        cells.putByte(offset + INDICATION_OFFSET, (byte) 0);
        seal(cells, offset);
    }

    public static boolean hasValidCrc(DirectBuffer cells, int offset) {
        return crc(cells, offset + Cell.HEADER_LENGTH)
                == (cells.getShort(offset + CRC_OFFSET, ByteOrder.BIG_ENDIAN) & CRC_MASK);
    }

    /** Returns the CRC-10 that belongs in the last ten bits of a payload, whatever they hold now. */
    public static int crc(DirectBuffer payload, int payloadOffset) {
        int last = payloadOffset + Cell.PAYLOAD_LENGTH - Short.BYTES;
        int crc = 0;
        for (int at = payloadOffset; at < last; at++) {
            crc = divide(crc, payload.getByte(at) & 0xFF);
        }
        return divide(divide(crc, payload.getByte(last) & 0xFC), 0);
    }

    private static int divide(int remainder, int octet) {
        return ((remainder << Byte.SIZE) & CRC_MASK) ^ REMAINDERS[remainder >>> 2] ^ octet;
    }

    private static void begin(MutableDirectBuffer cells, int offset, int header, int function) {
        Cell.putHeader(cells, offset, header);
        cells.setMemory(offset + FUNCTION_OFFSET, Cell.PAYLOAD_LENGTH, UNUSED);
        cells.putByte(offset + FUNCTION_OFFSET, (byte) function);
    }

    private static void seal(MutableDirectBuffer cells, int offset) {
        cells.putByte(offset + CRC_OFFSET, (byte) 0);
        cells.putShort(offset + CRC_OFFSET, (short) crc(cells, offset + Cell.HEADER_LENGTH), ByteOrder.BIG_ENDIAN);
    }
}
