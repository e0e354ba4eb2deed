package org.bisup.hal.sim;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;

/** One direction of a {@link SimulatedLine}. Cells never overtake one another. A setting applies to later cells. */
public final class Fibre {
    private static final int MAX_CAPACITY = 1 << 24;
    private static final int CELL_BITS = Cell.LENGTH * Byte.SIZE;
    private static final long SECOND_NS = 1_000_000_000;

    /** The arrival time of a cell that need not wait. */
    private static final long AT_ONCE = Long.MIN_VALUE;

    // A ring with one sender and one receiver. Positions count cells and never wrap.
    private final int capacity;
    private final UnsafeBuffer ring;
    private final long[] arrivalNs;
    private final AtomicLong sent = new AtomicLong();
    private final AtomicLong received = new AtomicLong();

    private volatile double lossRatio;
    private volatile double bitErrorRatio;
    private volatile long delayNs;
    private volatile int cellRate;
    private volatile boolean cut;
    private volatile long lostBefore;

    // The sender's own. A cell's time on the line is rarely whole nanoseconds, so the remainder is carried.
    private final SplittableRandom random;
    private boolean paced;
    private long busyUntilNs;
    private long remainder;

    Fibre(SplittableRandom random, int capacity) {
        require(
                Integer.bitCount(capacity) == 1 && capacity > 0 && capacity <= MAX_CAPACITY,
                "capacity must be a power of two up to 2^24");
        this.random = random;
        this.capacity = capacity;
        this.ring = new UnsafeBuffer(new byte[capacity * Cell.LENGTH]);
        this.arrivalNs = new long[capacity];
    }

    /** Sets the chance, from 0 to 1, that a cell is lost. */
    public void lossRatio(double ratio) {
        require(ratio >= 0 && ratio <= 1, "the loss ratio must be from 0 to 1");
        lossRatio = ratio;
    }

    /** Sets the chance, from 0 to 1, that a bit of header or payload is inverted. */
    public void bitErrorRatio(double ratio) {
        require(ratio >= 0 && ratio <= 1, "the bit error ratio must be from 0 to 1");
        bitErrorRatio = ratio;
    }

    /** Sets the propagation delay. */
    public void delayNs(long delayNs) {
        require(delayNs >= 0, "the delay must not be negative");
        this.delayNs = delayNs;
    }

    /** Sets the line rate, or no limit for 0. */
    public void cellRate(int cellsPerSecond) {
        require(cellsPerSecond >= 0, "the cell rate must not be negative");
        cellRate = cellsPerSecond;
    }

    /** Loses the cells in flight and all that follow. The receiving end loses its carrier. */
    public void cut() {
        cut = true;
        lostBefore = sent.get();
    }

    public void restore() {
        cut = false;
    }

    boolean isCut() {
        return cut;
    }

    int send(DirectBuffer cells, int offset, int count, long nowNs) {
        if (cut) {
            paced = false;
            return count;
        }
        long position = sent.getPlain();
        int taken = (int) Math.min(count, capacity - (position - received.getAcquire()));
        if (lossRatio > 0 || bitErrorRatio > 0 || delayNs > 0 || cellRate > 0) {
            return sendImpaired(cells, offset, taken, nowNs);
        }
        int slot = slot(position);
        int beforeWrap = Math.min(taken, capacity - slot);
        store(slot, cells, offset, beforeWrap, AT_ONCE);
        if (taken > beforeWrap) {
            store(0, cells, offset + beforeWrap * Cell.LENGTH, taken - beforeWrap, AT_ONCE);
        }
        sent.setRelease(position + taken);
        return taken;
    }

    int receive(MutableDirectBuffer cells, int offset, int maxCells, long nowNs) {
        long position = Math.max(received.getPlain(), lostBefore);
        long waiting = Math.min(maxCells, sent.getAcquire() - position);
        int count = 0;
        while (count < waiting && hasArrived(slot(position + count), nowNs)) {
            count++;
        }
        int slot = slot(position);
        int beforeWrap = Math.min(count, capacity - slot);
        if (count > 0) {
            cells.putBytes(offset, ring, slot * Cell.LENGTH, beforeWrap * Cell.LENGTH);
        }
        if (count > beforeWrap) {
            cells.putBytes(offset + beforeWrap * Cell.LENGTH, ring, 0, (count - beforeWrap) * Cell.LENGTH);
        }
        if (position + count != received.getPlain()) {
            received.setRelease(position + count);
        }
        return count;
    }

    private int sendImpaired(DirectBuffer cells, int offset, int count, long nowNs) {
        int rate = cellRate;
        if (!paced || rate == 0 || nowNs - busyUntilNs > 0) {
            busyUntilNs = nowNs;
            remainder = 0;
        }
        paced = rate > 0;
        long position = sent.getPlain();
        int taken = 0;
        // A cell that will be lost takes no slot but does take line time, so the backlog has a bound of its own.
        while (taken < count && (rate == 0 || busyUntilNs - nowNs < capacity * SECOND_NS / rate)) {
            if (rate > 0) {
                busyUntilNs += (remainder + SECOND_NS) / rate;
                remainder = (remainder + SECOND_NS) % rate;
            }
            if (random.nextDouble() >= lossRatio) {
                int slot = slot(position++);
                store(slot, cells, offset + taken * Cell.LENGTH, 1, busyUntilNs + delayNs);
                invertBits(slot);
            }
            taken++;
        }
        sent.setRelease(position);
        return taken;
    }

    private void invertBits(int slot) {
        double ratio = bitErrorRatio;
        if (ratio == 0) {
            return;
        }
        for (int bit = cleanBits(ratio); bit < CELL_BITS; bit += 1 + cleanBits(ratio)) {
            int index = slot * Cell.LENGTH + bit / Byte.SIZE;
            ring.putByte(index, (byte) (ring.getByte(index) ^ (0x80 >>> (bit % Byte.SIZE))));
        }
    }

    /** Draws the geometric gap to the next error, which saves a draw for every bit. */
    private int cleanBits(double ratio) {
        return (int) Math.min(CELL_BITS, StrictMath.log1p(-random.nextDouble()) / StrictMath.log1p(-ratio));
    }

    private void store(int slot, DirectBuffer cells, int offset, int count, long arrival) {
        ring.putBytes(slot * Cell.LENGTH, cells, offset, count * Cell.LENGTH);
        Arrays.fill(arrivalNs, slot, slot + count, arrival);
    }

    private boolean hasArrived(int slot, long nowNs) {
        return arrivalNs[slot] == AT_ONCE || nowNs - arrivalNs[slot] >= 0;
    }

    private int slot(long position) {
        return (int) position & (capacity - 1);
    }

    private static void require(boolean condition, String rule) {
        if (!condition) {
            throw new IllegalArgumentException(rule);
        }
    }
}
