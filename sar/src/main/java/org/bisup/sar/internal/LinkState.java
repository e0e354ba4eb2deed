package org.bisup.sar.internal;

/** The state of a signalling link, as the SSCF keeps it. */
public enum LinkState {
    OUT_OF_SERVICE,
    /** Started, with no SSCOP connection yet. */
    ALIGNMENT,
    /** Connected, and sending the n1 proving PDUs. */
    PROVING,
    /** Proved, and waiting for the peer to say the same. */
    ALIGNED_READY,
    IN_SERVICE
}
