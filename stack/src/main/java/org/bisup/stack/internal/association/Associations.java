package org.bisup.stack.internal.association;

import static java.util.Objects.requireNonNull;

import java.util.SplittableRandom;
import org.agrona.BitUtil;
import org.bisup.config.internal.Limit;
import org.bisup.stack.internal.association.Association.State;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.SlotTable;
import org.jspecify.annotations.Nullable;

/** The node's associations, found by either end's signalling identifier. */
public final class Associations {
    private final Context context;
    private final Channels channels;
    private final ConnectionLinks links;
    private final Transfer transfer;
    private final SlotTable<Association> table;

    /** Chains by remote identifier. Only a reset looks one up that way. */
    private final @Nullable Association[] buckets;

    /** Odd and unknown to the peers, so that they cannot choose identifiers that collide. */
    private final int multiplier;

    private final int bucketShift;

    Associations(CallProcedures procedures) {
        context = procedures.context;
        channels = procedures.channels;
        links = procedures.links;
        transfer = procedures.transfer;
        int capacity = 2 * context.spec.limit(Limit.CONNECTIONS);
        table = new SlotTable<>(capacity, false, context.seed, Association[]::new, () -> new Association(procedures));
        buckets = new Association[BitUtil.findNextPositivePowerOfTwo(capacity)];
        bucketShift = Integer.numberOfLeadingZeros(buckets.length) + 1;
        multiplier = new SplittableRandom(context.seed).nextInt() | 1;
    }

    public int inUse() {
        return table.inUse();
    }

    /** Finds an association by our identifier. Another peer's does not count. */
    public @Nullable Association findLocal(Peer peer, int localId) {
        Association association = table.find(localId);
        return association != null && association.peer() == peer ? association : null;
    }

    public @Nullable Association findRemote(Peer peer, int remoteId) {
        Association association = buckets[bucket(peer, remoteId)];
        while (association != null && (association.remoteId != remoteId || association.peer() != peer)) {
            association = association.nextInBucket;
        }
        return association;
    }

    /** Returns a new association, or null when all are in use. */
    @Nullable
    Association open(Peer peer, int sls) {
        int localId = table.acquire();
        if (localId == SlotTable.NONE) {
            return null;
        }
        Association association = table.get(localId);
        association.open(peer, localId, sls);
        return association;
    }

    void learnRemoteId(Association association, int remoteId) {
        int bucket = bucket(association.peer(), remoteId);
        association.remoteId = remoteId;
        association.remoteIdKnown = true;
        association.nextInBucket = buckets[bucket];
        buckets[bucket] = association;
    }

    /** Frees an association that the peer has finished with too. */
    void close(Association association) {
        table.release(clear(association));
    }

    /** Frees an association that the peer may still name. */
    void abandon(Association association) {
        table.quarantine(clear(association));
    }

    /** Gives up the association's channel. */
    void vacate(Association association) {
        Channel channel = association.channel();
        if (channel != null) {
            channels.release(channel);
        }
        association.vacate();
    }

    private int clear(Association association) {
        context.timers.stop(association);
        if (association.remoteIdKnown) {
            unindex(association);
        }
        vacate(association);
        links.onClose(association);
        transfer.discard(association);
        association.remoteIdKnown = false;
        association.state = State.IDLE;
        return association.localId;
    }

    private void unindex(Association association) {
        int bucket = bucket(association.peer(), association.remoteId);
        Association before = requireNonNull(buckets[bucket]);
        if (before == association) {
            buckets[bucket] = association.nextInBucket;
            return;
        }
        while (before.nextInBucket != association) {
            before = requireNonNull(before.nextInBucket);
        }
        before.nextInBucket = association.nextInBucket;
    }

    private int bucket(Peer peer, int remoteId) {
        return ((remoteId ^ (peer.destination.index << 20)) * multiplier) >>> bucketShift;
    }
}
