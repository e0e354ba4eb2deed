package org.bisup.sar.internal.sscf;

import org.bisup.sar.internal.sscop.Sscop;

/** The status in the last octet of an SSCF PDU. The other three are spare. */
final class Status {
    static final int NONE = 0;
    static final int OUT_OF_SERVICE = 1;
    static final int PROCESSOR_OUTAGE = 2;
    static final int IN_SERVICE = 3;
    static final int NORMAL = 4;
    static final int EMERGENCY = 5;
    static final int ALIGNMENT_NOT_SUCCESSFUL = 7;
    static final int MANAGEMENT_INITIATED = 8;
    static final int PROTOCOL_ERROR = 9;
    static final int PROVING_NOT_SUCCESSFUL = 10;

    private Status() {}

    /** Returns the status that an SSCOP-UU carries. */
    static int of(long uu) {
        return uu == Sscop.NO_UU ? NONE : (int) uu & 0xFF;
    }
}
