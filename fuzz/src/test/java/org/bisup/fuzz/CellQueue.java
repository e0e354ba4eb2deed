package org.bisup.fuzz;

import java.util.Arrays;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.aal5.CellSink;
import org.bisup.sar.internal.aal5.CpcsPdu;
import org.bisup.sar.internal.aal5.Segmenter;

/** Cells that a segmenter has written and nobody has read. */
final class CellQueue implements CellSink {
    private final UnsafeBuffer cells = new UnsafeBuffer(new byte[256 * Cell.LENGTH]);
    private int length;

    /** Returns the cells of an SDU on VPI 0, VCI 5. */
    static byte[] segment(byte[] sdu) {
        CellQueue queue = new CellQueue();
        queue.segmenter().send(Arrays.copyOf(sdu, CpcsPdu.length(sdu.length)), 0, sdu.length);
        return queue.take();
    }

    Segmenter segmenter() {
        return new Segmenter(HeaderFormat.NNI, 0, 5, this);
    }

    byte[] take() {
        byte[] taken = Script.copy(cells, 0, length);
        length = 0;
        return taken;
    }

    @Override
    public MutableDirectBuffer buffer() {
        return cells;
    }

    @Override
    public int claim(int count) {
        int offset = length;
        if (offset + count * Cell.LENGTH > cells.capacity()) {
            return -1;
        }
        length += count * Cell.LENGTH;
        return offset;
    }
}
