package org.bisup.stack.internal.maintenance;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.stack.internal.journal.Kind;
import org.bisup.stack.internal.oam.Defect;
import org.bisup.stack.internal.path.VirtualPath;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a path may be used. When its port fails or OAM finds a defect, its calls are released. When both
 * are sound again, a path toward a peer is reset, and used only after the acknowledgement.
 */
final class PathSupervisor extends Sweep {
    private enum Reason {
        PORT_DOWN,
        PORT_UP,
        DEFECT_CLEARED,
        RESET_BY_OPERATOR,
        RESET_ACKNOWLEDGED,
        BLOCKED_LOCALLY,
        UNBLOCKED_LOCALLY,
        BLOCKED_REMOTELY,
        UNBLOCKED_REMOTELY
    }

    final VirtualPath path;

    private final Maintenance maintenance;
    private final @Nullable Trunk trunk;
    private final int subject;
    private PathState state = PathState.FAILED;
    private boolean portUp;
    private @Nullable Reset ownReset;
    private ResourceIdentifier.Kind ownResetKind = ResourceIdentifier.Kind.VPCI;

    /** The peer's reset, which is acknowledged once the path is empty. */
    private boolean peerAwaitsRam;

    private int peerResetId;
    private int peerResetSls;

    PathSupervisor(Maintenance maintenance, VirtualPath path, @Nullable PeerMaintenance peer) {
        super(path.occupants, maintenance.sweeps);
        this.maintenance = maintenance;
        this.path = path;
        subject = maintenance.context.log.subject(Kind.PATH, path.name);
        trunk = peer == null
                ? null
                : new Trunk(
                        peer,
                        new Blocking(peer.dialogues, path),
                        new ConsistencyCheck(peer.dialogues, this, maintenance.oam.loopback(path)));
    }

    PathState state() {
        return state;
    }

    boolean hasPeer() {
        return trunk != null;
    }

    Trunk trunk() {
        return requireNonNull(trunk);
    }

    /** Returns whether the path's F4 cells reach this node's OAM. */
    boolean isObservable() {
        return state != PathState.FAILED && !(path.isWholePath() && path.channelsInUse() > 0);
    }

    void onPortChange(boolean up, long nowNs) {
        portUp = up;
        review(up ? Reason.PORT_UP : Reason.PORT_DOWN, nowNs);
    }

    void onDefectChange(long nowNs) {
        Defect defect = maintenance.oam.defect(path);
        review(defect == null ? Reason.DEFECT_CLEARED : defect, nowNs);
    }

    private void review(Enum<?> reason, long nowNs) {
        boolean up = portUp && maintenance.oam.defect(path) == null;
        if (up != (state != PathState.FAILED)) {
            ownResetKind = ResourceIdentifier.Kind.VPCI;
            PathState sound = trunk == null ? PathState.IN_SERVICE : PathState.RESETTING;
            empty(up ? sound : PathState.FAILED, reason, nowNs);
        }
    }

    void reset(ResourceIdentifier.Kind kind, long nowNs) {
        ownResetKind = kind;
        empty(PathState.RESETTING, Reason.RESET_BY_OPERATOR, nowNs);
    }

    void stop(long nowNs) {
        if (trunk != null && ownReset == null && path.channelsInUse() > 0) {
            ownReset = trunk.peer().resets.resetPath(this, ResourceIdentifier.Kind.VPCI, nowNs);
        }
    }

    private void empty(PathState next, Enum<?> reason, long nowNs) {
        if (ownReset != null) {
            trunk().peer().resets.close(ownReset, nowNs);
            ownReset = null;
        }
        enter(next, reason, nowNs);
        path.inService(false);
        sweep(next != PathState.FAILED || peerAwaitsRam, nowNs);
    }

    void blockLocally(boolean blocked, long nowNs) {
        if (blocked != path.isLocallyBlocked()) {
            path.locallyBlocked(blocked);
            onBlockChange(blocked ? Reason.BLOCKED_LOCALLY : Reason.UNBLOCKED_LOCALLY, nowNs);
        }
        // Even with no change, so that an operator can put right a peer that disagrees.
        if (trunk != null) {
            trunk.blocking().onChange(nowNs);
        }
    }

    void blockRemotely(boolean blocked, long nowNs) {
        if (blocked != path.isRemotelyBlocked()) {
            path.remotelyBlocked(blocked);
            onBlockChange(blocked ? Reason.BLOCKED_REMOTELY : Reason.UNBLOCKED_REMOTELY, nowNs);
        }
    }

    private void onBlockChange(Reason reason, long nowNs) {
        enter(state, reason, nowNs);
        if (path.isUsable()) {
            maintenance.onRecovery.run();
        }
    }

    void onPeerReset(int remoteId, int sls, long nowNs) {
        peerAwaitsRam = true;
        peerResetId = remoteId;
        peerResetSls = sls;
        path.inService(false);
        blockRemotely(false, nowNs);
        sweep(true, nowNs);
    }

    void onResetAcknowledged(long nowNs) {
        ownReset = null;
        enter(PathState.IN_SERVICE, Reason.RESET_ACKNOWLEDGED, nowNs);
        trunk().blocking().onReset(nowNs);
        offerToCalls();
    }

    @Override
    void onSwept(long nowNs) {
        acknowledgePeerReset(nowNs);
        if (state == PathState.RESETTING && ownReset == null) {
            // If the peer still wants its block, it says so again.
            blockRemotely(false, nowNs);
            ownReset = trunk().peer().resets.resetPath(this, ownResetKind, nowNs);
        }
        offerToCalls();
    }

    /** A reset can arrive before our own link test has passed. Its acknowledgement then waits for the link. */
    void acknowledgePeerReset(long nowNs) {
        if (peerAwaitsRam && !isSweeping() && trunk().peer().peer.destination.isAvailable()) {
            peerAwaitsRam = false;
            trunk().blocking().onReset(nowNs);
            trunk().peer().dialogues.acknowledge(MessageType.RAM, peerResetId, peerResetSls, nowNs);
        }
    }

    private void offerToCalls() {
        if (state == PathState.IN_SERVICE && !isSweeping()) {
            path.inService(true);
            maintenance.onRecovery.run();
        }
    }

    private void enter(PathState next, Enum<?> reason, long nowNs) {
        state = next;
        maintenance.context.log.stateChange(subject, next, reason, 0, nowNs);
    }
}
