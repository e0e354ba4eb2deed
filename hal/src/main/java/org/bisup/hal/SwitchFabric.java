package org.bisup.hal;

/**
 * The cross-connect table of a switch. Ends are {@link Termination} values and rates are in cells per second. Forward
 * is from the root, the calling side, to the leaf.
 *
 * <p>One thread, the node's signalling thread, makes every call. No method blocks or allocates. A call that does not
 * return {@link Result#OK} changes nothing.
 *
 * <p>When a node starts and when it stops, it removes every cross-connect that {@link #list} visits.
 */
public interface SwitchFabric {
    /** The outcome of a change. */
    enum Result {
        OK,
        /** An end already belongs to a cross-connect. */
        IN_USE,
        /** There is no such cross-connect. */
        NOT_FOUND,
        /** The table is full, or the rate cannot be carried. */
        NO_RESOURCES,
        /** The ends cannot be joined: an unknown port, or a path and a channel. */
        INVALID,
        /** The hardware failed or is not ready. */
        FAILED
    }

    /** Receives one cross-connect from {@link #list}. */
    @FunctionalInterface
    interface Visitor {
        void onCrossConnect(long root, long leaf, int forwardCellRate, int backwardCellRate);
    }

    /** Joins two free ends, in both directions. */
    Result connect(long root, long leaf, int forwardCellRate, int backwardCellRate);

    /** Changes the rates of the connection that starts at {@code root}. */
    Result modify(long root, int forwardCellRate, int backwardCellRate);

    /** Copies the forward cells of a connected root to one more leaf. Nothing flows back from an added leaf. */
    Result addLeaf(long root, long leaf);

    /** Removes one leaf. The root is free again once its last leaf has gone. */
    Result disconnect(long root, long leaf);

    /** Visits every pair of root and leaf. The visitor must not change the fabric. */
    Result list(Visitor visitor);
}
