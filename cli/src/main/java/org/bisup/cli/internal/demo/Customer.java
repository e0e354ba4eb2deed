package org.bisup.cli.internal.demo;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.SplittableRandom;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.internal.cell.OamCell;

/** A customer's equipment, on one channel of its line to a switch. */
record Customer(CellPort port, int vpi, int vci) {
    /** Sends cells whose payloads follow from the seed, and returns whether the line took them all. */
    boolean send(int count, long seed, long nowNs) {
        return port.offer(new UnsafeBuffer(cells(count, seed)), 0, count, nowNs) == count;
    }

    /** Returns whether just those payloads have arrived, in order and under this channel's header. OAM aside. */
    boolean received(int count, long seed, long nowNs) {
        ByteArrayOutputStream arrived = new ByteArrayOutputStream();
        UnsafeBuffer cell = new UnsafeBuffer(new byte[Cell.LENGTH]);
        while (port.poll(cell, 0, 1, nowNs) > 0) {
            int header = Cell.header(cell, 0);
            if (!OamCell.isF4(header) && !OamCell.isF5(header)) {
                arrived.writeBytes(cell.byteArray());
            }
        }
        return Arrays.equals(arrived.toByteArray(), cells(count, seed));
    }

    @Override
    public String toString() {
        return vpi + "/" + vci;
    }

    private byte[] cells(int count, long seed) {
        byte[] cells = new byte[count * Cell.LENGTH];
        new SplittableRandom(seed).nextBytes(cells);
        UnsafeBuffer buffer = new UnsafeBuffer(cells);
        for (int i = 0; i < count; i++) {
            Cell.putHeader(buffer, i * Cell.LENGTH, HeaderFormat.UNI.header(vpi, vci, 0, 0));
        }
        return cells;
    }
}
