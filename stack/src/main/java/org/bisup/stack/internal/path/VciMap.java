package org.bisup.stack.internal.path;

/** Which VCIs of one path are in use. A path that is switched whole has the one value 0. */
final class VciMap {
    private final long[] used;
    private final int min;
    private final int size;
    private int free;
    private int next;

    VciMap(int min, int max) {
        this.min = min;
        size = max - min + 1;
        free = size;
        used = new long[size / Long.SIZE + 1];
        // The bits past the end count as used, so a search needs no bound.
        used[size / Long.SIZE] = -1L << size;
    }

    boolean hasFree() {
        return free > 0;
    }

    boolean covers(int vci) {
        return vci >= min && vci - min < size;
    }

    boolean isUsed(int vci) {
        int bit = vci - min;
        return covers(vci) && (used[bit / Long.SIZE] & 1L << bit) != 0;
    }

    /** Returns a free VCI. They come in rotation, so that late cells of one call do not meet the next. */
    int nextFree() {
        int word = next / Long.SIZE;
        long candidates = ~used[word] & -1L << next;
        while (candidates == 0) {
            word = word + 1 == used.length ? 0 : word + 1;
            candidates = ~used[word];
        }
        int bit = word * Long.SIZE + Long.numberOfTrailingZeros(candidates);
        next = bit + 1;
        return min + bit;
    }

    /** As {@link #nextFree()}, from {@code first} to {@code last}. Returns -1 if none of them is free. */
    int nextFree(int first, int last) {
        int from = Math.max(first - min, 0);
        int to = Math.min(last - min, size - 1);
        int bit = free == 0 ? -1 : firstFree(Math.max(from, next), to);
        bit = bit < 0 && free > 0 ? firstFree(from, to) : bit;
        if (bit < 0) {
            return -1;
        }
        next = bit + 1;
        return min + bit;
    }

    boolean hasFree(int first, int last) {
        return free > 0 && firstFree(Math.max(first - min, 0), Math.min(last - min, size - 1)) >= 0;
    }

    private int firstFree(int from, int to) {
        for (int bit = from; bit <= to; bit = (bit / Long.SIZE + 1) * Long.SIZE) {
            long candidates = ~used[bit / Long.SIZE] >>> bit;
            if (candidates != 0) {
                int found = bit + Long.numberOfTrailingZeros(candidates);
                return found <= to ? found : -1;
            }
        }
        return -1;
    }

    void take(int vci) {
        int bit = vci - min;
        used[bit / Long.SIZE] |= 1L << bit;
        free--;
    }

    void give(int vci) {
        int bit = vci - min;
        used[bit / Long.SIZE] &= ~(1L << bit);
        free++;
    }

    int inUse() {
        return size - free;
    }
}
