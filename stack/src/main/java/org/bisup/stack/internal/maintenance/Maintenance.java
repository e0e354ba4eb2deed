package org.bisup.stack.internal.maintenance;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.bisup.codec.bisup.Message;
import org.bisup.stack.internal.association.Associations;
import org.bisup.stack.internal.association.Sender;
import org.bisup.stack.internal.mtp3.UserPart;
import org.bisup.stack.internal.oam.Oam;
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.port.PortStatus;
import org.bisup.stack.internal.support.Context;
import org.jspecify.annotations.Nullable;

/** Supervises every path, and takes the maintenance messages and the MTP indications about every peer. */
public final class Maintenance {
    private static final int RELEASES_PER_CYCLE = 64;

    final Context context;

    final Oam oam;
    final ArrayDeque<Sweep> sweeps;
    final Runnable onRecovery;

    private final List<PortStatus> ports;
    private final UnknownParameters unknown;
    private final List<PathSupervisor> supervisors = new ArrayList<>();
    private final List<PeerMaintenance> byPeer = new ArrayList<>();
    private final Map<String, PathControl> controls = new LinkedHashMap<>();

    /**
     * Takes charge of the paths toward peers and customers.
     *
     * @param onRecovery runs whenever a path or a peer may have come back into use
     */
    public Maintenance(
            Context context,
            List<PortStatus> ports,
            Oam oam,
            List<Peer> peers,
            List<PathGroup> accesses,
            Sender sender,
            Associations associations,
            Resets resets,
            Runnable onRecovery) {
        this.context = context;
        this.ports = ports;
        this.oam = oam;
        unknown = new UnknownParameters(context, sender);
        this.onRecovery = onRecovery;
        // Room for every sweep at once, so that the queue never grows.
        sweeps = new ArrayDeque<>(peers.stream()
                        .mapToInt(peer -> 1 + peer.spec.paths().size())
                        .sum()
                + accesses.stream().mapToInt(access -> access.list().size()).sum());
        for (Peer peer : peers) {
            PeerMaintenance own = new PeerMaintenance(this, resets.of(peer), associations);
            peer.paths.list().forEach(path -> own.add(supervise(path, own)));
            byPeer.add(own);
        }
        accesses.forEach(access -> access.list().forEach(path -> supervise(path, null)));
    }

    private PathSupervisor supervise(VirtualPath path, @Nullable PeerMaintenance peer) {
        PathSupervisor supervisor = new PathSupervisor(this, path, peer);
        ports.get(path.spec.port()).addPath(supervisor::onPortChange);
        oam.observe(path, supervisor::onDefectChange);
        controls.put(path.name, new PathControl(supervisor));
        supervisors.add(supervisor);
        return supervisor;
    }

    /** Finds a path by its name: the peer's name or the access's number, a slash, and the VPCI. */
    public @Nullable PathControl path(String name) {
        return controls.get(name);
    }

    /** Returns every path, in the order of the configuration. This allocates. */
    public List<PathControl> paths() {
        return List.copyOf(controls.values());
    }

    public int poll(long nowNs) {
        int done = 0;
        for (int turns = sweeps.size(); turns > 0 && done < RELEASES_PER_CYCLE; turns--) {
            done += sweeps.removeFirst().run(RELEASES_PER_CYCLE - done, nowNs);
        }
        return done;
    }

    /** Resets every path that carries a call toward a peer, as the node stops. No acknowledgement is awaited. */
    public void stop(long nowNs) {
        for (int i = 0; i < supervisors.size(); i++) {
            supervisors.get(i).stop(nowNs);
        }
    }

    /** Calls that have their channel outlive a signalling failure. Those that wait for one try another route. */
    public void onPause(Peer peer, long nowNs) {
        of(peer).unassigned.sweep(false, nowNs);
    }

    public void onResume(Peer peer, long nowNs) {
        of(peer).onResume(nowNs);
        onRecovery.run();
    }

    public void onUserPartUnavailable(Peer peer, UserPart.Status status, long nowNs) {
        of(peer).userPart.onUnavailable(status, nowNs);
    }

    /** A message has come from a peer whose user part was taken to be unavailable. */
    public void onUserPartHeard(Peer peer, long nowNs) {
        of(peer).userPart.onHeard(nowNs);
    }

    /** Takes RSM, BLO, UBL, UPT or CSR. */
    public void onRequest(Peer peer, int sls, Message message, long nowNs) {
        if (!message.hasUnknown() || !unknown.discards(peer, sls, message, nowNs)) {
            of(peer).onRequest(sls, message, nowNs);
        }
    }

    /** Takes any other maintenance message, which names one of this node's dialogues. */
    public void onAnswer(Peer peer, int sls, Message message, long nowNs) {
        if (!message.hasUnknown() || !unknown.discards(peer, sls, message, nowNs)) {
            of(peer).onAnswer(message, nowNs);
        }
    }

    private PeerMaintenance of(Peer peer) {
        return byPeer.get(peer.spec.index());
    }
}
