package org.bisup.stack.internal.maintenance;

import java.util.List;
import org.bisup.stack.internal.association.Resetter;
import org.bisup.stack.internal.association.Sender;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.jspecify.annotations.Nullable;

/** The resets that this node sends, kept apart for each peer so that a silent one starves no other. */
public final class Resets implements Resetter {
    private final PeerResets[] byPeer;

    public Resets(Context context, List<Peer> peers, Sender sender, Channels channels) {
        byPeer = peers.stream()
                .map(peer -> new PeerResets(new Dialogues(context, peer, sender), channels))
                .toArray(PeerResets[]::new);
    }

    @Override
    public boolean reset(Peer peer, boolean local, int id, @Nullable Channel channel, int sls, long nowNs) {
        return of(peer).resetIdentifier(local, id, channel, sls, nowNs);
    }

    /** Returns how many await their acknowledgement. */
    public int pending() {
        int pending = 0;
        for (PeerResets resets : byPeer) {
            pending += resets.pending();
        }
        return pending;
    }

    PeerResets of(Peer peer) {
        return byPeer[peer.spec.index()];
    }
}
