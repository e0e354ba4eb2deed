package org.bisup.stack.internal.port;

import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.NanoClock;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.fabric.CellOutput;
import org.bisup.hal.fabric.SoftwareFabric;
import org.bisup.hal.internal.cell.HecReceiver;
import org.bisup.hal.internal.cell.OamCell;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Counters;
import org.jspecify.annotations.Nullable;

/**
 * Serves the ports. It checks each cell's header, passes signalling cells and the node's own OAM cells to the
 * signalling thread, and gives the rest to the software fabric. With a hardware fabric, user cells do not
 * come this way.
 */
public final class PortAgent implements Agent {
    private static final int BATCH_CELLS = 64;

    private final PortDriver[] drivers;
    private final InboundRing inbound;
    private final @Nullable SoftwareFabric fabric;
    private final Counters<Counter> counters;
    private final NanoClock clock;
    private final NanoClock latencyClock;
    private final UnsafeBuffer cells = new UnsafeBuffer(new byte[BATCH_CELLS * Cell.LENGTH]);
    private final CellOutput output = this::onSwitched;
    private long nowNs;

    public PortAgent(
            Context context,
            List<CellPort> ports,
            SwitchFabric fabric,
            InboundRing inbound,
            List<OutboundRing> outbound,
            NanoClock clock,
            NanoClock latencyClock) {
        drivers = context.spec.ports().stream()
                .map(spec ->
                        new PortDriver(context, spec, ports.get(spec.index()), inbound, outbound.get(spec.index())))
                .toArray(PortDriver[]::new);
        this.fabric = fabric instanceof SoftwareFabric software ? software : null;
        this.inbound = inbound;
        this.clock = clock;
        this.latencyClock = latencyClock;
        counters = context.counters;
    }

    @Override
    public int doWork() {
        nowNs = clock.nanoTime();
        int work = 0;
        // Signalling goes out first, so that user cells cannot crowd it off a full line.
        for (PortDriver driver : drivers) {
            work += driver.sendSignalling(nowNs);
        }
        for (PortDriver driver : drivers) {
            int count = driver.port.poll(cells, 0, BATCH_CELLS, nowNs);
            driver.reportCarrier(inbound);
            sort(driver, count);
            work += count;
        }
        for (PortDriver driver : drivers) {
            driver.sendUserCells(nowNs);
        }
        return work;
    }

    @Override
    public String roleName() {
        return "ports";
    }

    /** Passes on each unbroken run of signalling cells as one record. */
    private void sort(PortDriver driver, int count) {
        int runStart = 0;
        for (int i = 0; i < count; i++) {
            int offset = i * Cell.LENGTH;
            if (hasUsableHeader(driver, offset)) {
                int header = Cell.header(cells, offset);
                if (!driver.isSignalling(header)) {
                    switchCell(driver, header, offset);
                } else if (OamCell.isF5(header)) {
                    driver.oam.onOamCell(cells, offset, nowNs);
                } else {
                    continue;
                }
            }
            passOn(driver, runStart, i - runStart);
            runStart = i + 1;
        }
        passOn(driver, runStart, count - runStart);
    }

    private boolean hasUsableHeader(PortDriver driver, int offset) {
        HecReceiver.Verdict verdict = driver.hec.accept(cells, offset);
        if (verdict == HecReceiver.Verdict.SOUND) {
            return true;
        }
        if (verdict == HecReceiver.Verdict.CORRECTED) {
            counters.increment(Counter.HEADERS_CORRECTED);
            return true;
        }
        if (verdict == HecReceiver.Verdict.DETECTED) {
            counters.increment(Counter.HEADERS_NOT_CORRECTED);
        }
        counters.increment(Counter.CELLS_WITH_BAD_HEC);
        return false;
    }

    private void switchCell(PortDriver driver, int header, int offset) {
        if (driver.isFiller(header)) {
            return;
        }
        boolean switched = fabric != null && fabric.forward(driver.index, cells, offset, output) > 0;
        if (!switched && OamCell.isF4(header)) {
            driver.oam.onOamCell(cells, offset, nowNs);
        } else {
            counters.increment(switched ? Counter.CELLS_SWITCHED : Counter.CELLS_WITHOUT_CONNECTION);
            driver.oam.onUserCell(header, nowNs);
        }
    }

    private void passOn(PortDriver driver, int first, int count) {
        if (count > 0
                && !inbound.offerCells(driver.index, cells, first * Cell.LENGTH, count, latencyClock.nanoTime())) {
            // SSCOP will send them again. Waiting here would stop the user cells too.
            counters.add(Counter.CELLS_LOST_AT_RING, count);
        }
    }

    private void onSwitched(int port, int header, DirectBuffer payload, int payloadOffset) {
        drivers[port].queueUserCell(header, payload, payloadOffset, nowNs);
    }
}
