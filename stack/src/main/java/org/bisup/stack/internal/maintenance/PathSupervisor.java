package org.bisup.stack.internal.maintenance;

import org.bisup.stack.internal.journal.Kind;
import org.bisup.stack.internal.oam.Defect;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.path.VirtualPath;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether a path may be used. When its port fails or OAM finds a defect, its calls are released. When both
 * are sound again, a path toward a peer is reset, and used only after the acknowledgement.
 */
final class PathSupervisor extends Sweep {
    private enum State {
        FAILED,
        RESETTING,
        IN_SERVICE
    }

    private enum Reason {
        PORT_DOWN,
        PORT_UP,
        DEFECT_CLEARED,
        RESET_ACKNOWLEDGED
    }

    final VirtualPath path;

    private final Maintenance maintenance;
    private final @Nullable Peer peer;
    private final int subject;
    private State state = State.FAILED;
    private boolean portUp;
    private @Nullable Reset ownReset;

    /** The peer's reset, which is acknowledged once the path is empty. */
    private boolean peerAwaitsRam;

    private int peerResetId;
    private int peerResetSls;

    PathSupervisor(Maintenance maintenance, VirtualPath path, @Nullable Peer peer) {
        super(path.occupants, maintenance.sweeps);
        this.maintenance = maintenance;
        this.path = path;
        this.peer = peer;
        subject = maintenance.context.log.subject(Kind.PATH, path.name);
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
        if (up == (state != State.FAILED)) {
            return;
        }
        if (peer != null && ownReset != null) {
            maintenance.resets.of(peer).close(ownReset, nowNs);
            ownReset = null;
        }
        if (up) {
            enter(peer == null ? State.IN_SERVICE : State.RESETTING, reason, nowNs);
        } else {
            enter(State.FAILED, reason, nowNs);
        }
        path.usable(false);
        sweep(up || peerAwaitsRam, nowNs);
    }

    void onPeerReset(int remoteId, int sls, long nowNs) {
        peerAwaitsRam = true;
        peerResetId = remoteId;
        peerResetSls = sls;
        path.usable(false);
        sweep(true, nowNs);
    }

    void onResetAcknowledged(long nowNs) {
        ownReset = null;
        enter(State.IN_SERVICE, Reason.RESET_ACKNOWLEDGED, nowNs);
        offerToCalls();
    }

    @Override
    void onSwept(long nowNs) {
        acknowledgePeerReset(nowNs);
        if (peer != null && state == State.RESETTING && ownReset == null) {
            ownReset = maintenance.resets.of(peer).resetPath(this, nowNs);
        }
        offerToCalls();
    }

    /** A reset can arrive before our own link test has passed. Its acknowledgement then waits for the link. */
    void acknowledgePeerReset(long nowNs) {
        if (peer != null && peerAwaitsRam && !isSweeping() && peer.destination.isAvailable()) {
            peerAwaitsRam = false;
            maintenance.acknowledge(peer, peerResetId, peerResetSls, nowNs);
        }
    }

    private void offerToCalls() {
        if (state == State.IN_SERVICE && !isSweeping()) {
            path.usable(true);
            maintenance.onRecovery.run();
        }
    }

    private void enter(State next, Enum<?> reason, long nowNs) {
        state = next;
        maintenance.context.log.stateChange(subject, next, reason, 0, nowNs);
    }
}
