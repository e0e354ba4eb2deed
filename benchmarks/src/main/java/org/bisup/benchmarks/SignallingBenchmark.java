package org.bisup.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.AuxCounters;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.RunnerException;

/**
 * One transit node on one thread, from cells in to cells out, with its journal running on another. Between timings a
 * simulated network produces the cells of the next calls, so the neighbours' work is not counted.
 */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 6, time = 1)
@Measurement(iterations = 8, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class SignallingBenchmark {
    private static final double STM4_CELLS_PER_SECOND = 1_412_830;

    /** What the timed node did, summed over the measured iterations. */
    @State(Scope.Thread)
    @AuxCounters(AuxCounters.Type.EVENTS)
    public static class Totals {
        public long calls;
        public long cells;
        public long droppedEvents;
    }

    @Param("32")
    int inFlight;

    private @Nullable Twin twin;

    static Comparison measure() throws RunnerException {
        RunResult loaded = Jmh.run(SignallingBenchmark.class, "transit", Map.of());
        double alone = Jmh.nanos(SignallingBenchmark.class, "transit", Map.of("inFlight", "1"));
        double cellsPerCall = Jmh.total(loaded, "cells") / Jmh.total(loaded, "calls");
        String note = String.format(
                Locale.ROOT,
                "%.2f inbound cells a call, 32 calls in flight; %.0f ns with one in flight.%n"
                        + "The journal's ring was full for %.2f events a call, out of 10.",
                cellsPerCall,
                alone,
                Jmh.total(loaded, "droppedEvents") / Jmh.total(loaded, "calls"));
        return new Comparison(Jmh.median(loaded), cellsPerCall * 1e9 / STM4_CELLS_PER_SECOND, note);
    }

    @Setup
    public void start() throws Exception {
        twin = new Twin(inFlight, 0);
    }

    @Setup(Level.Invocation)
    public void recordCalls() {
        requireNonNull(twin).record(Twin.CALLS);
    }

    @Benchmark
    @OperationsPerInvocation(Twin.CALLS)
    public void transit(Totals totals) throws Exception {
        Twin timed = requireNonNull(twin);
        long cells = timed.cells();
        long dropped = timed.droppedEvents();
        timed.play();
        totals.calls += Twin.CALLS;
        totals.cells += timed.cells() - cells;
        totals.droppedEvents += timed.droppedEvents() - dropped;
    }

    @TearDown
    public void stop() {
        requireNonNull(twin).close();
    }
}
