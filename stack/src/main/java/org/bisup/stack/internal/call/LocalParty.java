package org.bisup.stack.internal.call;

/** A party that is an endpoint in this node. It has no far end to agree with, so a reset is just a failure. */
public abstract class LocalParty extends Party {
    @Override
    public final void onReset(long nowNs) {
        onPathFailure(nowNs);
    }

    /** Most have no timer of their own. */
    @Override
    protected void onTimeout(long nowNs) {}

    @Override
    protected final boolean isEndpoint() {
        return true;
    }
}
