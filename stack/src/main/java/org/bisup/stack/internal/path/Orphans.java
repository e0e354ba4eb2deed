package org.bisup.stack.internal.path;

import java.util.concurrent.TimeUnit;
import org.bisup.config.internal.Limit;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.SwitchFabric.Result;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Timeout;

/**
 * Removes the cross-connects that belong to no call: what a fabric holds from the node's last run, and everything when
 * the node stops. Nothing is connected until the fabric has been seen empty, so all that it lists is an orphan.
 */
final class Orphans extends Timeout implements SwitchFabric.Visitor {
    private enum Fault {
        LIST_REFUSED,
        DISCONNECT_REFUSED
    }

    private static final long RETRY_NS = TimeUnit.MILLISECONDS.toNanos(100);

    /** Hardware may take a moment to become ready. */
    private static final int TRIES_BEFORE_ALARM = 10;

    /** A visitor may not change the fabric, so ends are noted first, at least this many at a time. */
    private static final int MIN_BATCH = 4096;

    /** Each batch costs a whole listing, so a large fabric gets larger batches and not more of them. */
    private static final int MAX_BATCHES = 16;

    private final Context context;
    private final SwitchFabric fabric;
    private final Alarm alarm;
    private final long[] roots;
    private final long[] leaves;
    private Fault fault = Fault.LIST_REFUSED;
    private int noted;
    private int tries;
    private boolean gone;

    Orphans(Context context, SwitchFabric fabric) {
        this.context = context;
        this.fabric = fabric;
        alarm = context.alarm("orphans");
        roots = new long[Math.max(MIN_BATCH, context.spec.limit(Limit.CONNECTIONS) / MAX_BATCHES)];
        leaves = new long[roots.length];
        context.timers.start(this, 0, context.startNs);
    }

    /** A call may come before the timer does. Only the timer repeats a refused removal, which costs a whole listing. */
    boolean areGone() {
        if (!gone && fault == Fault.LIST_REFUSED) {
            gone = emptyFabric();
        }
        return gone;
    }

    /** Removes as much as the fabric will, and returns whether it is then empty. */
    boolean emptyFabric() {
        do {
            noted = 0;
            if (fabric.list(this) != Result.OK) {
                fault = Fault.LIST_REFUSED;
                return false;
            }
        } while (removeNoted());
        fault = Fault.DISCONNECT_REFUSED;
        return noted == 0;
    }

    @Override
    public void onCrossConnect(long root, long leaf, int forwardCellRate, int backwardCellRate) {
        if (noted < roots.length) {
            roots[noted] = root;
            leaves[noted++] = leaf;
        }
    }

    @Override
    protected void onTimeout(long nowNs) {
        gone = gone || emptyFabric();
        if (gone) {
            alarm.clear(nowNs);
            return;
        }
        if (++tries >= TRIES_BEFORE_ALARM) {
            alarm.raise(fault, nowNs);
        }
        context.timers.start(this, RETRY_NS, nowNs);
    }

    /** Returns whether any went. */
    private boolean removeNoted() {
        int removed = 0;
        for (int i = 0; i < noted; i++) {
            removed += fabric.disconnect(roots[i], leaves[i]) == Result.OK ? 1 : 0;
        }
        context.counters.add(Counter.ORPHANS_REMOVED, removed);
        return removed > 0;
    }
}
