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
