package org.bisup.stack.internal.mtp3;

import org.jspecify.annotations.Nullable;

/** The messages for one destination with one SLS, which must stay in order. */
final class Flow {
    final Destination destination;
    final int sls;

    /** The link that took the flow's last message, and may still hold it. */
    @Nullable
    SignallingLink link;

    /** The procedure that is moving the flow. New messages are held until it ends. */
    @Nullable
    Diversion diversion;

    /** How many of its messages are in the destination's hold buffer. */
    int held;

    Flow(Destination destination, int sls) {
        this.destination = destination;
        this.sls = sls;
    }
}
