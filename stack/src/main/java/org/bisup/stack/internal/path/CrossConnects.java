package org.bisup.stack.internal.path;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import org.bisup.hal.SwitchFabric;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Timeout;
import org.jspecify.annotations.Nullable;

/**
 * Joins channels in the fabric. A cross-connect holds both its channels until the fabric has really removed it, so a
 * failed removal can never send cells to the next caller.
 */
public final class CrossConnects extends Timeout {
    private enum Fault {
        DISCONNECT_REFUSED
    }

    private static final long RETRY_NS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final int RETRIES_AT_ONCE = 1024;

    private final Context context;
    private final SwitchFabric fabric;
    private final Channels channels;
    private final Alarm alarm;
    private final Orphans orphans;
    private @Nullable Channel firstStuck;
    private @Nullable Channel lastStuck;
    private int count;

    public CrossConnects(Context context, SwitchFabric fabric, Channels channels) {
        this.context = context;
        this.fabric = fabric;
        this.channels = channels;
        alarm = context.alarm("fabric");
        orphans = new Orphans(context, fabric);
    }

    /** Returns false, and counts a refusal, while the fabric may still hold cross-connects from the node's last run. */
    public boolean isReady() {
        boolean ready = orphans.areGone();
        if (!ready) {
            context.count(Counter.FABRIC_REFUSALS);
        }
        return ready;
    }

    /** Returns false if the fabric refuses. The leaves of a call that share both channels share the cross-connect. */
    public boolean connect(Channel root, Channel leaf, boolean multipoint) {
        if (leaf.root != null) {
            // With no call left on it, it is stuck on its way out.
            boolean shared = leaf.joins > 0;
            leaf.joins += shared ? 1 : 0;
            return shared;
        }
        if (!isReady()) {
            return false;
        }
        SwitchFabric.Result result = multipoint && root.joins > 0
                ? fabric.addLeaf(root.termination(), leaf.termination())
                : fabric.connect(root.termination(), leaf.termination(), leaf.sendRate, leaf.receiveRate);
        if (!succeeded(result)) {
            return false;
        }
        root.joins++;
        leaf.joins = 1;
        leaf.root = root;
        channels.hold(root);
        channels.hold(leaf);
        count++;
        return true;
    }

    /** Returns false if the fabric refuses. */
    public boolean modify(Channel root, int forwardCellRate, int backwardCellRate) {
        return succeeded(fabric.modify(root.termination(), forwardCellRate, backwardCellRate));
    }

    /** Takes a call off the cross-connect that ends at {@code leaf}. The last one takes the cross-connect with it. */
    public void disconnect(Channel leaf, long nowNs) {
        if (--leaf.joins == 0) {
            remove(leaf, nowNs);
        }
    }

    /** Removes a cross-connect, now or as soon as the fabric will. */
    private void remove(Channel leaf, long nowNs) {
        if (tryDisconnect(leaf)) {
            return;
        }
        countStuck(leaf, 1);
        if (lastStuck == null) {
            firstStuck = leaf;
            alarm.raise(Fault.DISCONNECT_REFUSED, nowNs);
            context.timers.start(this, RETRY_NS, nowNs);
        } else {
            lastStuck.nextStuck = leaf;
        }
        lastStuck = leaf;
    }

    /** Empties the fabric as the node stops. What it refuses to remove is left for the next start. */
    public void stop() {
        orphans.emptyFabric();
    }

    public int count() {
        return count;
    }

    /** Tries the stuck ones in turn. One that fails again goes to the back. */
    @Override
    protected void onTimeout(long nowNs) {
        Channel end = lastStuck;
        Channel leaf = null;
        for (int i = 0; i < RETRIES_AT_ONCE && leaf != end; i++) {
            leaf = requireNonNull(firstStuck);
            firstStuck = leaf.nextStuck;
            leaf.nextStuck = null;
            countStuck(leaf, -1);
            if (firstStuck == null) {
                lastStuck = null;
            }
            remove(leaf, nowNs);
        }
        if (firstStuck == null) {
            alarm.clear(nowNs);
        } else {
            context.timers.start(this, RETRY_NS, nowNs);
        }
    }

    private static void countStuck(Channel leaf, int change) {
        leaf.path().stuck += change;
        requireNonNull(leaf.root).path().stuck += change;
    }

    private boolean tryDisconnect(Channel leaf) {
        Channel root = requireNonNull(leaf.root);
        SwitchFabric.Result result = fabric.disconnect(root.termination(), leaf.termination());
        if (result != SwitchFabric.Result.NOT_FOUND && !succeeded(result)) {
            return false;
        }
        root.joins--;
        leaf.root = null;
        channels.release(root);
        channels.release(leaf);
        count--;
        return true;
    }

    private boolean succeeded(SwitchFabric.Result result) {
        if (result != SwitchFabric.Result.OK) {
            context.count(Counter.FABRIC_REFUSALS);
        }
        return result == SwitchFabric.Result.OK;
    }
}
