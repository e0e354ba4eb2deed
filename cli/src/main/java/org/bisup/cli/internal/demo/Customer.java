package org.bisup.cli.internal.demo;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;

/** A customer's equipment, on one channel of its line to a switch. */
record Customer(CellPort port, int vpi, int vci) {
    /** Sends cells whose payloads follow from the seed, and returns whether the line took them all. */
    boolean send(int count, long seed, long nowNs) {
        return port.offer(new UnsafeBuffer(cells(count, seed)), 0, count, nowNs) == count;
    }

    /** Returns whether just those payloads have arrived, in order and under this channel's header. */
    boolean received(int count, long seed, long nowNs) {
        byte[] arrived = new byte[(count + 1) * Cell.LENGTH];
        int length = port.poll(new UnsafeBuffer(arrived), 0, count + 1, nowNs) * Cell.LENGTH;
        return Arrays.equals(Arrays.copyOf(arrived, length), cells(count, seed));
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
