package org.bisup.codec.mtp3;

import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;

/**
 * The service information octet and the ITU routing label, with its 14-bit point codes. Reading copies the five octets
 * into this object, so a header can be changed and written elsewhere. Setters keep only the bits that fit.
 */
public final class Mtp3Header {
    public static final int LENGTH = 5;
    public static final int MAX_POINT_CODE = 0x3FFF;

    /** Service indicator: signalling network management. */
    public static final int NETWORK_MANAGEMENT = 0;

    /** Service indicator: signalling link test. */
    public static final int LINK_TEST = 1;

    public static final int TUP = 4;
    public static final int ISUP = 5;
    public static final int BISUP = 9;

    private static final int OPC_SHIFT = 14;
    private static final int SLS_SHIFT = 28;

    private int service;
    private int label;

    /** Reads the header of a message of {@code length} octets; if that is too short, returns false and holds zeros. */
    public boolean read(DirectBuffer buffer, int offset, int length) {
        boolean whole = length >= LENGTH;
        service = whole ? buffer.getByte(offset) & 0xFF : 0;
        label = whole ? buffer.getInt(offset + 1, ByteOrder.LITTLE_ENDIAN) : 0;
        return whole;
    }

    /** Writes {@link #LENGTH} octets. */
    public void write(MutableDirectBuffer buffer, int offset) {
        buffer.putByte(offset, (byte) service);
        buffer.putInt(offset + 1, label, ByteOrder.LITTLE_ENDIAN);
    }

    /** 0 is the international network, and 2 a national one. */
    public int networkIndicator() {
        return service >>> 6;
    }

    public Mtp3Header networkIndicator(int value) {
        service = with(service, 6, 3, value);
        return this;
    }

    /** The two spare bits, which some national networks use for a message's priority. */
    public int priority() {
        return (service >>> 4) & 3;
    }

    public Mtp3Header priority(int value) {
        service = with(service, 4, 3, value);
        return this;
    }

    public int serviceIndicator() {
        return service & 0x0F;
    }

    public Mtp3Header serviceIndicator(int value) {
        service = with(service, 0, 0x0F, value);
        return this;
    }

    public int dpc() {
        return label & MAX_POINT_CODE;
    }

    public Mtp3Header dpc(int pointCode) {
        label = with(label, 0, MAX_POINT_CODE, pointCode);
        return this;
    }

    public int opc() {
        return (label >>> OPC_SHIFT) & MAX_POINT_CODE;
    }

    public Mtp3Header opc(int pointCode) {
        label = with(label, OPC_SHIFT, MAX_POINT_CODE, pointCode);
        return this;
    }

    /** The signalling link selection; in a management message, the signalling link code. */
    public int sls() {
        return label >>> SLS_SHIFT;
    }

    public Mtp3Header sls(int value) {
        label = with(label, SLS_SHIFT, 0x0F, value);
        return this;
    }

    private static int with(int word, int shift, int mask, int value) {
        return (word & ~(mask << shift)) | (value & mask) << shift;
    }
}
