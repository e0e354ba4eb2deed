package org.bisup.stack.internal.support;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.bisup.config.internal.Limit;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.Timer;
import org.bisup.sar.internal.SarCounter;
import org.bisup.stack.internal.journal.EventLog;

/** What the protocol layers of one node share: the configuration, the timers, the counters and the event log. */
public final class Context {
    /** The configuration that the node started with. */
    public final NodeSpec spec;

    public final TimerWheel timers;
    public final EventLog log;
    public final Alarms alarms = new Alarms();
    public final Counters<Counter> counters = new Counters<>(Counter.class);
    public final Counters<SarCounter> sarCounters = new Counters<>(SarCounter.class);

    /** Differs from one start to the next, and is the same each time under a simulated clock. */
    public final int seed;

    /** When the node was built, on its own clock. */
    public final long startNs;

    private long[] durationsNs;

    public Context(NodeSpec spec, long nowNs) {
        this.spec = spec;
        startNs = nowNs;
        timers = new TimerWheel(nowNs);
        log = new EventLog(spec.limit(Limit.EVENT_RING));
        seed = new SplittableRandom(nowNs + spec.pointCode()).nextInt();
        durationsNs = durations(spec);
    }

    private static long[] durations(NodeSpec spec) {
        return Arrays.stream(Timer.values()).mapToLong(spec::nanos).toArray();
    }

    /** Returns a step for the signalling thread that adopts these timers. One that is running keeps its deadline. */
    public Runnable prepareTimers(NodeSpec next) {
        long[] nextNs = durations(next);
        return () -> durationsNs = nextNs;
    }

    public long nanos(Timer timer) {
        return durationsNs[timer.ordinal()];
    }

    /** Starts the owner's one timer with the configured duration of {@code timer}. */
    public void start(Timeout owner, Timer timer, long nowNs) {
        timers.start(owner, nanos(timer), nowNs);
    }

    public void count(Counter counter) {
        counters.increment(counter);
    }

    /** Makes an alarm. This allocates: call it at start-up, or from any thread but the signalling thread. */
    public Alarm alarm(String name) {
        return alarms.add(new Alarm(log, name));
    }
}
