package org.bisup.stack.internal.maintenance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.codec.bisup.Scalar;
import org.bisup.stack.internal.association.Associations;
import org.bisup.stack.internal.association.Sender;
import org.bisup.stack.internal.oam.Oam;
import org.bisup.stack.internal.path.Occupant;
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.port.PortStatus;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Supervises every path, and answers the peers' resets. */
public final class Maintenance {
    private static final int RELEASES_PER_CYCLE = 64;

    final Context context;
    final Resets resets;
    final Oam oam;
    final ArrayDeque<Sweep> sweeps;
    final Runnable onRecovery;

    private final Sender sender;
    private final Associations associations;
    private final List<PortStatus> ports;
    private final List<Int2ObjectHashMap<PathSupervisor>> peerPaths = new ArrayList<>();
    private final List<Sweep> unassigned = new ArrayList<>();
    private final Scalar originationId = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final Scalar destinationId = new Scalar(Parameter.DESTINATION_SIGNALLING_IDENTIFIER);
    private final ResourceIdentifier resource = new ResourceIdentifier();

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
        this.sender = sender;
        this.associations = associations;
        this.resets = resets;
        this.onRecovery = onRecovery;
        // Room for every sweep at once, so that the queue never grows.
        sweeps = new ArrayDeque<>(peers.stream()
                        .mapToInt(peer -> 1 + peer.spec.paths().size())
                        .sum()
                + accesses.stream().mapToInt(access -> access.list().size()).sum());
        for (Peer peer : peers) {
            Int2ObjectHashMap<PathSupervisor> byVpci = new Int2ObjectHashMap<>();
            peer.paths.list().forEach(path -> byVpci.put(path.vpci(), supervise(path, peer)));
            peerPaths.add(byVpci);
            unassigned.add(new Sweep(peer.unassigned, sweeps));
        }
        accesses.forEach(access -> access.list().forEach(path -> supervise(path, null)));
    }

    private PathSupervisor supervise(VirtualPath path, @Nullable Peer peer) {
        PathSupervisor supervisor = new PathSupervisor(this, path, peer);
        ports.get(path.spec.port()).addPath(supervisor::onPortChange);
        oam.observe(path, supervisor::onDefectChange);
        return supervisor;
    }

    public int poll(long nowNs) {
        int done = 0;
        for (int turns = sweeps.size(); turns > 0 && done < RELEASES_PER_CYCLE; turns--) {
            done += sweeps.removeFirst().run(RELEASES_PER_CYCLE - done, nowNs);
        }
        return done;
    }

    /** Calls that have their channel outlive a signalling failure. Those that wait for one try another route. */
    public void onPause(Peer peer, long nowNs) {
        unassigned.get(peer.spec.index()).sweep(false, nowNs);
    }

    public void onResume(Peer peer, long nowNs) {
        for (int i = 0; i < peer.spec.paths().size(); i++) {
            requireNonNull(peerPaths
                            .get(peer.spec.index())
                            .get(peer.spec.paths().get(i).vpci()))
                    .acknowledgePeerReset(nowNs);
        }
        resets.of(peer).onResume(nowNs);
        onRecovery.run();
    }

    public void onRam(Peer peer, Message ram, long nowNs) {
        if (ram.read(destinationId)) {
            resets.of(peer).onRam(destinationId.value(), nowNs);
        } else {
            context.count(Counter.MESSAGES_MALFORMED);
        }
    }

    public void onRsm(Peer peer, int sls, Message rsm, long nowNs) {
        if (!rsm.read(originationId) || !rsm.read(resource)) {
            context.count(Counter.MESSAGES_MALFORMED);
            return;
        }
        context.count(Counter.RESETS_RECEIVED);
        int remoteId = originationId.value();
        ResourceIdentifier.Kind kind = resource.kind();
        if (kind == ResourceIdentifier.Kind.LOCAL_SIGNALLING_IDENTIFIER) {
            reset(associations.findRemote(peer, resource.id()), nowNs);
        } else if (kind == ResourceIdentifier.Kind.REMOTE_SIGNALLING_IDENTIFIER) {
            reset(associations.findLocal(peer, resource.id()), nowNs);
        } else {
            PathSupervisor supervisor = peerPaths.get(peer.spec.index()).get(resource.vpci());
            if (supervisor == null) {
                // Left unacknowledged, the peer keeps the path out of use and raises its alarm.
                context.count(Counter.UNKNOWN_RESOURCES);
                return;
            }
            if (kind != ResourceIdentifier.Kind.VPCI_VCI) {
                supervisor.onPeerReset(remoteId, sls, nowNs);
                return;
            }
            int vci = resource.vci();
            if (supervisor.path.isInUse(vci)) {
                supervisor.path.occupants.resetChannel(vci, nowNs);
            }
        }
        acknowledge(peer, remoteId, sls, nowNs);
    }

    void acknowledge(Peer peer, int remoteId, int sls, long nowNs) {
        sender.begin(peer, MessageType.RAM).to(remoteId).send(peer, sls, nowNs);
    }

    private static void reset(@Nullable Occupant occupant, long nowNs) {
        if (occupant != null) {
            occupant.onReset(nowNs);
        }
    }
}
