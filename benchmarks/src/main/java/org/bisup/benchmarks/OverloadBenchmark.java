package org.bisup.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.LongPredicate;
import java.util.stream.Stream;
import org.bisup.codec.cause.Cause;
import org.bisup.config.ConfigBuilder;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.sim.Neighbours;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.warmup.WarmUp;

/**
 * A transit node in real time, at its peak rate and then offered twice that. Real neighbours cost as much as the node
 * does, so they cannot swamp it at full speed. Its signalling agent therefore gets a fixed share of the clock, as on a
 * slower processor: each of its turns is timed, and the agent then rests in proportion while the neighbours run.
 */
final class OverloadBenchmark {
    private static final ThreadMXBean THREADS = ManagementFactory.getThreadMXBean();
    private static final int OWN_WARM_UP_CALLS = 20_000;
    private static final int SLOWDOWN = 16;

    /** Enough to fill every batch, and too few to be refused. */
    private static final int PEAK_IN_FLIGHT = 256;

    /** Long enough that the system calls which time a turn are a small part of it. */
    private static final long TURN_NS = TimeUnit.MICROSECONDS.toNanos(100);

    private static final long PHASE_NS = TimeUnit.MILLISECONDS.toNanos(400);
    private static final long SETTLING_NS = TimeUnit.MILLISECONDS.toNanos(100);
    private static final long MAX_CREDIT_NS = TimeUnit.MILLISECONDS.toNanos(5);
    private static final int WARM_UP_ROUNDS = 4;
    private static final int ROUNDS = 7;

    /** Calls answered a second. */
    record Round(double peak, double overloaded) {}

    private final TransitRig rig;
    private final Neighbours ends;
    private long restUntilNs = System.nanoTime();
    private long placed;

    /** Builds the rig, with an origin that obeys the automatic congestion level or one that does not. */
    OverloadBenchmark(boolean obeyed) throws IOException {
        ConfigBuilder origin = Neighbours.origin();
        if (!obeyed) {
            origin.table("timers").with(Timer.CONGESTION_LEVEL.key(), "0ms");
        }
        rig = new TransitRig(origin, port -> port);
        ends = rig.ends;
    }

    static Comparison measure(boolean obeyed) throws IOException {
        WarmUp.ensure(OWN_WARM_UP_CALLS);
        return new OverloadBenchmark(obeyed).run(WARM_UP_ROUNDS, ROUNDS);
    }

    Comparison run(int warmUpRounds, int count) {
        try (rig) {
            rig.awaitService(() -> Neighbours.step(rig.node));
            for (int i = 0; i < warmUpRounds; i++) {
                round();
            }
            placed = 0;
            long answered = -ends.endedWith(Cause.NORMAL_CALL_CLEARING);
            long refused = -ends.endedWith(Cause.SWITCHING_EQUIPMENT_CONGESTION);
            long byNode = -rig.count(Counter.CALLS_REFUSED_IN_OVERLOAD);
            List<Round> rounds = Stream.generate(this::round)
                    .limit(count)
                    .sorted(Comparator.comparingDouble(OverloadBenchmark::percent))
                    .toList();
            answered += ends.endedWith(Cause.NORMAL_CALL_CLEARING);
            refused += ends.endedWith(Cause.SWITCHING_EQUIPMENT_CONGESTION);
            byNode += rig.count(Counter.CALLS_REFUSED_IN_OVERLOAD);
            if (answered + refused != placed || rig.count(Counter.CELLS_LOST_AT_RING) > 0) {
                throw new IllegalStateException("a cell was lost, or a call neither completed nor got cause 42");
            }
            Round median = rounds.get(count / 2);
            String note = String.format(
                    Locale.ROOT,
                    "With 1/%d of a core the peak is %,.0f calls/s. Offered twice that, it completes %.0f%% of it "
                            + "(rounds: %.0f%% to %.0f%%).%n"
                            + "The other %,d calls got cause 42: %.0f%% from the node, the rest from the origin.",
                    SLOWDOWN,
                    median.peak,
                    percent(median),
                    percent(rounds.get(0)),
                    percent(rounds.get(count - 1)),
                    refused,
                    100.0 * byNode / refused);
            return new Comparison(1e9 / median.overloaded, 1e9 / median.peak, note);
        }
    }

    private static double percent(Round round) {
        return 100 * round.overloaded / round.peak;
    }

    private Round round() {
        double peak = answerRate(elapsedNs -> ends.open() < PEAK_IN_FLIGHT);
        long before = placed;
        return new Round(peak, answerRate(elapsedNs -> placed - before < 2 * peak * elapsedNs / 1e9));
    }

    /** Places a call whenever one is due, and returns the answers a second once the queues have settled. */
    private double answerRate(LongPredicate isDue) {
        long startNs = System.nanoTime();
        long settledNs = offer(isDue, startNs, SETTLING_NS);
        long answered = ends.answered();
        long endNs = offer(isDue, startNs, SETTLING_NS + PHASE_NS);
        double rate = (ends.answered() - answered) * 1e9 / (endNs - settledNs);
        TransitRig.repeat(this::step, () -> ends.open() == 0, "some calls never ended");
        return rate;
    }

    private long offer(LongPredicate isDue, long startNs, long untilNs) {
        long elapsedNs;
        do {
            elapsedNs = System.nanoTime() - startNs;
            while (isDue.test(elapsedNs) && ends.place()) {
                placed++;
            }
            step();
        } while (elapsedNs < untilNs);
        return elapsedNs;
    }

    private void step() {
        ends.step(System.nanoTime());
        SimulatedNetwork.invoke(rig.node.ports);
        long startNs = System.nanoTime();
        if (startNs - restUntilNs >= 0) {
            long cpuNs = THREADS.getCurrentThreadCpuTime();
            int work;
            do {
                work = SimulatedNetwork.invoke(rig.node.signalling());
            } while (work > 0 && System.nanoTime() - startNs < TURN_NS);
            cpuNs = THREADS.getCurrentThreadCpuTime() - cpuNs;
            // A turn that came late is made up for, so the neighbours' work does not eat into the share.
            long lateNs = Math.min(startNs - restUntilNs, MAX_CREDIT_NS);
            restUntilNs = startNs - lateNs + SLOWDOWN * cpuNs;
        }
    }
}
