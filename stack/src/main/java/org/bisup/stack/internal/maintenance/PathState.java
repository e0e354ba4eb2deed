package org.bisup.stack.internal.maintenance;

/** Whether a path can carry calls, blocking apart. */
public enum PathState {
    /** Its port is down, or OAM has found a defect. */
    FAILED,
    /** It awaits the acknowledgement of this node's reset. */
    RESETTING,
    IN_SERVICE
}
