package org.bisup.stack.internal.maintenance;

import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.support.SlotTable;
import org.bisup.stack.internal.support.Timeout;
import org.jspecify.annotations.Nullable;

/** One reset that awaits its RAM. */
final class Reset extends Timeout {
    int localId = SlotTable.NONE;
    int sls;
    long startedNs;

    /** The path being reset, or null if it is the signalling identifier below. */
    @Nullable
    PathSupervisor path;

    int namedId;
    boolean namedIdIsLocal;

    /** Kept out of use until the peer has let go of it too. */
    @Nullable
    Channel channel;

    private final PeerResets owner;

    Reset(PeerResets owner) {
        this.owner = owner;
    }

    @Override
    protected void onTimeout(long nowNs) {
        owner.onTimeout(this, nowNs);
    }
}
