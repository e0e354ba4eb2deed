package org.bisup.stack.internal.port;

import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.agrona.DirectBuffer;
import org.bisup.config.internal.PortSpec;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.internal.cell.OamCell;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Counters;
import org.jspecify.annotations.Nullable;

/**
 * Picks out, on the port thread, what the signalling thread needs to supervise one port's paths. Each VPI has its own
 * allowance, and loopback one apart, so that a flood hides no other path's cells and no continuity check.
 */
final class OamFilter {
    private static final int CELLS_PER_SECOND = 32;
    private static final long SECOND_NS = TimeUnit.SECONDS.toNanos(1);

    private final int port;
    private final HeaderFormat format;
    private final InboundRing inbound;
    private final Counters<Counter> counters;
    private final @Nullable Gate[] gates;

    OamFilter(Context context, PortSpec spec, InboundRing inbound) {
        this.inbound = inbound;
        port = spec.index();
        format = PortStatus.format(spec);
        counters = context.counters;
        gates = new Gate[format.maxVpi() + 1];
        gates[0] = new Gate();
        Stream.concat(
                        context.spec.peers().stream().flatMap(peer -> peer.paths().stream()),
                        context.spec.accesses().stream().flatMap(access -> access.paths().stream()))
                .filter(path -> path.port() == port)
                .forEach(path -> gates[path.vpi()] = new Gate());
        context.spec.peers().stream()
                .flatMap(peer -> peer.links().stream())
                .filter(link -> link.port() == port)
                .forEach(link -> gates[link.vpi()] = new Gate());
    }

    /** Takes an OAM cell that the fabric does not switch. */
    void onOamCell(DirectBuffer cells, int offset, long nowNs) {
        Gate gate = gates[format.vpi(Cell.header(cells, offset))];
        if (gate == null) {
            counters.increment(Counter.CELLS_WITHOUT_CONNECTION);
        } else if (!OamCell.hasValidCrc(cells, offset)) {
            counters.increment(Counter.OAM_CELLS_WITH_BAD_CRC);
        } else {
            Allowance allowance = OamCell.function(cells, offset) == OamCell.LOOPBACK ? gate.loopback : gate.others;
            boolean passed = allowance.take(nowNs) && inbound.offerOamCell(port, cells, offset);
            counters.increment(passed ? Counter.OAM_CELLS_RECEIVED : Counter.OAM_CELLS_OVER_LIMIT);
        }
    }

    /** Reports, a few times a second at most, that the path carries traffic. */
    void onUserCell(int header, long nowNs) {
        int vpi = format.vpi(header);
        Gate gate = gates[vpi];
        if (gate != null && gate.traffic.take(nowNs)) {
            inbound.offerTraffic(port, vpi);
        }
    }

    private static final class Gate {
        final Allowance loopback = new Allowance(CELLS_PER_SECOND, SECOND_NS);
        final Allowance others = new Allowance(CELLS_PER_SECOND, SECOND_NS);
        final Allowance traffic = new Allowance(1, SECOND_NS / 4);
    }

    /** So many in a period, which begins with the first of them. */
    private static final class Allowance {
        private final int limit;
        private final long periodNs;
        private long startNs;
        private int taken;

        Allowance(int limit, long periodNs) {
            this.limit = limit;
            this.periodNs = periodNs;
        }

        boolean take(long nowNs) {
            if (taken == 0 || nowNs - startNs >= periodNs) {
                startNs = nowNs;
                taken = 0;
            }
            if (taken == limit) {
                return false;
            }
            taken++;
            return true;
        }
    }
}
