package org.bisup.stack.internal.support;

import org.bisup.stack.internal.journal.EventLog;
import org.bisup.stack.internal.journal.Kind;
import org.jspecify.annotations.Nullable;

/** A condition that needs an operator. Only its changes reach the journal. */
public final class Alarm {
    private enum State {
        RAISED,
        CLEARED
    }

    private final EventLog log;
    private final int subject;
    private @Nullable Enum<?> raisedFor;

    Alarm(EventLog log, String name) {
        this.log = log;
        subject = log.subject(Kind.ALARM, name);
    }

    public void raise(Enum<?> reason, long nowNs) {
        if (raisedFor != reason) {
            raisedFor = reason;
            log.stateChange(subject, State.RAISED, reason, 0, nowNs);
        }
    }

    public void clear(long nowNs) {
        if (raisedFor != null) {
            log.stateChange(subject, State.CLEARED, raisedFor, 0, nowNs);
            raisedFor = null;
        }
    }
}
