package org.bisup.stack.internal.path;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A connection element: a VCI, or a whole path, with its bandwidth. It is free again once nothing holds it. */
public final class Channel {
    @Nullable
    VirtualPath path;

    int vci;
    int sendRate;
    int receiveRate;
    int holders;

    /** On the called side, the channel that the fabric joins to this one. */
    @Nullable
    Channel root;

    /** The next channel whose cross-connect the fabric has failed to remove. */
    @Nullable
    Channel nextStuck;

    public VirtualPath path() {
        return requireNonNull(path);
    }

    /** Returns the VCI, or 0 for a whole path. */
    public int vci() {
        return vci;
    }

    long termination() {
        return path().termination(vci);
    }
}
