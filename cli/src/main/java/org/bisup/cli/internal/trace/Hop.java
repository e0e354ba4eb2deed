package org.bisup.cli.internal.trace;

import org.bisup.codec.bisup.MessageType;
import org.jspecify.annotations.Nullable;

/** One signalling association of a call. */
final class Hop {
    final Signal iam;

    /** The call that it is known to be part of. */
    Flow call = new Flow(Flow.Kind.CALL);

    @Nullable
    Signal answer;

    /** The first message that began to end it. */
    @Nullable
    Signal release;

    Hop(Signal iam) {
        this.iam = iam;
        call.hops.add(this);
    }

    void note(Signal signal) {
        if (release == null && signal.releases()) {
            release = signal;
        } else if (release == null && answer == null && signal.is(MessageType.ANM)) {
            answer = signal;
        }
    }

    long departureNs() {
        return iam.timeAt(iam.from);
    }

    long arrivalNs() {
        return iam.timeAt(iam.to);
    }

    /** Returns when, by a node's clock, the set-up succeeded or failed, or {@link Long#MAX_VALUE}. */
    long settledNs(int node) {
        Signal outcome = answer == null ? release : answer;
        return outcome == null ? Long.MAX_VALUE : outcome.timeAt(node);
    }
}
