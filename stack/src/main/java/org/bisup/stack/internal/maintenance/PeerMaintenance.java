package org.bisup.stack.internal.maintenance;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.agrona.collections.Int2ObjectHashMap;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.codec.bisup.Scalar;
import org.bisup.stack.internal.association.Associations;
import org.bisup.stack.internal.path.Occupant;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Answers one peer's maintenance requests, and gives its acknowledgements to the dialogues that await them. */
final class PeerMaintenance {
    /** The calls that a peer's channel resets may have searched in a second. The last search may overdraw it. */
    private static final int SEARCH_ALLOWANCE = 1 << 18;

    private static final long SECOND_NS = TimeUnit.SECONDS.toNanos(1);

    final Peer peer;
    final PeerResets resets;
    final Dialogues dialogues;
    final UserPartProbe userPart;
    final Sweep unassigned;

    private final Context context;
    private final Associations associations;
    private final List<PathSupervisor> paths = new ArrayList<>();
    private final Int2ObjectHashMap<PathSupervisor> byVpci = new Int2ObjectHashMap<>();
    private final Scalar originationId = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final Scalar destinationId = new Scalar(Parameter.DESTINATION_SIGNALLING_IDENTIFIER);
    private final ResourceIdentifier resource = new ResourceIdentifier();
    private int searched;
    private long searchedSinceNs;

    PeerMaintenance(Maintenance maintenance, PeerResets resets, Associations associations) {
        this.resets = resets;
        this.associations = associations;
        context = maintenance.context;
        dialogues = resets.dialogues;
        peer = dialogues.peer;
        userPart = new UserPartProbe(dialogues, maintenance.onRecovery);
        unassigned = new Sweep(peer.unassigned, maintenance.sweeps);
    }

    void add(PathSupervisor supervisor) {
        paths.add(supervisor);
        byVpci.put(supervisor.path.vpci(), supervisor);
    }

    boolean isChecking() {
        for (int i = 0; i < paths.size(); i++) {
            if (paths.get(i).trunk().check().isOpen()) {
                return true;
            }
        }
        return false;
    }

    void onResume(long nowNs) {
        for (int i = 0; i < paths.size(); i++) {
            paths.get(i).acknowledgePeerReset(nowNs);
        }
        dialogues.onResume(nowNs);
    }

    void onAnswer(Message message, long nowNs) {
        if (message.read(destinationId)) {
            dialogues.onMessage(destinationId.value(), message, nowNs);
        } else {
            context.count(Counter.MESSAGES_MALFORMED);
        }
    }

    void onRequest(int sls, Message message, long nowNs) {
        MessageType type = message.type();
        if (!message.read(originationId) || (type != MessageType.UPT && !message.read(resource))) {
            context.count(Counter.MESSAGES_MALFORMED);
            return;
        }
        int remoteId = originationId.value();
        if (type == MessageType.UPT) {
            dialogues.acknowledge(MessageType.UPA, remoteId, sls, nowNs);
        } else if (type == MessageType.RSM) {
            onRsm(remoteId, sls, nowNs);
        } else {
            PathSupervisor path =
                    find(resource.kind() == ResourceIdentifier.Kind.VPCI_VCI ? Flyweight.ABSENT : resource.vpci());
            if (path != null && type == MessageType.CSR) {
                path.trunk().check().watch.onCsr(remoteId, sls, nowNs);
            } else if (path != null) {
                path.blockRemotely(type == MessageType.BLO, nowNs);
                dialogues.acknowledge(
                        type == MessageType.BLO ? MessageType.BLA : MessageType.UBA, remoteId, sls, nowNs);
            }
        }
    }

    private void onRsm(int remoteId, int sls, long nowNs) {
        context.count(Counter.RESETS_RECEIVED);
        boolean done = switch (resource.kind()) {
            case LOCAL_SIGNALLING_IDENTIFIER -> reset(associations.findRemote(peer, resource.id()), nowNs);
            case REMOTE_SIGNALLING_IDENTIFIER -> reset(associations.findLocal(peer, resource.id()), nowNs);
            case VPCI_VCI -> resetChannel(find(resource.vpci()), resource.vci(), nowNs);
            case VPCI, VPC_POOL -> {
                PathSupervisor path = find(resource.vpci());
                if (path != null) {
                    path.onPeerReset(remoteId, sls, nowNs);
                }
                yield false;
            }
            case SPARE -> {
                context.count(Counter.UNKNOWN_RESOURCES);
                yield false;
            }
        };
        if (done) {
            dialogues.acknowledge(MessageType.RAM, remoteId, sls, nowNs);
        }
    }

    /** What names no path of ours goes unacknowledged, so the peer keeps it out of use and raises its alarm. */
    private @Nullable PathSupervisor find(int vpci) {
        PathSupervisor path = byVpci.get(vpci);
        if (path == null) {
            context.count(Counter.UNKNOWN_RESOURCES);
        }
        return path;
    }

    /** An index by VCI would cost every call something, so the search is linear, and rationed. */
    private boolean resetChannel(@Nullable PathSupervisor supervisor, int vci, long nowNs) {
        if (supervisor == null || !supervisor.path.isInUse(vci)) {
            return supervisor != null;
        }
        if (searched == 0 || nowNs - searchedSinceNs >= SECOND_NS) {
            searched = 0;
            searchedSinceNs = nowNs;
        }
        if (searched >= SEARCH_ALLOWANCE) {
            context.count(Counter.RESETS_OVER_LIMIT);
            return false;
        }
        searched += supervisor.path.occupants.resetChannel(vci, nowNs);
        return true;
    }

    private static boolean reset(@Nullable Occupant occupant, long nowNs) {
        if (occupant != null) {
            occupant.onReset(nowNs);
        }
        return true;
    }
}
