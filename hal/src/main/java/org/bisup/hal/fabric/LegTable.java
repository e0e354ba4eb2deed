package org.bisup.hal.fabric;

import java.lang.invoke.VarHandle;
import org.agrona.BitUtil;
import org.agrona.BufferUtil;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Termination;

/**
 * The fabric's memory: fixed records that one thread changes while others read, with no lock.
 *
 * <p>A <em>leg</em> joins a root to one leaf, and has an <em>end</em> for each. Both are named by their offset. The
 * first leg of a connection stands for its root, and heads a list of the added legs, newest first. A chained hash
 * table finds an end by its termination.
 *
 * <p>A leg can be freed and reused under a reader, so it carries a <em>stamp</em> that is never given twice. What a
 * reader sees between two equal readings of a live stamp belongs together. The writer stamps a leg before linking it
 * and unlinks it before clearing the stamp, so a reader that starts again never waits for the writer.
 */
final class LegTable {
    static final int NIL = -1;
    static final long FREE = 0;

    // An end. The rate is that of the cells that enter there.
    private static final int TERMINATION = 0;
    private static final int CHAIN = 8;
    private static final int RATE = 12;

    // A leg. The root end comes first, so it has the leg's own offset.
    private static final int LEAF_END = 16;
    private static final int STAMP = 32;
    private static final int NEXT = 40;
    private static final int PREVIOUS = 44;
    static final int LEG_LENGTH = 48;

    private static final int BUCKETS_PER_LEG = 4;
    private static final long GOLDEN_RATIO = 0x9E37_79B9_7F4A_7C15L;

    /** The legs, then the buckets. A chain ends with the complement of its bucket's offset. */
    private final UnsafeBuffer memory;

    private final int bucketsOffset;
    private final int bucketMask;
    private final int hashShift;

    private int freeList = NIL;
    private int neverUsed;
    private long lastStamp = FREE;

    LegTable(int capacity) {
        int buckets = BitUtil.findNextPositivePowerOfTwo(capacity * BUCKETS_PER_LEG);
        bucketsOffset = capacity * LEG_LENGTH;
        bucketMask = buckets - 1;
        hashShift = Long.numberOfLeadingZeros(bucketMask);
        memory = new UnsafeBuffer(
                BufferUtil.allocateDirectAligned(bucketsOffset + buckets * Integer.BYTES, BitUtil.CACHE_LINE_LENGTH));
        for (int bucket = bucketsOffset; bucket < memory.capacity(); bucket += Integer.BYTES) {
            memory.putInt(bucket, ~bucket);
        }
    }

    static int legOf(int end) {
        return end - end % LEG_LENGTH;
    }

    static int leafEnd(int leg) {
        return leg + LEAF_END;
    }

    /** Returns the end with this termination, or {@link #NIL}. */
    int find(long termination) {
        int bucket = bucket(termination);
        int end;
        do {
            for (end = memory.getIntVolatile(bucket); end >= 0; end = memory.getIntVolatile(end + CHAIN)) {
                if (termination(end) == termination) {
                    return end;
                }
            }
            // A leg that was reused under a reader leads it to the end of another chain.
        } while (end != ~bucket);
        return NIL;
    }

    long termination(int end) {
        return memory.getLongVolatile(end + TERMINATION);
    }

    /** Returns {@link Termination#NONE} for a first leg that has outlived its own leaf. */
    long leaf(int leg) {
        return termination(leafEnd(leg));
    }

    long stamp(int leg) {
        return memory.getLongVolatile(leg + STAMP);
    }

    int next(int leg) {
        return memory.getIntVolatile(leg + NEXT);
    }

    boolean isFirst(int leg) {
        return memory.getIntVolatile(leg + PREVIOUS) == NIL;
    }

    // The rest is for the writer alone.

    int rate(int end) {
        return memory.getInt(end + RATE);
    }

    void setRates(int first, int forward, int backward) {
        memory.putInt(first + RATE, forward);
        memory.putInt(leafEnd(first) + RATE, backward);
    }

    boolean isFull() {
        return freeList == NIL && neverUsed == bucketsOffset;
    }

    /** Returns the offset from which no leg has ever been used. */
    int limit() {
        return neverUsed;
    }

    /** Starts a connection and returns its first leg. The table must not be full. */
    int addFirst(long root, long leaf) {
        int leg = allocate(root, leaf, NIL, NIL);
        index(leg, root);
        index(leafEnd(leg), leaf);
        return leg;
    }

    /** Adds a leg to a connection. The table must not be full. */
    void addAfter(int first, long leaf) {
        int next = next(first);
        int leg = allocate(termination(first), leaf, first, next);
        if (next != NIL) {
            memory.putInt(next + PREVIOUS, leg);
        }
        memory.putIntRelease(first + NEXT, leg);
        index(leafEnd(leg), leaf);
    }

    /** Removes the leaf of a leg, and returns whether the root went with it. */
    boolean removeLeaf(int leg) {
        unindex(leafEnd(leg));
        int previous = memory.getInt(leg + PREVIOUS);
        if (previous == NIL) {
            memory.putLongRelease(leafEnd(leg) + TERMINATION, Termination.NONE);
            return freeIfBare(leg);
        }
        int next = next(leg);
        if (next != NIL) {
            memory.putInt(next + PREVIOUS, previous);
        }
        memory.putIntRelease(previous + NEXT, next);
        free(leg);
        return freeIfBare(previous);
    }

    private boolean freeIfBare(int leg) {
        if (leaf(leg) != Termination.NONE || next(leg) != NIL) {
            return false;
        }
        unindex(leg);
        free(leg);
        return true;
    }

    private int allocate(long root, long leaf, int previous, int next) {
        int leg = freeList;
        if (leg == NIL) {
            leg = neverUsed;
            neverUsed += LEG_LENGTH;
        } else {
            freeList = next(leg);
        }
        memory.putLong(leg + TERMINATION, root);
        memory.putLong(leafEnd(leg) + TERMINATION, leaf);
        memory.putInt(leg + PREVIOUS, previous);
        memory.putInt(leg + NEXT, next);
        memory.putLongRelease(leg + STAMP, ++lastStamp);
        return leg;
    }

    /** Leaves the chain links alone, so that a reader standing here can go on. */
    private void free(int leg) {
        memory.putLongRelease(leg + STAMP, FREE);
        VarHandle.storeStoreFence();
        memory.putInt(leg + NEXT, freeList);
        freeList = leg;
    }

    private void index(int end, long termination) {
        int bucket = bucket(termination);
        memory.putIntRelease(end + CHAIN, memory.getInt(bucket));
        memory.putIntRelease(bucket, end);
    }

    private void unindex(int end) {
        int link = bucket(termination(end));
        while (memory.getInt(link) != end) {
            link = memory.getInt(link) + CHAIN;
        }
        memory.putIntRelease(link, memory.getInt(end + CHAIN));
    }

    /** Scatters paths but keeps the VCIs of each together: they are assigned in runs, which then share cache lines. */
    private int bucket(long termination) {
        int vci = Termination.vci(termination);
        int path = (int) (((termination - vci) * GOLDEN_RATIO) >>> hashShift);
        return bucketsOffset + ((path + vci) & bucketMask) * Integer.BYTES;
    }
}
