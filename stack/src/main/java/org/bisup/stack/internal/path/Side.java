package org.bisup.stack.internal.path;

/** Which side of a call, at this node, a path lies on. */
public enum Side {
    CALLING,
    CALLED;

    /** Returns the rate of the cells that this node sends on that side. */
    int sendRate(Traffic traffic) {
        return this == CALLED ? traffic.forwardCellRate : traffic.backwardCellRate;
    }

    int receiveRate(Traffic traffic) {
        return this == CALLED ? traffic.backwardCellRate : traffic.forwardCellRate;
    }
}
