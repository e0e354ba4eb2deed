package org.bisup.stack.internal.mtp3;

import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.support.Context;

/** Lets something happen at most once while a timer runs. */
final class Guard {
    private final long durationNs;
    private boolean started;
    private long startNs;

    Guard(Context context, Timer timer) {
        durationNs = context.nanos(timer);
    }

    /** Returns true, and starts the timer, unless it is running. */
    boolean passes(long nowNs) {
        if (started && nowNs - startNs < durationNs) {
            return false;
        }
        started = true;
        startNs = nowNs;
        return true;
    }
}
