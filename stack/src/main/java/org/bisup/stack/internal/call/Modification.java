package org.bisup.stack.internal.call;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.cause.Cause;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Timeout;
import org.jspecify.annotations.Nullable;

/** A change of rates that awaits MOA or MOR. Its timer is T43b. */
final class Modification extends Timeout {
    final Traffic wanted = new Traffic();

    @Nullable
    Call call;

    private final CallControl calls;

    Modification(CallControl calls) {
        this.calls = calls;
    }

    @Override
    protected void onTimeout(long nowNs) {
        calls.context.count(Counter.TIMER_EXPIRIES);
        calls.fail(requireNonNull(call), Cause.RECOVERY_ON_TIMER_EXPIRY, nowNs);
    }
}
