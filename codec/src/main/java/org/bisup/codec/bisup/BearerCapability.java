package org.bisup.codec.bisup;

/** The broadband bearer capability, Q.2763 7.22. A new one is class X, point-to-point, with no transfer capability. */
public final class BearerCapability extends Flyweight {
    public static final int CLASS_A = 1;
    public static final int CLASS_C = 3;
    public static final int CLASS_X = 16;
    public static final int CLASS_VIRTUAL_PATH = 24;

    public static final int POINT_TO_POINT = 0;
    public static final int POINT_TO_MULTIPOINT = 1;

    // Transfer capabilities.
    public static final int CBR = 5;
    public static final int REAL_TIME_VBR = 9;
    public static final int NON_REAL_TIME_VBR = 10;
    public static final int ABR = 12;

    private static final int LAST_OCTET = 0x80;
    private static final int CLASS = 0x1F;
    private static final int CLIPPING = 0x60;
    private static final int CONFIGURATION = 0x03;

    public BearerCapability() {
        super(Parameter.BROADBAND_BEARER_CAPABILITY, true);
    }

    public int bearerClass() {
        return octet(after(0)) & CLASS;
    }

    public BearerCapability bearerClass(int value) {
        putBits(1, CLASS, value);
        return this;
    }

    /** The ATM transfer capability, or {@link #ABSENT}. */
    public int transferCapability() {
        int index = after(0);
        return length() == 0 || (octet(index) & LAST_OCTET) != 0 ? ABSENT : octet(index + 1) & 0x7F;
    }

    public BearerCapability transferCapability(int value) {
        int last = octet(length() - 1);
        if (resize(4)) {
            putBits(1, LAST_OCTET, 0);
            put(2, 1, LAST_OCTET);
            putBits(2, 0x7F, value);
            put(3, 1, last);
        }
        return this;
    }

    /** The user plane connection configuration. */
    public int configuration() {
        return octet(after(after(0))) & CONFIGURATION;
    }

    public BearerCapability configuration(int value) {
        putBits(length() - 1, CONFIGURATION, value);
        return this;
    }

    public boolean susceptibleToClipping() {
        return (octet(after(after(0))) & CLIPPING) == 0x20;
    }

    public BearerCapability susceptibleToClipping(boolean susceptible) {
        putBits(length() - 1, CLIPPING, susceptible ? 1 : 0);
        return this;
    }
}
