package org.bisup.stack.internal.support;

import java.util.concurrent.atomic.AtomicLongArray;

/** The values of one table of counters. Each counter has one writing thread, and any thread may read it. */
public final class Counters<E extends Enum<E>> {
    private final AtomicLongArray values;

    public Counters(Class<E> table) {
        values = new AtomicLongArray(table.getEnumConstants().length);
    }

    public void increment(E counter) {
        add(counter, 1);
    }

    public void add(E counter, long amount) {
        values.setRelease(counter.ordinal(), values.getPlain(counter.ordinal()) + amount);
    }

    public long get(E counter) {
        return values.getAcquire(counter.ordinal());
    }
}
