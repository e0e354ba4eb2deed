package org.bisup.stack.internal.support;

/** An object with one timer. It is its own entry in the {@link TimerWheel}, so starting the timer allocates nothing. */
public abstract class Timeout {
    Timeout earlier = this;
    Timeout later = this;
    long deadlineNs;

    /** Called once, with the timer already stopped. */
    protected abstract void onTimeout(long nowNs);

    public final boolean isTimerRunning() {
        return later != this;
    }

    /** Returns when the running timer expires. */
    public final long deadlineNs() {
        return deadlineNs;
    }

    final void linkBefore(Timeout next) {
        earlier = next.earlier;
        later = next;
        earlier.later = this;
        next.earlier = this;
    }

    final void unlink() {
        earlier.later = later;
        later.earlier = earlier;
        earlier = this;
        later = this;
    }
}
