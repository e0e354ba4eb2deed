package org.bisup.benchmarks;

import static java.util.Objects.requireNonNull;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.agrona.IoUtil;
import org.agrona.concurrent.AgentRunner;
import org.agrona.concurrent.OffsetEpochNanoClock;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.PortSpec;
import org.bisup.hal.CellPort;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.NodeThreads;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.provisioning.Store;
import org.bisup.stack.internal.sim.CallChain;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.support.Counter;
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
    private static final int CALLS = 20_000;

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

    private final Tape tape = new Tape();
    private @Nullable Rig rig;

    private record Rig(CallChain chain, NodeParts twin, AgentRunner journal, Path stateDir) {}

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
        Path stateDir = Files.createTempDirectory("bisup-benchmark");
        NodeSpec spec = CallChain.transitSpec().withStateDir(stateDir);
        List<CellPort> ports = spec.ports().stream().map(port -> tape.playing()).toList();
        NodeParts twin = new NodeParts(
                spec,
                Store.open(stateDir),
                ports,
                NodeParts.softwareFabric(spec),
                tape::nowNs,
                new OffsetEpochNanoClock());
        AgentRunner journal =
                new AgentRunner(NodeThreads.journalIdleStrategy(), Throwable::printStackTrace, null, twin.journal);
        AgentRunner.startOnThread(journal);
        CallChain chain = new CallChain(inFlight, new SimulatedNetwork.Fittings() {
            @Override
            public CellPort port(NodeSpec node, PortSpec portSpec, CellPort port) {
                return node.name().equals(spec.name()) ? tape.recording(port) : port;
            }
        });
        tape.play(twin);
        rig = new Rig(chain, twin, journal, stateDir);
    }

    @Setup(Level.Invocation)
    public void recordCalls() {
        requireNonNull(rig).chain.run(CALLS);
    }

    @Benchmark
    @OperationsPerInvocation(CALLS)
    public void transit(Totals totals) throws Exception {
        NodeParts twin = requireNonNull(rig).twin;
        long cells = tape.cells();
        long dropped = twin.context.log.dropped();
        long answered = twin.context.counters.get(Counter.CALLS_ANSWERED);
        tape.play(twin);
        if (twin.context.counters.get(Counter.CALLS_ANSWERED) != answered + CALLS) {
            throw new IllegalStateException("the timed node did not complete every call");
        }
        totals.calls += CALLS;
        totals.cells += tape.cells() - cells;
        totals.droppedEvents += twin.context.log.dropped() - dropped;
    }

    @TearDown
    public void stop() {
        Rig stopped = requireNonNull(rig);
        stopped.journal.close();
        stopped.twin.provisioning.close();
        IoUtil.delete(stopped.stateDir.toFile(), true);
        if (!stopped.twin.exchange.usage().equals(Usage.NONE)) {
            throw new IllegalStateException("the timed node still holds " + stopped.twin.exchange.usage());
        }
    }
}
