package org.bisup.stack.internal.call;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.Message;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Occupant;
import org.jspecify.annotations.Nullable;

/** One side of a call: a signalling association with a peer, or an endpoint in this node. */
public abstract class Party extends Occupant {
    protected @Nullable Channel channel;

    @Nullable
    Call call;

    /** Takes a message from the other party. */
    protected abstract void onMessage(Message message, long nowNs);

    /** The call is over, and the party is no longer in it. */
    protected abstract void onRelease(Release release, long nowNs);

    /** Returns whether the party is in this node, rather than toward another. */
    protected abstract boolean isEndpoint();

    /** Returns whether what the party sends would meet a congested link. */
    protected boolean isCongested() {
        return false;
    }

    public final boolean isInCall() {
        return call != null;
    }

    public final Call call() {
        return requireNonNull(call);
    }

    @Override
    public final @Nullable Channel channel() {
        return channel;
    }

    @Override
    public final boolean isReleaseCongested() {
        Party other = call == null ? null : call.other(this);
        return other != null && (isCongested() || other.isCongested());
    }
}
