package org.bisup.config.internal;

import java.util.Map;

/**
 * How a soft PVC tries again: Q.2767.1 6.5.1, and the ATM Forum's soft PVC MIB.
 *
 * @param intervalNs the first value of T44b
 * @param maxIntervalNs where its doubling stops
 * @param limit 0 for none
 * @param alarmThreshold the failures in a row that raise the alarm; 0 for no alarm
 * @param reassignAfter the refusals of its assigned endpoint after which an "any" asks for a new one; 0 for never
 * @param causes by cause value, what overrides the node's decisions
 */
public record RetrySpec(
        long intervalNs,
        long maxIntervalNs,
        int limit,
        int alarmThreshold,
        int reassignAfter,
        Map<Integer, When> causes) {

    /** The default cap, in intervals. */
    static final int BACK_OFF = 3;

    static final RetrySpec DEFAULT =
            new RetrySpec(10 * Durations.SECOND, BACK_OFF * 10 * Durations.SECOND, 0, 1, 3, Map.of());

    /** When a cause is followed by another attempt. */
    public enum When {
        ALWAYS,
        ONCE_ESTABLISHED,
        NEVER
    }
}
