package org.bisup.stack.internal.association;

import static java.util.Objects.requireNonNull;

import org.agrona.collections.Long2ObjectHashMap;
import org.bisup.config.internal.Limit;
import org.bisup.stack.internal.call.Call;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.SlotTable;
import org.jspecify.annotations.Nullable;

/** The node's connection links, found by our identifier or by the branch that they make. */
final class ConnectionLinks {
    private static final int PEER_SHIFT = 48;

    private final Channels channels;
    private final SlotTable<ConnectionLink> table;
    private final Long2ObjectHashMap<ConnectionLink> branches;

    ConnectionLinks(Context context, Channels channels) {
        this.channels = channels;
        int capacity = context.spec.limit(Limit.MULTIPOINT_LINKS);
        table = new SlotTable<>(capacity, false, context.seed, ConnectionLink[]::new, ConnectionLink::new);
        // Roomy enough never to grow.
        branches = new Long2ObjectHashMap<>(2 * capacity, 0.65f);
    }

    int inUse() {
        return table.inUse();
    }

    /** Returns the link that already takes this call's connection to the peer, if it can take another leaf. */
    @Nullable
    ConnectionLink findOutgoing(Call call, Peer peer) {
        ConnectionLink link = branches.get(branch(call, peer));
        return link == null || link.channel == null || link.channel.takesLeaves() ? link : null;
    }

    @Nullable
    ConnectionLink findIncoming(Peer peer, int localId) {
        ConnectionLink link = table.find(localId);
        return link != null && link.peer == peer && !link.outgoing ? link : null;
    }

    /** Opens a link for its first leaf. Returns null when all are in use. */
    @Nullable
    ConnectionLink open(Association first, boolean outgoing) {
        int localId = table.acquire();
        if (localId == SlotTable.NONE) {
            return null;
        }
        ConnectionLink link = table.get(localId);
        link.localId = localId;
        link.sls = first.sls;
        link.outgoing = outgoing;
        link.peer = first.peer();
        link.channel = null;
        link.associations = 1;
        first.link = link;
        return link;
    }

    /** Puts a later leaf on the link's channel. */
    void share(ConnectionLink link, Association leaf) {
        Channel channel = requireNonNull(link.channel);
        channels.hold(channel);
        leaf.occupy(channel);
        leaf.link = link;
        link.associations++;
    }

    /** The leaf's IAM has gone, so later leaves may follow it. */
    void onSent(ConnectionLink link, Call call) {
        if (link.leaves++ == 0) {
            link.branch = branch(call, requireNonNull(link.peer));
            branches.put(link.branch, link);
        }
    }

    /** Once the last leaf is being released, the peer may forget the link at any moment. */
    void onLeave(Association association) {
        ConnectionLink link = association.link;
        if (link != null && link.outgoing && --link.leaves == 0 && branches.get(link.branch) == link) {
            branches.remove(link.branch);
        }
    }

    void onClose(Association association) {
        ConnectionLink link = association.link;
        association.link = null;
        if (link != null && --link.associations == 0) {
            table.quarantine(link.localId);
        }
    }

    private static long branch(Call call, Peer peer) {
        return (long) peer.spec.index() << PEER_SHIFT
                | requireNonNull(call.calling().channel()).termination();
    }
}
