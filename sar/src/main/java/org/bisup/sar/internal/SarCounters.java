package org.bisup.sar.internal;

/** Where AAL5 and the SAAL count what they drop, refuse or repeat. Called on the signalling thread. */
@FunctionalInterface
public interface SarCounters {
    void increment(SarCounter counter);
}
