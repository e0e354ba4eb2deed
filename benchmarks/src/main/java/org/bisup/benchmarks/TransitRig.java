package org.bisup.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import org.agrona.IoUtil;
import org.agrona.concurrent.Agent;
import org.agrona.concurrent.AgentRunner;
import org.agrona.concurrent.IdleStrategy;
import org.agrona.concurrent.OffsetEpochNanoClock;
import org.agrona.concurrent.SystemNanoClock;
import org.bisup.config.ConfigBuilder;
import org.bisup.config.internal.NodeSpec;
import org.bisup.hal.CellPort;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.NodeThreads;
import org.bisup.stack.internal.provisioning.Store;
import org.bisup.stack.internal.sim.Neighbours;
import org.bisup.stack.internal.support.Counter;

/** A transit node with the default limits, in real time, with its journal on a thread and writing to disk. */
final class TransitRig implements AutoCloseable {
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(20);
    private static final long SETTLING_NS = TimeUnit.MILLISECONDS.toNanos(100);

    final NodeParts node;
    final Neighbours ends;

    private final Path stateDir = Files.createTempDirectory("bisup-benchmark");
    private final Semaphore journalMayRun = new Semaphore(1, /* fair= */ true);
    private final AgentRunner journal;

    /** Builds the node between neighbours. {@code fit} may put something around each of the node's two ports. */
    TransitRig(ConfigBuilder origin, UnaryOperator<CellPort> fit) throws IOException {
        SimulatedLine in = new SimulatedLine(1);
        SimulatedLine out = new SimulatedLine(2);
        NodeSpec spec = NodeSpec.of(Neighbours.transit(keys -> keys).build()).withStateDir(stateDir);
        node = new NodeParts(
                spec,
                Store.open(stateDir),
                List.of(fit.apply(in.b()), fit.apply(out.a())),
                NodeParts.softwareFabric(spec),
                SystemNanoClock.INSTANCE,
                new OffsetEpochNanoClock());
        ends = new Neighbours(origin.build(), in.a(), Neighbours.destination().build(), out.b(), System.nanoTime());
        journal = start("journal", NodeThreads.journalIdleStrategy(), () -> {
            journalMayRun.acquireUninterruptibly();
            try {
                return node.journal.doWork();
            } finally {
                journalMayRun.release();
            }
        });
    }

    /** Runs a duty cycle again and again on a thread of its own. */
    static AgentRunner start(String role, IdleStrategy idle, IntSupplier dutyCycle) {
        AgentRunner runner = new AgentRunner(idle, Throwable::printStackTrace, null, new Agent() {
            @Override
            public int doWork() {
                return dutyCycle.getAsInt();
            }

            @Override
            public String roleName() {
                return role;
            }
        });
        AgentRunner.startOnThread(runner);
        return runner;
    }

    /** Repeats a step until the condition holds, and fails if that takes too long. */
    static void repeat(Runnable step, BooleanSupplier until, String otherwise) {
        long startNs = System.nanoTime();
        while (!until.getAsBoolean()) {
            if (System.nanoTime() - startNs > PATIENCE_NS) {
                throw new IllegalStateException(otherwise);
            }
            step.run();
        }
    }

    /** Tries one call at a time until the links are up and one goes through. */
    void awaitService(Runnable nodeStep) {
        Runnable attempt = () -> {
            if (ends.open() == 0) {
                ends.place();
            }
            ends.step(System.nanoTime());
            nodeStep.run();
        };
        repeat(attempt, () -> ends.answered() > 0 && ends.open() == 0, "the links did not come up");
        long quietNs = System.nanoTime() + SETTLING_NS;
        while (System.nanoTime() - quietNs < 0) {
            ends.step(System.nanoTime());
            nodeStep.run();
        }
    }

    /** Runs a measurement while the journal's thread is parked. Events still go into its ring. */
    void withJournalParked(Runnable measurement) {
        journalMayRun.acquireUninterruptibly();
        try {
            measurement.run();
        } finally {
            journalMayRun.release();
        }
    }

    long count(Counter counter) {
        return node.context.counters.get(counter);
    }

    @Override
    public void close() {
        journal.close();
        node.close();
        IoUtil.delete(stateDir.toFile(), true);
    }
}
