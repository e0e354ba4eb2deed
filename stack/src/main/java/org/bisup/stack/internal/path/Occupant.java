package org.bisup.stack.internal.path;

import org.bisup.stack.internal.support.Timeout;
import org.jspecify.annotations.Nullable;

/** Something that must hear when the path under it fails or is reset. It is its own entry in one {@link Occupants}. */
public abstract class Occupant extends Timeout {
    @Nullable
    Occupants list;

    @Nullable
    Occupant previous;

    @Nullable
    Occupant next;

    /** The path has failed, but the far end may not know. */
    public abstract void onPathFailure(long nowNs);

    /** The far end has forgotten this occupant, or is about to be told to. */
    public abstract void onReset(long nowNs);

    /** Returns whether a message that its release needs would meet a congested link. */
    public abstract boolean isReleaseCongested();

    public abstract @Nullable Channel channel();

    /** Leaves its list, if it is in one. */
    protected final void leaveList() {
        if (list != null) {
            list.remove(this);
        }
    }
}
