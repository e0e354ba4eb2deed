package org.bisup.sar.internal.sscop;

import org.agrona.BitUtil;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.sar.internal.aal5.CpcsPdu;

/**
 * SDUs in a fixed space, first in and first out. They are numbered as they are added, and each has a tag for its
 * owner's use. Each has room to grow into a whole CPCS-PDU where it lies.
 */
final class SduRing {
    final UnsafeBuffer octets;

    private final int capacity;
    private final int mask;
    private final int[] offsets;
    private final int[] lengths;
    private final long[] tags;
    private long first;
    private long next;
    private int tail;

    SduRing(int capacity) {
        int entries = BitUtil.findNextPositivePowerOfTwo(capacity / Cell.PAYLOAD_LENGTH);
        this.octets = new UnsafeBuffer(new byte[capacity]);
        this.capacity = capacity;
        this.mask = entries - 1;
        this.offsets = new int[entries];
        this.lengths = new int[entries];
        this.tags = new long[entries];
    }

    /** Returns the octets that an SDU of this length occupies. */
    static int footprint(int length) {
        return CpcsPdu.length(Pdu.lengthFor(length));
    }

    /** Copies in an SDU as number {@link #next}, or returns false if there is no room. */
    boolean add(DirectBuffer buffer, int offset, int length) {
        int footprint = footprint(length);
        int at = roomFor(footprint);
        if (at < 0) {
            return false;
        }
        octets.putBytes(at, buffer, offset, length);
        offsets[index(next)] = at;
        lengths[index(next)] = length;
        next++;
        tail = at + footprint;
        return true;
    }

    /** Returns the number of the oldest SDU. */
    long first() {
        return first;
    }

    /** Returns the number that the next SDU added will have. */
    long next() {
        return next;
    }

    boolean isEmpty() {
        return first == next;
    }

    void dropBefore(long number) {
        first = Math.max(first, number);
    }

    /** Returns the octets in use, with any left over at the point where the ring wraps. */
    int used() {
        if (isEmpty()) {
            return 0;
        }
        int span = tail - offset(first);
        return span > 0 ? span : span + capacity;
    }

    int offset(long number) {
        return offsets[index(number)];
    }

    int length(long number) {
        return lengths[index(number)];
    }

    long tag(long number) {
        return tags[index(number)];
    }

    void tag(long number, long tag) {
        tags[index(number)] = tag;
    }

    private int index(long number) {
        return (int) number & mask;
    }

    private int roomFor(int footprint) {
        if (isEmpty()) {
            return 0;
        }
        int head = offset(first);
        if (tail <= head) {
            return tail + footprint <= head ? tail : -1;
        }
        if (tail + footprint <= capacity) {
            return tail;
        }
        return footprint <= head ? 0 : -1;
    }
}
