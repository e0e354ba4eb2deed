package org.bisup.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.agrona.IoUtil;
import org.bisup.config.internal.NodeSpec;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.sim.CallChain;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.support.Counter;

/**
 * The command behind {@code benchmarks/run --endurance}: calls and failures through a chain, in a JVM that never frees
 * memory. One thread invokes every agent in turn, and charges each with what it allocates.
 */
public final class Endurance implements AutoCloseable {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int ROUNDS = 10;
    private static final int CALLS_PER_ROUND = 1_000_000;
    private static final int HELD = 1_000;
    private static final int MISDIAL_INTERVAL = 50;
    private static final int REFUSAL_INTERVAL = 1_001;
    private static final long RECOVERY_NS = Duration.ofSeconds(30).toNanos();
    private static final long BUSY_STEP_NS = 10_000;
    private static final long IDLE_STEP_NS = 1_000_000;

    /** The bytes that the agents of all three nodes allocated. */
    record Allocated(long signalling, long ports, long journal) {}

    private final CallChain chain;
    private final NodeParts[] nodes;
    private final SimulatedLine[] lines;
    private long placed;
    private long signalling;
    private long ports;
    private long journal;

    /** Builds a chain whose transit node keeps its journal in {@code stateDir}. */
    Endurance(Path stateDir) {
        NodeSpec transit = CallChain.transitSpec(HELD).withStateDir(stateDir);
        chain = new CallChain(64, HELD, transit, new SimulatedNetwork.Fittings() {
            @Override
            public SwitchFabric fabric(NodeSpec node, SwitchFabric fabric) {
                return node.name().equals(transit.name()) ? new RefusingFabric(fabric, REFUSAL_INTERVAL) : fabric;
            }
        });
        nodes = chain.network.nodes().toArray(NodeParts[]::new);
        lines = new SimulatedLine[] {
            chain.network.line("transit", "origin"), chain.network.line("transit", "destination")
        };
    }

    public static void main(String[] args) throws IOException {
        Path stateDir = Files.createTempDirectory("bisup-endurance");
        try (Endurance run = new Endurance(stateDir)) {
            Map<String, Long> before = otherThreads();
            print("%12s %12s %12s %12s %12s", "calls", "signalling", "ports", "journal", "heap used");
            for (int round = 0; round < ROUNDS; round++) {
                Allocated bytes = run.round(CALLS_PER_ROUND);
                long heap = Runtime.getRuntime().totalMemory()
                        - Runtime.getRuntime().freeMemory();
                print("%,12d %,12d %,12d %,12d %,12d", run.placed, bytes.signalling, bytes.ports, bytes.journal, heap);
            }
            otherThreads().forEach((name, bytes) -> {
                print("The thread %s allocated %,d bytes.", name, bytes - before.getOrDefault(name, 0L));
            });
            for (Counter counter : List.of(
                    Counter.CALLS_ANSWERED,
                    Counter.FABRIC_REFUSALS,
                    Counter.CELLS_WITH_BAD_HEC,
                    Counter.LINK_FAILURES)) {
                print("%s at the transit node: %,d", counter, run.count(counter));
            }
            print(
                    "Events that its journal dropped: %,d",
                    run.chain.transit().context.log.dropped());
        } finally {
            IoUtil.delete(stateDir.toFile(), true);
        }
    }

    /** Places the calls. Each trunk in turn loses and damages cells, and is then cut with calls in flight. */
    Allocated round(int calls) {
        signalling = 0;
        ports = 0;
        journal = 0;
        for (SimulatedLine line : lines) {
            place(calls * 4 / 10);
            line.lossRatio(1e-3).bitErrorRatio(1e-5);
            place(calls / 10);
            line.lossRatio(0).bitErrorRatio(0).cut();
            rest();
            line.restore();
            rest();
            for (NodeParts node : nodes) {
                // Reading the usage allocates, so it is left out of every agent's account.
                Usage usage = node.exchange.usage();
                if (!usage.equals(Usage.NONE)) {
                    throw new IllegalStateException("after a cut, " + node.spec.name() + " still holds " + usage);
                }
            }
        }
        return new Allocated(signalling, ports, journal);
    }

    long count(Counter counter) {
        return chain.transit().context.counters.get(counter);
    }

    @Override
    public void close() {
        chain.network.close();
    }

    private void place(int calls) {
        long end = placed + calls;
        while (placed < end) {
            long before = THREADS.getCurrentThreadAllocatedBytes();
            int more = chain.offer((int) (end - placed));
            signalling += THREADS.getCurrentThreadAllocatedBytes() - before;
            for (int i = 0; i < more; i++) {
                if (++placed % MISDIAL_INTERVAL == 0) {
                    chain.misdial();
                }
            }
            step();
        }
    }

    private void rest() {
        long endNs = chain.network.nowNs() + RECOVERY_NS;
        while (chain.network.nowNs() < endNs) {
            step();
        }
    }

    private void step() {
        int work = 0;
        for (NodeParts node : nodes) {
            long start = THREADS.getCurrentThreadAllocatedBytes();
            work += SimulatedNetwork.invoke(node.ports);
            long afterPorts = THREADS.getCurrentThreadAllocatedBytes();
            work += SimulatedNetwork.invoke(node.signalling());
            long afterSignalling = THREADS.getCurrentThreadAllocatedBytes();
            node.journal.doWork();
            ports += afterPorts - start;
            signalling += afterSignalling - afterPorts;
            journal += THREADS.getCurrentThreadAllocatedBytes() - afterSignalling;
        }
        chain.network.advance(work > 0 ? BUSY_STEP_NS : IDLE_STEP_NS);
    }

    private static Map<String, Long> otherThreads() {
        Map<String, Long> bytes = new TreeMap<>();
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (!thread.equals(Thread.currentThread())) {
                bytes.merge(thread.getName(), THREADS.getThreadAllocatedBytes(thread.getId()), Long::sum);
            }
        }
        return bytes;
    }

    private static void print(String format, Object... values) {
        System.out.println(String.format(Locale.ROOT, format, values));
    }
}
