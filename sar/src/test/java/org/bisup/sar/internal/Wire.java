package org.bisup.sar.internal;

import java.util.SplittableRandom;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.sar.internal.aal5.CellSink;
import org.bisup.sar.internal.aal5.Reassembler;

/** One direction of a line. It holds cells until the test delivers them, and can lose or damage them. */
public final class Wire implements CellSink {
    private static final int MAX_CELLS = 4096;

    /** How many cells it holds before it pushes back. */
    public int capacity = MAX_CELLS;

    public double loss;
    public double damage;
    public SplittableRandom random = new SplittableRandom(1);

    private final UnsafeBuffer cells = new UnsafeBuffer(new byte[MAX_CELLS * Cell.LENGTH]);
    private int count;

    @Override
    public MutableDirectBuffer buffer() {
        return cells;
    }

    @Override
    public int claim(int wanted) {
        if (count + wanted > capacity) {
            return -1;
        }
        count += wanted;
        return (count - wanted) * Cell.LENGTH;
    }

    /** Removes and returns the cells. */
    public byte[] take() {
        byte[] taken = new byte[count * Cell.LENGTH];
        cells.getBytes(0, taken);
        count = 0;
        return taken;
    }

    public void deliver(Reassembler to, long nowNs) {
        for (int at = 0; at < count * Cell.LENGTH; at += Cell.LENGTH) {
            if (damage > 0 && random.nextDouble() < damage) {
                int octet = at + Cell.HEADER_LENGTH + random.nextInt(Cell.PAYLOAD_LENGTH);
                cells.putByte(octet, (byte) (cells.getByte(octet) ^ 1 << random.nextInt(8)));
            }
            if (loss == 0 || random.nextDouble() >= loss) {
                to.onCells(0, cells, at, 1, nowNs);
            }
        }
        count = 0;
    }
}
