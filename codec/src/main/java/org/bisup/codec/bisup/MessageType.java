package org.bisup.codec.bisup;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import org.bisup.codec.internal.table.MessageRow;
import org.bisup.codec.internal.table.MessageTable;
import org.jspecify.annotations.Nullable;

/** The messages of Table 1/Q.2763. */
public enum MessageType {
    /** Address complete. */
    ACM,
    /** Answer. */
    ANM,
    /** Application transport. */
    APM,
    /** Blocking. */
    BLO,
    /** Blocking acknowledgement. */
    BLA,
    /** Call progress. */
    CPG,
    /** Call transfer. */
    CTM,
    /** Connection available. */
    COA,
    /** Confusion. */
    CFN,
    /** Consistency check request. */
    CSR,
    /** Consistency check request acknowledgement. */
    CSRA,
    /** Consistency check end. */
    CCE,
    /** Consistency check end acknowledgement. */
    CCEA,
    /** Facility. */
    FAC,
    /** Forward transfer. */
    FOT,
    /** Identification request. */
    IDR,
    /** Identification response. */
    IRS,
    /** Initial address. */
    IAM,
    /** IAM acknowledgement. */
    IAA,
    /** IAM reject. */
    IAR,
    /** Loop prevention. */
    LOP,
    /** Modify acknowledgement. */
    MOA,
    /** Modify reject. */
    MOR,
    /** Modify request. */
    MOD,
    /** Network resource management. */
    NRM,
    /** Pre release information. */
    PRI,
    /** Release. */
    REL,
    /** Release complete. */
    RLC,
    /** Reset. */
    RSM,
    /** Reset acknowledgement. */
    RAM,
    /** Resume. */
    RES,
    /** Segmentation. */
    SGM,
    /** Subsequent address. */
    SAM,
    /** Suspend. */
    SUS,
    /** Unblocking. */
    UBL,
    /** Unblocking acknowledgement. */
    UBA,
    /** User part available. */
    UPA,
    /** User part test. */
    UPT,
    /** User to user information. */
    USR;

    private static final @Nullable MessageType[] BY_CODE = new MessageType[256];

    static {
        for (MessageType type : values()) {
            BY_CODE[type.code] = type;
        }
    }

    private final int code;
    private final String label;

    /** One bit for each parameter that it may carry, by ordinal. */
    private final long carriesLow;

    private final long carriesHigh;

    MessageType() {
        MessageRow row = MessageTable.ROWS.stream()
                .filter(entry -> entry.acronym().equals(name()))
                .findFirst()
                .orElseThrow();
        code = row.code();
        label = row.name();
        BitSet carries = new BitSet();
        row.parameters()
                .forEach(entry -> carries.set(
                        Objects.requireNonNull(Parameter.of(entry.code())).ordinal()));
        long[] words = Arrays.copyOf(carries.toLongArray(), 2);
        carriesLow = words[0];
        carriesHigh = words[1];
    }

    /** The type with this code, or null. */
    public static @Nullable MessageType of(int code) {
        return code >= 0 && code < BY_CODE.length ? BY_CODE[code] : null;
    }

    public int code() {
        return code;
    }

    /** The name in full, such as {@code initial-address}. */
    public String label() {
        return label;
    }

    /** Whether the message's table in clause 8 lists the parameter. */
    public boolean mayCarry(Parameter parameter) {
        return parameter.isIn(carriesLow, carriesHigh);
    }
}
