package org.bisup.sar.internal;

/** What AAL5 and the SAAL count. */
public enum SarCounter {
    UNKNOWN_CHANNEL("Cells dropped because their channel is not open"),
    NON_USER_CELL("Management cells dropped on a signalling channel"),
    BAD_CRC("AAL5 PDUs dropped for a wrong CRC"),
    BAD_LENGTH("AAL5 PDUs dropped because the length field does not fit the cells received"),
    BAD_CPI("AAL5 PDUs dropped because the common part indicator is not 0"),
    ABORTED("AAL5 PDUs that the sender aborted with a length of 0"),
    TOO_LONG("AAL5 PDUs dropped for exceeding the length limit"),
    REASSEMBLY_TIMEOUT("AAL5 PDUs dropped because their last cell did not come in time"),
    BACK_PRESSURE("Times that a port had no room for the cells of a PDU"),
    MALFORMED_PDU("SSCOP PDUs dropped for an unknown type or a wrong length (error U)"),
    UNEXPECTED_PDU("SSCOP PDUs that did not belong in the state (errors A to M)"),
    CONNECTION_TIMEOUT("SSCOP requests that were sent MaxCC times with no answer (error O)"),
    NO_RESPONSE("Expiries of Timer_NO-RESPONSE (error P)"),
    SEQUENCE_ERROR("SSCOP PDUs with an impossible sequence number or list (errors Q to T)"),
    RETRANSMISSION("SD PDUs that the peer asked for again (error V)"),
    NO_CREDIT("Times that the peer left no credit (error W)"),
    SD_DISCARDED("SD PDUs dropped as delivered already, beyond the credit, or beyond the resequencing buffer"),
    RECOVERY("SSCOP error recoveries, each of which may lose the messages in flight"),
    UNEXPECTED_SDU("SDUs dropped by the SSCF: too short, unassured, or out of place in the state"),
    PROVING_FAILED("Proving attempts given up for too many retransmissions"),
    ALIGNMENT_FAILED("Alignments given up at the expiry of T2"),
    LINK_FAILED("Times that a link in service failed"),
    SEND_REFUSED("Messages refused: the link was not in service, its buffer was full, or the length was wrong");

    private final String description;

    SarCounter(String description) {
        this.description = description;
    }

    public String description() {
        return description;
    }
}
