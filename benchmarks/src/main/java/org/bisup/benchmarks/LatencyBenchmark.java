package org.bisup.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import java.util.function.LongUnaryOperator;
import org.HdrHistogram.Histogram;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.AgentRunner;
import org.agrona.concurrent.BusySpinIdleStrategy;
import org.bisup.config.internal.Limit;
import org.bisup.stack.internal.sim.Neighbours;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.support.Counter;

/**
 * An IAM's way through a transit node, from the port thread to the signalling thread and back. Calls are due at fixed
 * times and each is timed from when it was due, so a stall counts against every call that it delays. The caller's
 * thread is the port thread, and runs the neighbours between one IAM and the next.
 */
final class LatencyBenchmark {
    private static final Path PLOT = Path.of("benchmarks", "target", "transit-latency.svg");
    private static final long INTERVAL_NS = TimeUnit.MICROSECONDS.toNanos(100);
    private static final int CALLS_PER_ROUND = 1_000;
    private static final int MESSAGES_PER_CALL = 5;
    private static final int RINGS_IN_ORIGIN = 2;
    private static final int WARM_UP_ROUNDS = 20;
    private static final int ROUNDS = 30;

    /** After this many polls the neighbours run too, in case SSCOP is waiting for one of them. */
    private static final int POLLS_ALONE = 10_000;

    /** Lets the journal's thread finish the last round's events. */
    private static final long PAUSE_NS = TimeUnit.MILLISECONDS.toNanos(10);

    private final IamProbe probe = new IamProbe();
    private final TransitRig rig = new TransitRig(Neighbours.origin(), probe::around);
    private final RingEcho rings = new RingEcho(rig.node.spec.limit(Limit.CELL_RING));
    private final Histogram shipped = new Histogram(3);
    private final Histogram journalParked = new Histogram(3);
    private final Histogram empty = new Histogram(3);
    private final AtomicBoolean echoing = new AtomicBoolean();
    private final Runnable stepAll = this::stepAll;
    private final BooleanSupplier isOver = this::isOver;
    private long messagesAtEnd;

    LatencyBenchmark() throws IOException {}

    static Comparison measure() throws IOException {
        LatencyBenchmark benchmark = new LatencyBenchmark();
        benchmark.run(WARM_UP_ROUNDS, ROUNDS);
        Files.createDirectories(PLOT.getParent());
        Files.writeString(PLOT, PercentilePlot.svg(benchmark.series()));
        return benchmark.comparison();
    }

    /** The three series take turns on the same two threads, so that they meet the same machine. */
    void run(int warmUpRounds, int rounds) {
        Agent node = rig.node.signalling();
        AgentRunner signalling = TransitRig.start(
                "signalling",
                new BusySpinIdleStrategy(),
                () -> echoing.get() ? rings.echo() : SimulatedNetwork.invoke(node));
        try (rig;
                signalling) {
            rig.awaitService(this::servePorts);
            for (int round = -warmUpRounds; round < rounds; round++) {
                if (round == 0) {
                    series().values().forEach(Histogram::reset);
                }
                offer(shipped, this::call);
                rig.withJournalParked(() -> {
                    echoing.set(true);
                    offer(empty, rings::roundTripNs);
                    echoing.set(false);
                    offer(journalParked, this::call);
                });
                LockSupport.parkNanos(PAUSE_NS);
            }
            if (rig.node.context.log.dropped() > 0) {
                throw new IllegalStateException("the journal dropped events");
            }
        }
    }

    private static void offer(Histogram histogram, LongUnaryOperator latencyOfCallDueAt) {
        long startNs = System.nanoTime();
        for (int i = 1; i <= CALLS_PER_ROUND; i++) {
            histogram.recordValue(latencyOfCallDueAt.applyAsLong(startNs + i * INTERVAL_NS));
        }
    }

    private long call(long dueNs) {
        Neighbours ends = rig.ends;
        long answered = ends.answered();
        messagesAtEnd = rig.count(Counter.MESSAGES_RECEIVED) + MESSAGES_PER_CALL;
        probe.expect(dueNs);
        ends.place();
        // A read that meets the end of a ring brings nothing, so the IAM may need further steps to reach the line.
        for (int i = 0; i < RINGS_IN_ORIGIN + 1; i++) {
            ends.step(System.nanoTime());
        }
        for (int polls = 1; !probe.hasSeenIam(); polls++) {
            servePorts();
            if (polls % POLLS_ALONE == 0) {
                TransitRig.repeat(stepAll, probe::hasSeenIam, "the IAM did not come out");
            }
        }
        TransitRig.repeat(stepAll, isOver, "a call did not end");
        if (ends.answered() != answered + 1) {
            throw new IllegalStateException("a call was not answered");
        }
        return probe.latencyNs();
    }

    private void stepAll() {
        rig.ends.step(System.nanoTime());
        servePorts();
    }

    private boolean isOver() {
        return rig.ends.open() == 0 && rig.count(Counter.MESSAGES_RECEIVED) >= messagesAtEnd;
    }

    private void servePorts() {
        SimulatedNetwork.invoke(rig.node.ports);
    }

    Map<String, Histogram> series() {
        Map<String, Histogram> series = new LinkedHashMap<>();
        series.put("IAM through the node", shipped);
        series.put("The same, journal thread parked", journalParked);
        series.put("Empty round trip", empty);
        return series;
    }

    Comparison comparison() {
        StringBuilder note = new StringBuilder();
        series().forEach((name, histogram) -> note.append(String.format(
                Locale.ROOT,
                "%s: %,d ns at the median, %,d at 90%%, %,d at 99%%, %,d at 99.9%%.%n",
                name,
                histogram.getValueAtPercentile(50),
                histogram.getValueAtPercentile(90),
                histogram.getValueAtPercentile(99),
                histogram.getValueAtPercentile(99.9))));
        double worse = ratioAt(50) >= ratioAt(99.9) ? 50 : 99.9;
        note.append(String.format(
                Locale.ROOT,
                "The ratio is %.2f at the median and %.2f at 99.9%%. The plot is in %s.",
                ratioAt(50),
                ratioAt(99.9),
                PLOT));
        return new Comparison(
                shipped.getValueAtPercentile(worse), (double) empty.getValueAtPercentile(worse), note.toString());
    }

    private double ratioAt(double percentile) {
        return (double) shipped.getValueAtPercentile(percentile) / empty.getValueAtPercentile(percentile);
    }
}
