package org.bisup.stack.internal.support;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A fixed stock of objects. The one returned last is taken first, while it is still in the cache. */
public final class Pool<T> {
    private final T[] free;
    private int available;

    public Pool(int capacity, IntFunction<T[]> newArray, Supplier<T> factory) {
        free = newArray.apply(capacity);
        for (int i = capacity - 1; i >= 0; i--) {
            free[i] = factory.get();
        }
        available = capacity;
    }

    /** Returns an object, or null when all are in use. */
    public @Nullable T take() {
        return available == 0 ? null : free[--available];
    }

    public void give(T object) {
        free[available++] = object;
    }

    public boolean isEmpty() {
        return available == 0;
    }

    public int inUse() {
        return free.length - available;
    }
}
