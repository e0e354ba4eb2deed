package org.bisup.stack.internal.support;

import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.agrona.BitUtil;
import org.jspecify.annotations.Nullable;

/**
 * A fixed stock of objects, each found by a signalling identifier while in use. The identifier is a slot number below
 * a generation, so look-up is O(1) and a stale identifier finds nothing.
 */
public final class SlotTable<T> {
    /** No identifier. */
    public static final int NONE = 0;

    private static final int TAG = Integer.MIN_VALUE;

    private final T[] objects;
    /** The identifier that each slot has now, or {@link #NONE}. */
    private final int[] identifiers;
    /** A ring of the next identifier of each free slot. */
    private final int[] free;

    private final int slotMask;
    private final int tag;
    private int first;
    private int available;

    /**
     * Fills the table.
     *
     * @param tagged sets the top bit of every identifier, which keeps two tables apart
     * @param seed picks the first generation, so that a restarted node does not repeat its identifiers
     */
    public SlotTable(int capacity, boolean tagged, int seed, IntFunction<T[]> newArray, Supplier<T> factory) {
        objects = newArray.apply(capacity);
        identifiers = new int[capacity];
        free = new int[capacity];
        slotMask = BitUtil.findNextPositivePowerOfTwo(capacity) - 1;
        tag = tagged ? TAG : 0;
        for (int slot = 0; slot < capacity; slot++) {
            objects[slot] = factory.get();
            free[slot] = nextGeneration(seed * (slotMask + 1) | slot);
        }
        available = capacity;
    }

    /** Returns a fresh identifier, or {@link #NONE} when every slot is in use. */
    public int acquire() {
        if (available == 0) {
            return NONE;
        }
        int identifier = free[first];
        first = first + 1 == free.length ? 0 : first + 1;
        available--;
        identifiers[identifier & slotMask] = identifier;
        return identifier;
    }

    /** Returns the object of an identifier that {@link #acquire} gave. */
    public T get(int identifier) {
        return objects[identifier & slotMask];
    }

    /** Returns the object that has this identifier now, if any has. */
    public @Nullable T find(int identifier) {
        int slot = identifier & slotMask;
        return identifier != NONE && slot < objects.length && identifiers[slot] == identifier ? objects[slot] : null;
    }

    /** Frees a slot that the far end has finished with too. It is the next to be used, while it is in the cache. */
    public void release(int identifier) {
        first = (first == 0 ? free.length : first) - 1;
        vacate(identifier, first);
    }

    /** Frees a slot that late messages may still name. It is the last to be used again. */
    public void quarantine(int identifier) {
        vacate(identifier, (first + available) % free.length);
    }

    public int inUse() {
        return objects.length - available;
    }

    private void vacate(int identifier, int place) {
        identifiers[identifier & slotMask] = NONE;
        free[place] = nextGeneration(identifier);
        available++;
    }

    private int nextGeneration(int identifier) {
        int next = ((identifier + slotMask + 1) & ~TAG) | tag;
        return next == NONE ? slotMask + 1 : next;
    }
}
