package org.bisup.codec.bisup;

/** The cell rate identifiers of Q.2763 7.5 and 7.17. One without CLP0 in its name is for CLP = 0 + 1. */
public enum Rate {
    FORWARD_PEAK_CLP0(0x82),
    BACKWARD_PEAK_CLP0(0x83),
    FORWARD_PEAK(0x84),
    BACKWARD_PEAK(0x85),
    FORWARD_SUSTAINABLE_CLP0(0x88),
    BACKWARD_SUSTAINABLE_CLP0(0x89),
    FORWARD_SUSTAINABLE(0x90),
    BACKWARD_SUSTAINABLE(0x91),
    FORWARD_ABR_MINIMUM(0x92),
    BACKWARD_ABR_MINIMUM(0x93),
    FORWARD_BURST_SIZE_CLP0(0xA0),
    BACKWARD_BURST_SIZE_CLP0(0xA1),
    FORWARD_BURST_SIZE(0xB0),
    BACKWARD_BURST_SIZE(0xB1),
    FORWARD_RM_PEAK(0xC0),
    BACKWARD_RM_PEAK(0xC1);

    private final int code;

    Rate(int code) {
        this.code = code;
    }

    public int code() {
        return code;
    }
}
