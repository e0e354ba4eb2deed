package org.bisup.stack.internal.association;

import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Peer;
import org.jspecify.annotations.Nullable;

/** One hop of a point-to-multipoint connection: the channel that its leaves share, and each end's name for it. */
final class ConnectionLink {
    int localId;
    int remoteId;

    /** One for all the leaves, so that none overtakes the release of another. */
    int sls;

    boolean outgoing;

    /** An outgoing link's key among the branches. */
    long branch;

    /** The associations that refer to the link, and those of an outgoing one that are still in their call. */
    int associations;

    int leaves;

    @Nullable
    Peer peer;

    /** Null until both ends know the link. */
    @Nullable
    Channel channel;
}
