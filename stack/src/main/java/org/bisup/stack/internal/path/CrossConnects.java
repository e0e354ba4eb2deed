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
    private @Nullable Channel firstStuck;
    private @Nullable Channel lastStuck;
    private int count;

    public CrossConnects(Context context, SwitchFabric fabric, Channels channels) {
        this.context = context;
        this.fabric = fabric;
        this.channels = channels;
        alarm = context.alarm("fabric");
    }

    /** Returns false if the fabric refuses. */
    public boolean connect(Channel root, Channel leaf) {
        if (fabric.connect(root.termination(), leaf.termination(), leaf.sendRate, leaf.receiveRate)
                != SwitchFabric.Result.OK) {
            context.count(Counter.FABRIC_REFUSALS);
            return false;
        }
        leaf.root = root;
        channels.hold(root);
        channels.hold(leaf);
        count++;
        return true;
    }

    /** Removes the cross-connect that ends at {@code leaf}, now or as soon as the fabric will. */
    public void disconnect(Channel leaf, long nowNs) {
        if (tryDisconnect(leaf)) {
            return;
        }
        if (lastStuck == null) {
            firstStuck = leaf;
            alarm.raise(Fault.DISCONNECT_REFUSED, nowNs);
            context.timers.start(this, RETRY_NS, nowNs);
        } else {
            lastStuck.nextStuck = leaf;
        }
        lastStuck = leaf;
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
            if (firstStuck == null) {
                lastStuck = null;
            }
            disconnect(leaf, nowNs);
        }
        if (firstStuck == null) {
            alarm.clear(nowNs);
        } else {
            context.timers.start(this, RETRY_NS, nowNs);
        }
    }

    private boolean tryDisconnect(Channel leaf) {
        Channel root = requireNonNull(leaf.root);
        SwitchFabric.Result result = fabric.disconnect(root.termination(), leaf.termination());
        if (result != SwitchFabric.Result.OK && result != SwitchFabric.Result.NOT_FOUND) {
            context.count(Counter.FABRIC_REFUSALS);
            return false;
        }
        leaf.root = null;
        channels.release(root);
        channels.release(leaf);
        count--;
        return true;
    }
}
