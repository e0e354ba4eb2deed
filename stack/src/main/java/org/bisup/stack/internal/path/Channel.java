package org.bisup.stack.internal.path;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.cause.Cause;
import org.jspecify.annotations.Nullable;

/** A connection element: a VCI, or a whole path, with its bandwidth. It is free again once nothing holds it. */
public final class Channel {
    @Nullable
    VirtualPath path;

    int vci;
    int sendRate;
    int receiveRate;
    int holders;

    /** Whether its bandwidth is a soft PVC's, which its calls neither raise nor lower. */
    boolean standing;

    /** Whether the peer has reset it, and so has forgotten the link on it. */
    boolean reset;

    /** On the calling side, its cross-connects. On the called side, the calls that share its one. */
    int joins;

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

    /** Returns why a further leaf cannot share this channel, or null if it can. */
    public @Nullable Cause refusalOfLeaf(Traffic traffic, Side side) {
        if (traffic.wholePath != path().isWholePath()
                || traffic.forwardCellRate() != (side == Side.CALLED ? sendRate : receiveRate)) {
            return Cause.UNSUPPORTED_TRAFFIC_PARAMETERS;
        }
        return takesLeaves() ? null : Cause.TEMPORARY_FAILURE;
    }

    /** Returns the most that its call could book forward: what it has, and what its path has left. */
    public int forwardRoom(Side side) {
        return path().forwardRoom(side) + (side == Side.CALLED ? sendRate : receiveRate);
    }

    public int backwardRoom(Side side) {
        return path().backwardRoom(side) + (side == Side.CALLED ? receiveRate : sendRate);
    }

    public boolean takesLeaves() {
        return path().isUsable() && !reset;
    }

    public long termination() {
        return path().termination(vci);
    }
}
