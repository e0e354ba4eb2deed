package org.bisup.stack.internal.congestion;

import java.util.concurrent.TimeUnit;
import org.bisup.codec.bisup.Message;
import org.bisup.config.internal.Limit;
import org.bisup.config.internal.NodeSpec;
import org.bisup.hal.Cell;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.MessageStore;
import org.bisup.stack.internal.support.Pool;

/** The node's own congestion level, and which new calls it refuses because of it. */
public final class Overload {
    private enum Fault {
        OVERLOAD
    }

    /** An overloaded node changes level many times a second, and that is one alarm. */
    private static final long CALM_NS = TimeUnit.SECONDS.toNanos(1);

    private final Context context;
    private final Pool<?> calls;
    private final MessageStore store;
    private final Alarm alarm;
    private final Priorities priorities = new Priorities();
    private final int ordinaryConnections;
    private final Gauge backlog;
    private final Gauge stored;
    private final Gauge connections;
    private boolean alarmed;
    private long congestedNs;

    public Overload(Context context, Pool<?> calls, MessageStore store) {
        this.context = context;
        this.calls = calls;
        this.store = store;
        NodeSpec spec = context.spec;
        alarm = context.alarm("congestion");
        // Both levels must come well before the ring is full.
        int octets = Math.min(spec.limit(Limit.CONGESTION_BACKLOG) * Cell.LENGTH, spec.limit(Limit.CELL_RING) / 3);
        backlog = new Gauge(octets, 2 * octets, octets / 4);
        int eighth = spec.limit(Limit.SETUP_BUFFER) / 8;
        stored = new Gauge(6 * eighth, 7 * eighth, eighth / 2);
        int all = spec.limit(Limit.CONNECTIONS);
        ordinaryConnections = Math.max(0, all - spec.limit(Limit.PRIORITY_CONNECTIONS));
        connections = new Gauge(ordinaryConnections, all, all / 16);
    }

    /** Returns the automatic congestion level, 1 or 2, or 0 for none. */
    public int level() {
        return Math.max(Math.max(backlog.level(), stored.level()), connections.level());
    }

    /** Takes the octets that wait in the inbound ring, once in each duty cycle. */
    public void measure(int backlogOctets, long nowNs) {
        backlog.measure(backlogOctets);
        measureMemory();
        if (level() > 0) {
            congestedNs = nowNs;
            alarmed = true;
            alarm.raise(Fault.OVERLOAD, nowNs);
        } else if (alarmed && nowNs - congestedNs >= CALM_NS) {
            alarmed = false;
            alarm.clear(nowNs);
        }
    }

    /** Decides on a new call, before any work is spent on it. */
    public boolean refuses(Message iam) {
        measureMemory();
        if (level() == 0) {
            return false;
        }
        // A free connection costs nothing to use, so the pool's level warns the peers but refuses no call.
        int priority = priorities.of(iam);
        boolean refused = priority < Math.max(backlog.level(), stored.level()) || lacksConnection(iam);
        if (refused) {
            context.count(Counter.CALLS_REFUSED_IN_OVERLOAD);
        }
        return refused;
    }

    /** Returns whether no connection is left but those that are kept for calls of more priority than this. */
    public boolean lacksConnection(Message iam) {
        return calls.inUse() >= ordinaryConnections && (calls.isEmpty() || priorities.of(iam) == Priorities.ORDINARY);
    }

    private void measureMemory() {
        stored.measure(store.octetsInUse());
        connections.measure(calls.inUse());
    }
}
