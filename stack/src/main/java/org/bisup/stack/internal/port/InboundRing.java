package org.bisup.stack.internal.port;

import java.nio.ByteBuffer;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.MessageHandler;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.ringbuffer.OneToOneRingBuffer;
import org.agrona.concurrent.ringbuffer.RingBufferDescriptor;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;

/** Carries signalling cells, OAM cells and changes of carrier from the port thread to the signalling thread. */
public final class InboundRing {
    /** The signalling thread's side. */
    public interface Handler {
        /** Takes cells that the port thread read at {@code arrivalNs}, by the latency clock. */
        void onCells(int port, DirectBuffer cells, int offset, int count, long arrivalNs);

        void onCarrier(int port, CellPort.Carrier carrier);

        void onOamCell(int port, DirectBuffer cells, int offset);

        /** User cells have arrived on the VPI. */
        void onTraffic(int port, int vpi);
    }

    private static final CellPort.Carrier[] CARRIERS = CellPort.Carrier.values();
    private static final int CELLS = 1;
    private static final int CARRIER = 2;
    private static final int OAM_CELL = 3;
    private static final int TRAFFIC = 4;

    /** The time of arrival, the carrier, or the VPI. */
    private static final int VALUE_OFFSET = 0;

    private static final int PORT_OFFSET = 8;
    private static final int CELLS_OFFSET = 12;

    private final UnsafeBuffer buffer;
    private final OneToOneRingBuffer ring;

    public InboundRing(int capacity) {
        buffer = new UnsafeBuffer(ByteBuffer.allocateDirect(capacity + RingBufferDescriptor.TRAILER_LENGTH));
        ring = new OneToOneRingBuffer(buffer);
    }

    /** Returns a reader for {@link #read}. Make it at start-up. */
    public static MessageHandler reader(Handler handler) {
        return (type, buffer, index, length) -> {
            int port = buffer.getInt(index + PORT_OFFSET);
            long value = buffer.getLong(index + VALUE_OFFSET);
            switch (type) {
                case CELLS ->
                    handler.onCells(port, buffer, index + CELLS_OFFSET, (length - CELLS_OFFSET) / Cell.LENGTH, value);
                case OAM_CELL -> handler.onOamCell(port, buffer, index + CELLS_OFFSET);
                case TRAFFIC -> handler.onTraffic(port, (int) value);
                default -> handler.onCarrier(port, CARRIERS[(int) value]);
            }
        };
    }

    /** Reads up to {@code limit} records, and returns how many. */
    public int read(MessageHandler reader, int limit) {
        return ring.read(reader, limit);
    }

    /** Returns the octets that wait to be read. */
    public int backlog() {
        return ring.size();
    }

    /** The port thread's side. Returns false if the ring is full. */
    public boolean offerCells(int port, DirectBuffer cells, int offset, int count, long arrivalNs) {
        return commit(claim(CELLS, port, arrivalNs, count), cells, offset, count);
    }

    boolean offerCarrier(int port, CellPort.Carrier carrier) {
        return commit(claim(CARRIER, port, carrier.ordinal(), 0));
    }

    boolean offerOamCell(int port, DirectBuffer cells, int offset) {
        return hasRoomForOam() && commit(claim(OAM_CELL, port, 0, 1), cells, offset, 1);
    }

    void offerTraffic(int port, int vpi) {
        if (hasRoomForOam()) {
            commit(claim(TRAFFIC, port, vpi, 0));
        }
    }

    /** Half the ring is kept for signalling. */
    private boolean hasRoomForOam() {
        return ring.size() < ring.capacity() / 2;
    }

    private int claim(int type, int port, long value, int cells) {
        int index = ring.tryClaim(type, CELLS_OFFSET + cells * Cell.LENGTH);
        if (index >= 0) {
            buffer.putLong(index + VALUE_OFFSET, value);
            buffer.putInt(index + PORT_OFFSET, port);
        }
        return index;
    }

    private boolean commit(int index, DirectBuffer cells, int offset, int count) {
        if (index >= 0) {
            buffer.putBytes(index + CELLS_OFFSET, cells, offset, count * Cell.LENGTH);
        }
        return commit(index);
    }

    private boolean commit(int index) {
        if (index >= 0) {
            ring.commit(index);
        }
        return index >= 0;
    }
}
