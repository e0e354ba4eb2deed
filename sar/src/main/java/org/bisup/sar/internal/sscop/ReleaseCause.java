package org.bisup.sar.internal.sscop;

/** The source of AA-RELEASE.indication, in more detail than "user" or "SSCOP". */
public enum ReleaseCause {
    /** The peer's user sent END or BGREJ. */
    PEER_USER,
    /** The peer's SSCOP sent END. */
    PEER_SSCOP,
    /** The peer sent a new BGN. */
    PEER_RESTART,
    /** Error O or P. */
    NO_RESPONSE,
    /** A PDU showed that the peer is in another state. */
    UNEXPECTED_PDU
}
