package org.bisup.config.internal;

/**
 * A soft PVC that this node establishes. Rates are in cells per second.
 *
 * @param from has a VCI for a channel, and none for a path
 * @param to has no VPCI when the far end may assign any
 * @param retryIntervalNs T44b
 * @param retryLimit 0 for none
 */
public record SoftPvcSpec(
        String name,
        Endpoint from,
        Endpoint to,
        int forwardPeakCellRate,
        int backwardPeakCellRate,
        long retryIntervalNs,
        int retryLimit) {

    /** A VPCI or VCI that was left out. */
    public static final int ABSENT = -1;

    /** One end. The VPCI and VCI may be {@link #ABSENT}. */
    public record Endpoint(String number, int vpci, int vci) {}

    /** Returns whether a whole path is connected. */
    public boolean isPath() {
        return from.vci() == ABSENT;
    }
}
