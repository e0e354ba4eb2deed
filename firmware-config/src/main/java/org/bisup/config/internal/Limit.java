package org.bisup.config.internal;

/** The keys of {@code [limits]}. A row is the default, the least and greatest values, and the manual's text. */
public enum Limit {
    CONNECTIONS(65_536, 1, 4_000_000, "Connections held or being set up at one time"),
    SOFT_PVCS(16_384, 1, 1_000_000, "Soft PVCs and leaves that start here; also the lost called ends that send AIS"),
    PRIORITY_CONNECTIONS(0, 0, 4_000_000, "How many of those connections are kept for priority calls"),
    CONGESTION_BACKLOG(1_536, 16, 1 << 22, "Signalling cells waiting at congestion level 1; twice as many is level 2"),
    HOP_COUNT(31, 1, 31, "The hop counter that a call gets if it has none; each later node takes one off"),
    CRANKBACKS(8, 0, 63, "Further routes that a call may try after a release, counted across nodes"),
    MODIFICATIONS(1_024, 1, 1_000_000, "Modifications under way at one time"),
    MULTIPOINT_LINKS(4_096, 1, 1_000_000, "Hops of point-to-multipoint connections, in and out"),
    SETUP_BUFFER(4 << 20, 1 << 13, 1 << 30, "Octets for the IAMs of calls being set up, and other messages that wait"),
    LINK_BUFFER(1 << 20, 1 << 14, 1 << 28, "Octets for each link's queued and unacknowledged messages"),
    HOLD_BUFFER(1 << 18, 1 << 14, 1 << 30, "Octets for each peer's messages while they change link or route"),
    CELL_RING(1 << 20, 1 << 16, 1 << 30, Form.POWER_OF_TWO, "Octets in each ring of signalling cells"),
    EVENT_RING(4 << 20, 1 << 16, 1 << 30, Form.POWER_OF_TWO, "Octets in the ring that feeds the journal"),
    APPLICATION_RING(2 << 20, 1 << 16, 1 << 30, Form.POWER_OF_TWO, "Octets in each ring to and from the application"),
    SSCOP_MAX_CC(4, 1, 255, "MaxCC: transmissions of one connection control PDU"),
    SSCOP_MAX_PD(500, 1, 65_535, "MaxPD: data PDUs between polls"),
    SSCOP_MAX_STAT(67, 3, 1_021, Form.ODD, "MaxSTAT: list elements in one STAT"),
    SSCOP_WINDOW(1_024, 1, 65_536, "The credit given to the peer, in PDUs"),
    PROVING_PDUS(1_000, 0, 1_000_000, "n1: PDUs sent to prove a link"),
    PROVING_MAX_NRP(100, 0, 1_000_000, "Max_NRP: retransmissions that proving tolerates"),
    ERROR_MONITOR_LOSS(20, 0, 99, "The percentage of its PDUs that an interval may lose and not be errored"),
    ERROR_MONITOR_THRESHOLD(10, 0, 10_000, "Errored intervals, less clean ones, that fail a link; 0 for never"),
    WARM_UP_CALLS(300, 0, 1_000_000, "Calls through scratch nodes that warm the code at start-up; 0 for none"),
    JOURNAL_SIZE(256, 16, 1 << 20, "MiB of journal kept on disk");

    /** What a value must be, beyond its range. */
    enum Form {
        ANY("an integer"),
        POWER_OF_TWO("a power of two"),
        ODD("an odd integer");

        final String noun;

        Form(String noun) {
            this.noun = noun;
        }

        boolean allows(long value) {
            return switch (this) {
                case ANY -> true;
                case POWER_OF_TWO -> Long.bitCount(value) == 1;
                case ODD -> value % 2 != 0;
            };
        }
    }

    final int byDefault;
    final int min;
    final int max;
    final Form form;
    private final String description;

    Limit(int byDefault, int min, int max, String description) {
        this(byDefault, min, max, Form.ANY, description);
    }

    Limit(int byDefault, int min, int max, Form form, String description) {
        this.byDefault = byDefault;
        this.min = min;
        this.max = max;
        this.form = form;
        this.description = description;
    }

    public String key() {
        return Words.of(this);
    }

    public String description() {
        return description;
    }

    String allowed() {
        return form.noun + " from " + Kind.grouped(min) + " to " + Kind.grouped(max);
    }
}
