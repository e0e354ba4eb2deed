package org.bisup.benchmarks;

import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.MessageHandler;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.stack.internal.port.InboundRing;
import org.bisup.stack.internal.port.OutboundRing;

/** A node's two kinds of cell ring with nothing between them: one cell goes in, and one comes back unread. */
final class RingEcho implements InboundRing.Handler, CellPort {
    private final InboundRing inbound;
    private final OutboundRing outbound;
    private final OutboundRing.Drain drain;
    private final MessageHandler reader = InboundRing.reader(this);
    private final UnsafeBuffer cell = new UnsafeBuffer(new byte[Cell.LENGTH]);

    RingEcho(int ringLength) {
        inbound = new InboundRing(ringLength);
        outbound = new OutboundRing(ringLength);
        drain = outbound.new Drain(this);
    }

    /** The port thread's side. Returns the time from {@code dueNs} until the cell is back. */
    long roundTripNs(long dueNs) {
        while (System.nanoTime() - dueNs < 0) {
            Thread.onSpinWait();
        }
        inbound.offerCells(0, cell, 0, 1, dueNs);
        while (drain.run(dueNs) == 0) {
            Thread.onSpinWait();
        }
        return System.nanoTime() - dueNs;
    }

    /** The signalling thread's side. */
    int echo() {
        return inbound.read(reader, 1);
    }

    @Override
    public void onCells(int port, DirectBuffer cells, int offset, int count, long arrivalNs) {
        outbound.claim(count);
        outbound.flush();
    }

    @Override
    public void onCarrier(int port, Carrier carrier) {}

    @Override
    public void onOamCell(int port, DirectBuffer cells, int offset) {}

    @Override
    public void onTraffic(int port, int vpi) {}

    @Override
    public int poll(MutableDirectBuffer cells, int offset, int maxCells, long nowNs) {
        return 0;
    }

    @Override
    public int offer(DirectBuffer cells, int offset, int count, long nowNs) {
        return count;
    }

    @Override
    public Carrier carrier() {
        return Carrier.PRESENT;
    }
}
