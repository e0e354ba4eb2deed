package org.bisup.stack.internal.support;

import java.util.Arrays;

/**
 * A hashed wheel of intrusive lists: starting and stopping a timer are O(1) however many share a deadline. A timer
 * expires up to one tick of 8.4 ms late, and never early.
 */
public final class TimerWheel {
    private static final int TICK_SHIFT = 23;
    private static final int SPOKES = 8192;

    private final Timeout[] spokes = new Timeout[SPOKES];
    /** The timers of the last tick, so that a poll can stop halfway through them. */
    private final Timeout due = new Head();

    private final long originNs;
    private long nextTick;
    private int running;

    public TimerWheel(long nowNs) {
        originNs = nowNs;
        Arrays.setAll(spokes, i -> new Head());
    }

    /** Starts the timer, or starts it again. */
    public void start(Timeout timer, long durationNs, long nowNs) {
        stop(timer);
        timer.deadlineNs = nowNs + durationNs;
        schedule(timer);
        running++;
    }

    public void stop(Timeout timer) {
        if (timer.isTimerRunning()) {
            timer.unlink();
            running--;
        }
    }

    public int running() {
        return running;
    }

    /** Looks at up to {@code limit} timers, expires those that are due, and returns how many it looked at. */
    public int poll(long nowNs, int limit) {
        long currentTick = tick(nowNs);
        // After a long pause, one turn of the wheel visits every timer.
        nextTick = Math.max(nextTick, currentTick - SPOKES);
        int work = 0;
        while (work < limit) {
            Timeout timer = due.later;
            if (timer == due) {
                if (nextTick >= currentTick) {
                    break;
                }
                Timeout spoke = spoke(nextTick++);
                due.linkBefore(spoke);
                spoke.unlink();
                continue;
            }
            work++;
            timer.unlink();
            if (timer.deadlineNs - nowNs > 0) {
                schedule(timer);
            } else {
                running--;
                timer.onTimeout(nowNs);
            }
        }
        return work;
    }

    private void schedule(Timeout timer) {
        timer.linkBefore(spoke(Math.max(tick(timer.deadlineNs), nextTick)));
    }

    private long tick(long timeNs) {
        return (timeNs - originNs) >> TICK_SHIFT;
    }

    private Timeout spoke(long tick) {
        return spokes[(int) tick & (SPOKES - 1)];
    }

    /** Anchors a circular list. */
    private static final class Head extends Timeout {
        @Override
        protected void onTimeout(long nowNs) {}
    }
}
