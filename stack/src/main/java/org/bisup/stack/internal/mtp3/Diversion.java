package org.bisup.stack.internal.mtp3;

import org.bisup.stack.internal.support.Timeout;
import org.jspecify.annotations.Nullable;

/** A procedure that moves flows to another link, and holds them until their order is safe. */
abstract class Diversion extends Timeout {
    /** Lets this procedure's flows go on. Those still on {@code drained}, or any if it is null, choose afresh. */
    final void release(Flow[] flows, @Nullable SignallingLink drained) {
        for (Flow flow : flows) {
            if (flow.diversion == this) {
                flow.diversion = null;
                if (drained == null || flow.link == drained) {
                    flow.link = null;
                }
            }
        }
    }
}
