package org.bisup.benchmarks;

import java.nio.ByteBuffer;
import org.agrona.DirectBuffer;
import org.agrona.ExpandableArrayBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.stack.internal.NodeParts;

/**
 * The cells that one node's ports delivered, and when. A node is deterministic, so a twin that is given the same cells
 * at the same times does the same work, with no neighbours running.
 */
final class Tape {
    private final ExpandableArrayBuffer polls = new ExpandableArrayBuffer();
    private int length;
    private int position;
    private long nowNs;
    private long cells;

    /** Returns a port that records each poll of {@code port}. */
    CellPort recording(CellPort port) {
        return new CellPort() {
            @Override
            public int poll(MutableDirectBuffer buffer, int offset, int maxCells, long nowNs) {
                int count = port.poll(buffer, offset, maxCells, nowNs);
                polls.putLong(length, nowNs);
                polls.putInt(length + Long.BYTES, count);
                polls.putBytes(length + Long.BYTES + Integer.BYTES, buffer, offset, count * Cell.LENGTH);
                length += Long.BYTES + Integer.BYTES + count * Cell.LENGTH;
                return count;
            }

            @Override
            public int offer(DirectBuffer buffer, int offset, int count, long nowNs) {
                return port.offer(buffer, offset, count, nowNs);
            }

            @Override
            public Carrier carrier() {
                return port.carrier();
            }
        };
    }

    /** Returns a port that repeats the recorded polls, and copies what it is offered, as a card would. */
    CellPort playing() {
        UnsafeBuffer line = new UnsafeBuffer(ByteBuffer.allocateDirect(1 << 16));
        return new CellPort() {
            @Override
            public int poll(MutableDirectBuffer buffer, int offset, int maxCells, long nowNs) {
                int count = polls.getInt(position + Long.BYTES);
                buffer.putBytes(offset, polls.byteArray(), position + Long.BYTES + Integer.BYTES, count * Cell.LENGTH);
                position += Long.BYTES + Integer.BYTES + count * Cell.LENGTH;
                cells += count;
                return count;
            }

            @Override
            public int offer(DirectBuffer buffer, int offset, int count, long nowNs) {
                line.putBytes(0, buffer, offset, count * Cell.LENGTH);
                return count;
            }

            @Override
            public Carrier carrier() {
                return Carrier.PRESENT;
            }
        };
    }

    /** The twin's clock. */
    long nowNs() {
        return nowNs;
    }

    /** Returns how many cells have been played. */
    long cells() {
        return cells;
    }

    /** Runs the twin through all that has been recorded, and empties the tape. */
    void play(NodeParts twin) throws Exception {
        while (position < length) {
            nowNs = polls.getLong(position);
            twin.ports.doWork();
            twin.signalling().doWork();
        }
        position = 0;
        length = 0;
    }
}
