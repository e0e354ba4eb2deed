package org.bisup.sar.internal.sscop;

/** A one-shot timer that its owner polls. A link has so few that nothing is gained by ordering them. */
public final class Timer {
    private boolean running;
    private long deadlineNs;

    public void start(long nowNs, long durationNs) {
        running = true;
        deadlineNs = nowNs + durationNs;
    }

    public void stop() {
        running = false;
    }

    public boolean isRunning() {
        return running;
    }

    /** Returns true once, when the deadline has come, and stops the timer. */
    public boolean expires(long nowNs) {
        if (running && nowNs - deadlineNs >= 0) {
            running = false;
            return true;
        }
        return false;
    }
}
