package org.bisup.stack.internal.maintenance;

import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.stack.internal.path.VirtualPath;
import org.jspecify.annotations.Nullable;

/** What an operator can do to one path, and see of it. For the signalling thread; nothing here allocates. */
public final class PathControl {
    /** Why a command was not carried out. Each command returns null when it was. */
    public enum Refusal {
        NO_PEER("the path leads to a customer, not to a peer"),
        PATH_FAILED("the path has failed, and is reset when it returns"),
        PEER_UNAVAILABLE("the peer cannot be reached"),
        NO_SUCH_CHANNEL("the path has no channel with that VCI"),
        TOO_MANY_RESETS("too many resets await the peer's acknowledgement"),
        SWITCHED_WHOLE("the path is switched whole, so its loopback cells pass through"),
        CHECK_RUNNING("a check toward this peer is under way");

        private final String description;

        Refusal(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    private final PathSupervisor supervisor;

    PathControl(PathSupervisor supervisor) {
        this.supervisor = supervisor;
    }

    /** Returns the path, which tells its name, its blocks and what it carries. */
    public VirtualPath path() {
        return supervisor.path;
    }

    public PathState state() {
        return supervisor.state();
    }

    /** Returns whether the peer has yet to acknowledge the last block or unblock. */
    public boolean awaitsBlockingAcknowledgement() {
        return supervisor.hasPeer() && supervisor.trunk().blocking().isOpen();
    }

    public CheckResult lastCheck() {
        return supervisor.hasPeer() ? supervisor.trunk().check().result() : CheckResult.NEVER_CHECKED;
    }

    /** Keeps new calls off the path. It holds at once, whatever the state of the path and the peer. */
    public void block(long nowNs) {
        supervisor.blockLocally(true, nowNs);
    }

    /** Lifts this node's block. The peer's own stays. */
    public void unblock(long nowNs) {
        supervisor.blockLocally(false, nowNs);
    }

    /** Releases the path's calls and resets its VPCI. */
    public @Nullable Refusal reset(long nowNs) {
        return reset(ResourceIdentifier.Kind.VPCI, nowNs);
    }

    /** As {@link #reset}, naming the VPCI as a VPC pool. */
    public @Nullable Refusal resetPool(long nowNs) {
        return reset(ResourceIdentifier.Kind.VPC_POOL, nowNs);
    }

    private @Nullable Refusal reset(ResourceIdentifier.Kind kind, long nowNs) {
        Refusal refusal = refusal();
        if (refusal == null) {
            supervisor.reset(kind, nowNs);
        }
        return refusal;
    }

    public @Nullable Refusal resetChannel(int vci, long nowNs) {
        Refusal refusal = refusal();
        if (refusal != null) {
            return refusal;
        }
        VirtualPath path = path();
        if (path.isWholePath() || vci < path.spec.minVci() || vci > path.spec.maxVci()) {
            return Refusal.NO_SUCH_CHANNEL;
        }
        return supervisor.trunk().peer().resets.resetChannel(path, vci, nowNs) ? null : Refusal.TOO_MANY_RESETS;
    }

    /** Begins a consistency check, whose result {@link #lastCheck} will give. */
    public @Nullable Refusal check(long nowNs) {
        Refusal refusal = refusal();
        if (refusal != null) {
            return refusal;
        }
        if (!supervisor.isObservable()) {
            return Refusal.SWITCHED_WHOLE;
        }
        // Checked together, two crossed paths would each see the other's cells, and both would pass.
        if (supervisor.trunk().peer().isChecking()) {
            return Refusal.CHECK_RUNNING;
        }
        supervisor.trunk().check().start(nowNs);
        return null;
    }

    private @Nullable Refusal refusal() {
        if (!supervisor.hasPeer()) {
            return Refusal.NO_PEER;
        }
        if (state() == PathState.FAILED) {
            return Refusal.PATH_FAILED;
        }
        return supervisor.trunk().peer().peer.isAvailable() ? null : Refusal.PEER_UNAVAILABLE;
    }
}
