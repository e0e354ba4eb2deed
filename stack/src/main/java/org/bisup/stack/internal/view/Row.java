package org.bisup.stack.internal.view;

/** A copy of one thing's state, all of it from one instant. */
abstract class Row {
    /** Runs on the signalling thread, so it must not allocate. */
    abstract void read(long nowNs);
}
