package org.bisup.stack.internal.oam;

import java.util.concurrent.TimeUnit;
import org.bisup.hal.internal.cell.OamCell;
import org.bisup.stack.internal.port.OutboundRing;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Sends the running {@link Signal}s of one port, spread over the second so that they fill no ring. */
final class Repeater {
    static final long TICK_NS = TimeUnit.MILLISECONDS.toNanos(8);

    private static final long PERIOD_NS = TimeUnit.SECONDS.toNanos(1);
    private static final int MIN_CELLS_PER_TICK = 16;
    private static final int MAX_CELLS_PER_TICK = 256;

    /** About half the ticks of a period, which leaves room to catch up. */
    private static final int TICKS_PER_ROUND = 64;

    private final Context context;
    private final OutboundRing ring;
    private final int maxBacklog;

    /** The signal that is due first, in a circular list. */
    private @Nullable Signal first;

    private int count;

    /** Makes a repeater that waits while {@code maxBacklog} cells are queued for the port. */
    Repeater(Context context, OutboundRing ring, int maxBacklog) {
        this.context = context;
        this.ring = ring;
        this.maxBacklog = maxBacklog;
    }

    void add(Signal signal) {
        if (first != null) {
            signal.next = first;
            signal.previous = first.previous;
            signal.previous.next = signal;
            first.previous = signal;
        }
        signal.everSent = false;
        first = signal;
        count++;
    }

    void remove(Signal signal) {
        if (--count == 0) {
            first = null;
        } else if (first == signal) {
            first = signal.next;
        }
        signal.previous.next = signal.next;
        signal.next.previous = signal.previous;
        signal.previous = signal;
        signal.next = signal;
    }

    /** Sends one tick's share of what is due, and returns how many cells. */
    int tick(long nowNs) {
        int share = Math.min(MIN_CELLS_PER_TICK + count / TICKS_PER_ROUND, MAX_CELLS_PER_TICK);
        int sent = 0;
        while (sent < share && first != null && (!first.everSent || nowNs - first.sentNs >= PERIOD_NS)) {
            if (first.yieldsOn == null || !first.yieldsOn.isInUse(first.vci)) {
                int offset = ring.claimBehind(maxBacklog);
                if (offset < 0) {
                    break;
                }
                OamCell.put(ring.buffer(), offset, first.header, first.function);
                context.count(Counter.OAM_CELLS_SENT);
            }
            first.everSent = true;
            first.sentNs = nowNs;
            first = first.next;
            sent++;
        }
        return sent;
    }
}
