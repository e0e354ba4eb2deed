package org.bisup.stack.internal.maintenance;

import java.util.ArrayList;
import java.util.List;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.association.Sender;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.SlotTable;
import org.jspecify.annotations.Nullable;

/** The resets that this node has sent to one peer. Each is repeated until it is acknowledged. */
final class PeerResets {
    /** Resets of signalling identifiers that may await one peer. Each path has room for its own besides. */
    static final int MAX_IDENTIFIER_RESETS = 256;

    private enum Fault {
        NO_ACKNOWLEDGEMENT
    }

    private final Context context;
    private final Peer peer;
    private final Sender sender;
    private final Channels channels;
    private final Alarm alarm;
    private final SlotTable<Reset> table;
    private final List<Reset> all = new ArrayList<>();
    private final ResourceIdentifier resource = new ResourceIdentifier();
    private int identifierResets;

    PeerResets(Context context, Peer peer, Sender sender, Channels channels) {
        this.context = context;
        this.peer = peer;
        this.sender = sender;
        this.channels = channels;
        alarm = context.alarm("reset " + peer.spec.name());
        int capacity = MAX_IDENTIFIER_RESETS + peer.spec.paths().size();
        table = new SlotTable<>(capacity, true, context.seed, Reset[]::new, () -> {
            Reset reset = new Reset(this);
            all.add(reset);
            return reset;
        });
    }

    int pending() {
        return table.inUse();
    }

    Reset resetPath(PathSupervisor path, long nowNs) {
        Reset reset = open(peer.nextSls(), nowNs);
        reset.path = path;
        send(reset, nowNs);
        return reset;
    }

    boolean resetIdentifier(boolean local, int id, @Nullable Channel channel, int sls, long nowNs) {
        if (identifierResets == MAX_IDENTIFIER_RESETS) {
            context.count(Counter.RESETS_REFUSED);
            return false;
        }
        identifierResets++;
        Reset reset = open(sls, nowNs);
        reset.namedId = id;
        reset.namedIdIsLocal = local;
        reset.channel = channel;
        if (channel != null) {
            channels.hold(channel);
        }
        send(reset, nowNs);
        return true;
    }

    void onRam(int localId, long nowNs) {
        Reset reset = table.find(localId);
        if (reset == null) {
            context.count(Counter.UNKNOWN_IDENTIFIERS);
            return;
        }
        PathSupervisor path = reset.path;
        close(reset, nowNs);
        if (path != null) {
            path.onResetAcknowledged(nowNs);
        }
    }

    /** What could not be sent, or was lost with the link, goes now rather than at the next expiry. */
    void onResume(long nowNs) {
        for (int i = 0; i < all.size(); i++) {
            if (all.get(i).localId != SlotTable.NONE) {
                send(all.get(i), nowNs);
            }
        }
    }

    void onTimeout(Reset reset, long nowNs) {
        context.count(Counter.TIMER_EXPIRIES);
        if (isOverdue(reset, nowNs)) {
            alarm.raise(Fault.NO_ACKNOWLEDGEMENT, nowNs);
        }
        send(reset, nowNs);
    }

    void close(Reset reset, long nowNs) {
        context.timers.stop(reset);
        table.quarantine(reset.localId);
        if (reset.path == null) {
            identifierResets--;
        }
        if (reset.channel != null) {
            channels.release(reset.channel);
        }
        reset.localId = SlotTable.NONE;
        reset.path = null;
        reset.channel = null;
        if (table.inUse() == 0) {
            alarm.clear(nowNs);
        }
    }

    private Reset open(int sls, long nowNs) {
        context.count(Counter.RESETS_SENT);
        int localId = table.acquire();
        Reset reset = table.get(localId);
        reset.localId = localId;
        reset.sls = sls;
        reset.startedNs = nowNs;
        return reset;
    }

    private void send(Reset reset, long nowNs) {
        context.start(reset, isOverdue(reset, nowNs) ? Timer.T17B : Timer.T16B, nowNs);
        if (!peer.destination.isAvailable()) {
            return;
        }
        sender.begin(peer, MessageType.RSM).from(reset.localId).add(resource);
        if (reset.path != null) {
            resource.path(reset.path.path.vpci());
        } else if (reset.namedIdIsLocal) {
            resource.localId(reset.namedId);
        } else {
            resource.remoteId(reset.namedId);
        }
        sender.send(peer, reset.sls, nowNs);
    }

    private boolean isOverdue(Reset reset, long nowNs) {
        return nowNs - reset.startedNs >= context.nanos(Timer.T17B);
    }
}
