package org.bisup.stack.internal.maintenance;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.config.internal.PeerSpec;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Pool;
import org.jspecify.annotations.Nullable;

/** The resets that this node has sent to one peer. */
final class PeerResets {
    /** Resets of signalling identifiers and channels that may await one peer. Each path has its own besides. */
    static final int MAX_CALL_RESETS = 256;

    final Dialogues dialogues;
    final Alarm alarm;
    final ResourceIdentifier resource = new ResourceIdentifier();

    private final Channels channels;
    private final Pool<Reset> pool;
    private final Traffic noTraffic = new Traffic().set(false, 0, 0);
    private int callResets;

    PeerResets(Dialogues dialogues, Channels channels) {
        this.dialogues = dialogues;
        this.channels = channels;
        PeerSpec spec = dialogues.peer.spec;
        alarm = dialogues.context.alarm("reset " + spec.name());
        pool = new Pool<>(MAX_CALL_RESETS + spec.paths().size(), Reset[]::new, () -> new Reset(this));
    }

    int pending() {
        return pool.inUse();
    }

    Reset resetPath(PathSupervisor path, ResourceIdentifier.Kind kind, long nowNs) {
        Reset reset = requireNonNull(pool.take());
        reset.path = path;
        reset.start(kind, path.path.vpci(), 0, dialogues.peer.nextSls(), nowNs);
        return reset;
    }

    boolean resetIdentifier(boolean local, int id, @Nullable Channel channel, int sls, long nowNs) {
        if (!hasRoom()) {
            return false;
        }
        ResourceIdentifier.Kind kind = local
                ? ResourceIdentifier.Kind.LOCAL_SIGNALLING_IDENTIFIER
                : ResourceIdentifier.Kind.REMOTE_SIGNALLING_IDENTIFIER;
        holding(channel).start(kind, id, 0, sls, nowNs);
        return true;
    }

    /** Releases the channel's calls, and keeps it from new ones until RAM. Returns false if there is no room. */
    boolean resetChannel(VirtualPath path, int vci, long nowNs) {
        if (!hasRoom()) {
            return false;
        }
        Channel idle = channels.reserve(path, vci, noTraffic, Side.CALLED);
        holding(idle == null ? path.occupants.findChannel(vci) : idle)
                .start(ResourceIdentifier.Kind.VPCI_VCI, path.vpci(), vci, dialogues.peer.nextSls(), nowNs);
        if (idle == null) {
            path.occupants.resetChannel(vci, nowNs);
        } else {
            channels.release(idle);
        }
        return true;
    }

    void close(Reset reset, long nowNs) {
        reset.close();
        if (reset.path == null) {
            callResets--;
        }
        if (reset.channel != null) {
            channels.release(reset.channel);
        }
        reset.path = null;
        reset.channel = null;
        pool.give(reset);
        if (pool.inUse() == 0) {
            alarm.clear(nowNs);
        }
    }

    private boolean hasRoom() {
        if (callResets == MAX_CALL_RESETS) {
            dialogues.context.count(Counter.RESETS_REFUSED);
        }
        return callResets < MAX_CALL_RESETS;
    }

    private Reset holding(@Nullable Channel channel) {
        callResets++;
        Reset reset = requireNonNull(pool.take());
        reset.channel = channel;
        if (channel != null) {
            channels.hold(channel);
        }
        return reset;
    }
}
