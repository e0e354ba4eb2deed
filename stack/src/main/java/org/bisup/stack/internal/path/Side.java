package org.bisup.stack.internal.path;

/** Which side of a call, at this node, a path lies on. */
public enum Side {
    CALLING,
    CALLED;

    /** Picks the rate of the cells that this node sends on that side. */
    int sent(int forward, int backward) {
        return this == CALLED ? forward : backward;
    }

    int received(int forward, int backward) {
        return this == CALLED ? backward : forward;
    }
}
