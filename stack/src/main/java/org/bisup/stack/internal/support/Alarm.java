package org.bisup.stack.internal.support;

import java.util.Locale;
import org.bisup.stack.internal.journal.EventLog;
import org.bisup.stack.internal.journal.Kind;
import org.jspecify.annotations.Nullable;

/** A condition that needs an operator. Only its changes reach the journal. The signalling thread alone changes it. */
public final class Alarm {
    private enum State {
        RAISED,
        CLEARED
    }

    private final EventLog log;
    private final String name;
    private final int subject;
    private volatile @Nullable Enum<?> raisedFor;
    private volatile long sinceNs;
    private volatile boolean dropped;

    Alarm(EventLog log, String name) {
        this.log = log;
        this.name = name;
        subject = log.subject(Kind.ALARM, name);
    }

    /** A new reason for an alarm that stands is recorded, and does not change since when it has stood. */
    public void raise(Enum<?> reason, long nowNs) {
        if (raisedFor != reason) {
            if (raisedFor == null) {
                sinceNs = nowNs;
            }
            raisedFor = reason;
            log.stateChange(subject, State.RAISED, reason, 0, nowNs);
        }
    }

    public void clear(long nowNs) {
        Enum<?> reason = raisedFor;
        if (reason != null) {
            log.stateChange(subject, State.CLEARED, reason, 0, nowNs);
            raisedFor = null;
        }
    }

    /** Clears the alarm for good, because its subject has gone. */
    public void drop(long nowNs) {
        clear(nowNs);
        dropped = true;
    }

    /** As {@link #drop}, from another thread, for a cleared alarm that nothing will raise again. It frees the name. */
    public void forget() {
        dropped = true;
        log.forget(subject);
    }

    boolean isDropped() {
        return dropped;
    }

    Alarms.@Nullable Raised read() {
        Enum<?> reason = raisedFor;
        return reason == null
                ? null
                : new Alarms.Raised(name, reason.name().toLowerCase(Locale.ROOT).replace('_', '-'), sinceNs);
    }
}
