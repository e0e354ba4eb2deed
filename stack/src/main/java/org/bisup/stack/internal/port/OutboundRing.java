package org.bisup.stack.internal.port;

import java.nio.ByteBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.ControlledMessageHandler;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.ringbuffer.OneToOneRingBuffer;
import org.agrona.concurrent.ringbuffer.RingBufferDescriptor;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.sar.internal.aal5.CellSink;

/**
 * Carries cells from the signalling thread to one port, a batch to a record. Each port has its own ring, so one that
 * stalls holds up no other.
 */
public final class OutboundRing implements CellSink {
    /** More than the longest PDU, and less than the longest record of the smallest ring. */
    private static final int BATCH_CELLS = 128;

    private static final int CELLS = 1;
    private static final int RECORDS_PER_CYCLE = 16;

    private final OneToOneRingBuffer ring;
    private final UnsafeBuffer batch = new UnsafeBuffer(new byte[BATCH_CELLS * Cell.LENGTH]);
    private int batchLength;

    public OutboundRing(int capacity) {
        ring = new OneToOneRingBuffer(
                new UnsafeBuffer(ByteBuffer.allocateDirect(capacity + RingBufferDescriptor.TRAILER_LENGTH)));
    }

    @Override
    public MutableDirectBuffer buffer() {
        return batch;
    }

    @Override
    public int claim(int cells) {
        int length = cells * Cell.LENGTH;
        if (batchLength + length > batch.capacity() && !flush()) {
            return -1;
        }
        int offset = batchLength;
        batchLength += length;
        return offset;
    }

    /** Claims one cell that can wait, unless about {@code maxBacklog} cells are queued already. */
    public int claimBehind(int maxBacklog) {
        return ring.size() + batchLength < maxBacklog * Cell.LENGTH ? claim(1) : -1;
    }

    /** Hands the batch to the port thread. Returns false, and keeps the batch, if the ring is full. */
    public boolean flush() {
        if (batchLength > 0 && ring.write(CELLS, batch, 0, batchLength)) {
            batchLength = 0;
        }
        return batchLength == 0;
    }

    /** The port thread's side. A batch stays in the ring until the port has taken all of it. */
    public final class Drain implements ControlledMessageHandler {
        private final CellPort port;
        private int cellsTaken;
        private long nowNs;

        public Drain(CellPort port) {
            this.port = port;
        }

        public int run(long nowNs) {
            this.nowNs = nowNs;
            return ring.controlledRead(this, RECORDS_PER_CYCLE);
        }

        @Override
        public Action onMessage(int type, MutableDirectBuffer cells, int index, int length) {
            int count = length / Cell.LENGTH;
            cellsTaken += port.offer(cells, index + cellsTaken * Cell.LENGTH, count - cellsTaken, nowNs);
            if (cellsTaken < count) {
                return Action.ABORT;
            }
            cellsTaken = 0;
            return Action.CONTINUE;
        }
    }
}
