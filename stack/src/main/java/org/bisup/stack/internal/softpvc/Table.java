package org.bisup.stack.internal.softpvc;

import java.util.concurrent.atomic.AtomicLongArray;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The soft PVCs of a node, each in a slot of its own. The signalling thread writes it, and any thread may read. */
final class Table {
    private final AtomicReferenceArray<@Nullable SoftPvc> slots;

    /** A bit for each slot whose history is new. */
    private final AtomicLongArray changed;

    private final int[] freed;
    private int freedCount;
    private volatile int end;

    Table(int capacity) {
        slots = new AtomicReferenceArray<>(capacity);
        changed = new AtomicLongArray(capacity / Long.SIZE + 1);
        freed = new int[capacity];
    }

    boolean isFull() {
        return freedCount == 0 && end == freed.length;
    }

    /** Gives a soft PVC a slot, where it is seen once it has been published. */
    void claim(SoftPvc pvc) {
        int unused = end;
        pvc.slot = freedCount > 0 ? freed[--freedCount] : unused;
        end = Math.max(unused, pvc.slot + 1);
    }

    void publish(SoftPvc pvc) {
        slots.set(pvc.slot, pvc);
    }

    void free(SoftPvc pvc) {
        slots.set(pvc.slot, null);
        freed[freedCount++] = pvc.slot;
        pvc.slot = SoftPvc.NO_SLOT;
    }

    int end() {
        return end;
    }

    @Nullable
    SoftPvc at(int slot) {
        return slots.get(slot);
    }

    void noteHistory(SoftPvc pvc) {
        long history = pvc.packHistory();
        if (history != pvc.packedHistory) {
            pvc.packedHistory = history;
            int word = pvc.slot / Long.SIZE;
            long bits;
            do {
                bits = changed.get(word);
            } while (!changed.compareAndSet(word, bits, bits | 1L << pvc.slot));
        }
    }

    int drainHistory(Consumer<SoftPvc> consumer) {
        int count = 0;
        for (int word = 0; word <= end / Long.SIZE; word++) {
            for (long bits = changed.get(word) == 0 ? 0 : changed.getAndSet(word, 0); bits != 0; bits &= bits - 1) {
                SoftPvc pvc = at(word * Long.SIZE + Long.numberOfTrailingZeros(bits));
                if (pvc != null) {
                    consumer.accept(pvc);
                    count++;
                }
            }
        }
        return count;
    }
}
