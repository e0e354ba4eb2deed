package org.bisup.stack.internal.association;

import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Peer;
import org.jspecify.annotations.Nullable;

/** Resets a signalling identifier when the two ends may disagree about it. */
public interface Resetter {
    /**
     * Begins a reset, and holds {@code channel} until it is acknowledged.
     *
     * @param local whether the identifier is this node's rather than the peer's
     * @return false if too many resets await this peer's acknowledgement
     */
    boolean reset(Peer peer, boolean local, int id, @Nullable Channel channel, int sls, long nowNs);
}
