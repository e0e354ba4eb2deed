package org.bisup.sar.internal;

/** Why a link left service, or failed to reach it. */
public enum OutOfServiceReason {
    ALIGNMENT_FAILED("the link did not align within T2"),
    NO_RESPONSE("the peer stopped answering"),
    PEER_STOPPED("the peer took the link out of service"),
    PEER_PROCESSOR_OUTAGE("the peer has a processor outage"),
    PEER_RESTARTED("the peer began a new connection"),
    PEER_ABORTED("the peer's SSCOP gave up the connection"),
    NO_CREDIT("the peer gave no credit within Timer_NO-CREDIT"),
    REPEATED_RECOVERY("two error recoveries came within Timer_REPEAT-SREC"),
    EXCESSIVE_ERRORS("the error monitor found that the line keeps losing PDUs"),
    PROTOCOL_ERROR("the peer broke the protocol");

    private final String description;

    OutOfServiceReason(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
