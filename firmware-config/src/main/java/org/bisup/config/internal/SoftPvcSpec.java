package org.bisup.config.internal;

import java.util.Map;

/**
 * A soft PVC that this node establishes, or one leaf of a point-to-multipoint one.
 *
 * @param from has a VCI for a channel, and none for a path
 * @param to has no VPCI when the far end may assign any
 * @param multipoint whether it shares {@code from} with other leaves
 * @param priority the level of Q.2726.2, from 1, the highest, to {@link #LOWEST_PRIORITY}; or {@link #ABSENT}
 * @param correlationId the call identifier of Q.2726.3, or {@link #ABSENT}
 */
public record SoftPvcSpec(
        String name,
        Endpoint from,
        Endpoint to,
        boolean multipoint,
        TrafficSpec traffic,
        int priority,
        int correlationId,
        boolean sendCallingEndpoint,
        RetrySpec retry) {

    /** A number that was left out. */
    public static final int ABSENT = -1;

    public static final int LOWEST_PRIORITY = 5;

    /**
     * One end. The VPCI and VCI may be {@link #ABSENT}.
     *
     * @param number may be empty if there is an AESA
     * @param aesa of a called end: 40 hex digits, or empty
     */
    public record Endpoint(String number, String aesa, int vpci, int vci) {
        public Endpoint(String number, int vpci, int vci) {
            this(number, "", vpci, vci);
        }
    }

    /** Returns a soft PVC at constant rates, with every other key at its default. */
    public static SoftPvcSpec of(String name, Endpoint from, Endpoint to, int forwardPeak, int backwardPeak) {
        TrafficSpec traffic = new TrafficSpec(
                TrafficSpec.Service.CBR,
                ABSENT,
                false,
                Map.of(TrafficSpec.Figure.PEAK_CELL_RATE, forwardPeak),
                Map.of(TrafficSpec.Figure.PEAK_CELL_RATE, backwardPeak));
        return new SoftPvcSpec(name, from, to, false, traffic, ABSENT, ABSENT, true, RetrySpec.DEFAULT);
    }

    /** Returns whether a whole path is connected. */
    public boolean isPath() {
        return from.vci() == ABSENT;
    }

    public int forwardPeakCellRate() {
        return traffic.forward().getOrDefault(TrafficSpec.Figure.PEAK_CELL_RATE, 0);
    }

    public int backwardPeakCellRate() {
        return traffic.backward().getOrDefault(TrafficSpec.Figure.PEAK_CELL_RATE, 0);
    }
}
