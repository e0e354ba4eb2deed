package org.bisup.sar.internal;

import java.util.EnumMap;
import java.util.Map;

/** Counters that a test can read. */
public final class Counts implements SarCounters {
    private final long[] counts = new long[SarCounter.values().length];

    @Override
    public void increment(SarCounter counter) {
        counts[counter.ordinal()]++;
    }

    public long of(SarCounter counter) {
        return counts[counter.ordinal()];
    }

    public Map<SarCounter, Long> nonZero() {
        Map<SarCounter, Long> found = new EnumMap<>(SarCounter.class);
        for (SarCounter counter : SarCounter.values()) {
            if (of(counter) > 0) {
                found.put(counter, of(counter));
            }
        }
        return found;
    }
}
