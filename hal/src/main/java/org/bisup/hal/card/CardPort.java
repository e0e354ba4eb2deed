package org.bisup.hal.card;

import java.util.concurrent.atomic.AtomicLong;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.AtomicBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;

/** One port of a card. Polling it also supervises the card. */
final class CardPort implements CellPort {
    // struct bisup_cell
    private static final int INDEX = 0;
    private static final int OCTETS = 8;

    private final AtomicBuffer memory;
    private final Supervisor supervisor;
    private final AtomicLong badDescriptors;
    private final int carrierOffset;
    private final Ring receive;
    private final Ring transmit;
    private int session = Supervisor.NO_SESSION;
    private Carrier carrier = Carrier.LOST;

    CardPort(AtomicBuffer memory, Layout layout, int number, Supervisor supervisor, AtomicLong badDescriptors) {
        this.memory = memory;
        this.supervisor = supervisor;
        this.badDescriptors = badDescriptors;
        carrierOffset = layout.port(number) + Layout.CARRIER;
        receive = Ring.fromCard(memory, layout.receiveRing(number), layout.cellSlots(), Layout.CELL_LENGTH);
        transmit = Ring.toCard(memory, layout.transmitRing(number), layout.cellSlots(), Layout.CELL_LENGTH);
    }

    @Override
    public int poll(MutableDirectBuffer cells, int offset, int maxCells, long nowNs) {
        supervisor.poll(nowNs);
        carrier = Carrier.LOST;
        if (session != supervisor.session()) {
            // However seldom the port is polled, its carrier is seen to be lost between two sessions.
            session = supervisor.session();
            receive.begin(session);
            transmit.begin(session);
            return 0;
        }
        int ready = ready(receive, nowNs);
        if (ready == Ring.BAD_INDEX) {
            return 0;
        }
        if (memory.getIntVolatile(carrierOffset) == 1) {
            carrier = Carrier.PRESENT;
        }
        return ready == 0 ? 0 : read(cells, offset, Math.min(ready, maxCells));
    }

    @Override
    public int offer(DirectBuffer cells, int offset, int count, long nowNs) {
        int ready = carrier == Carrier.PRESENT ? ready(transmit, nowNs) : Ring.BAD_INDEX;
        if (ready == Ring.BAD_INDEX) {
            return count;
        }
        int taken = Math.min(ready, count);
        for (int i = 0; i < taken; i++) {
            long index = transmit.index();
            int slot = transmit.take();
            memory.putLong(slot + INDEX, index);
            memory.putBytes(slot + OCTETS, cells, offset + i * Cell.LENGTH, Cell.LENGTH);
        }
        transmit.publish();
        return taken;
    }

    @Override
    public Carrier carrier() {
        return carrier;
    }

    /** As {@link Ring#ready}; outside a session no index is good. */
    private int ready(Ring ring, long nowNs) {
        if (session == Supervisor.NO_SESSION || session != supervisor.session()) {
            return Ring.BAD_INDEX;
        }
        int ready = ring.ready();
        if (ready == Ring.BAD_INDEX) {
            supervisor.end(Card.Fault.BAD_INDEX, nowNs);
        }
        return ready;
    }

    private int read(MutableDirectBuffer cells, int offset, int descriptors) {
        int count = 0;
        for (int i = 0; i < descriptors; i++) {
            long index = receive.index();
            int slot = receive.take();
            if (memory.getLong(slot + INDEX) == index) {
                cells.putBytes(offset + count++ * Cell.LENGTH, memory, slot + OCTETS, Cell.LENGTH);
            } else {
                badDescriptors.incrementAndGet();
            }
        }
        receive.publish();
        return count;
    }
}
