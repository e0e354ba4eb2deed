package org.bisup.benchmarks;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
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

/** A transit node to time, with its journal on a second thread. It repeats what the transit node of a chain did. */
final class Twin implements AutoCloseable {
    /** The calls in one timing. */
    static final int CALLS = 20_000;

    private final Tape tape = new Tape();
    private final Path stateDir = Files.createTempDirectory("bisup-benchmark");
    private final int hold;
    private final NodeParts node;
    private final AgentRunner journal;
    private final CallChain chain;
    private long recorded;

    /** Brings the node into service, and sets up {@code hold} connections. */
    Twin(int inFlight, int hold) throws Exception {
        this.hold = hold;
        NodeSpec plain = CallChain.transitSpec(hold);
        NodeSpec spec = plain.withStateDir(stateDir);
        List<CellPort> ports = spec.ports().stream().map(port -> tape.playing()).toList();
        node = new NodeParts(
                spec,
                Store.open(stateDir),
                ports,
                NodeParts.softwareFabric(spec),
                tape::nowNs,
                new OffsetEpochNanoClock());
        journal = new AgentRunner(NodeThreads.journalIdleStrategy(), Throwable::printStackTrace, null, node.journal);
        AgentRunner.startOnThread(journal);
        chain = new CallChain(inFlight, hold, plain, new SimulatedNetwork.Fittings() {
            @Override
            public CellPort port(NodeSpec owner, PortSpec portSpec, CellPort port) {
                return owner.name().equals(spec.name()) ? tape.recording(port) : port;
            }
        });
        play();
        while (recorded < hold) {
            record((int) Math.min(hold - recorded, CALLS));
            play();
        }
    }

    /** Has the chain produce the cells of this many calls. */
    void record(int calls) {
        chain.run(calls);
        recorded += calls;
    }

    /** Runs the node through the recorded calls. */
    void play() throws Exception {
        tape.play(node);
        if (node.context.counters.get(Counter.CALLS_ANSWERED) != recorded
                || node.exchange.calls.calls() != Math.min(hold, recorded)) {
            throw new IllegalStateException("the timed node did not complete every call");
        }
    }

    long cells() {
        return tape.cells();
    }

    long droppedEvents() {
        return node.context.log.dropped();
    }

    @Override
    public void close() {
        journal.close();
        node.provisioning.close();
        IoUtil.delete(stateDir.toFile(), true);
        Usage usage = node.exchange.usage();
        int channels = 2 * hold;
        if (!usage.equals(new Usage(hold, channels, channels, channels, 2L * channels, hold, 0, 0, 0))) {
            throw new IllegalStateException("the timed node holds " + usage);
        }
    }
}
