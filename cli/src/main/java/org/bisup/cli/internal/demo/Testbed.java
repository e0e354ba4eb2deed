package org.bisup.cli.internal.demo;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.HdrHistogram.Histogram;
import org.bisup.cli.internal.capture.CaptureWriter;
import org.bisup.cli.internal.capture.Direction;
import org.bisup.cli.internal.capture.Tap;
import org.bisup.config.internal.LinkSpec;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.PeerSpec;
import org.bisup.config.internal.PortSpec;
import org.bisup.hal.CellPort;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.port.PortStatus;
import org.bisup.stack.internal.sim.SimulatedNetwork;

/** A simulated network with instruments on it: a tap on every link, and a meter on the signalling agents. */
final class Testbed implements AutoCloseable {
    static final long LINE_DELAY_NS = TimeUnit.MILLISECONDS.toNanos(1);

    private static final long TICK_NS = TimeUnit.MICROSECONDS.toNanos(50);
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    final SimulatedNetwork network;

    private final List<NodeParts> nodes;
    private long allocatedBytes;

    Testbed(List<NodeSpec> specs, CaptureWriter capture) {
        // Switched off, the counter would read the same every time and so claim a zero.
        THREADS.setThreadAllocatedMemoryEnabled(true);
        network = new SimulatedNetwork(specs, 1, 0, new SimulatedNetwork.Fittings() {
            @Override
            public CellPort port(NodeSpec node, PortSpec spec, CellPort port) {
                return tapped(node, spec, port, capture);
            }
        });
        nodes = network.nodes();
        for (NodeSpec node : specs) {
            for (PortSpec port : node.ports()) {
                network.line(node.name(), port.name()).delayNs(LINE_DELAY_NS).cellRate(port.cellRate());
            }
        }
    }

    /** Steps until the condition holds or the simulated time is up, and returns whether it holds. */
    boolean runUntil(BooleanSupplier condition, Duration limit) {
        long endNs = network.nowNs() + limit.toNanos();
        while (!condition.getAsBoolean()) {
            if (network.nowNs() - endNs >= 0) {
                return false;
            }
            step();
        }
        return true;
    }

    void runFor(Duration duration) {
        runUntil(() -> false, duration);
    }

    /** Returns what the signalling agents have allocated, in every duty cycle since they were built. */
    long allocatedBytes() {
        return allocatedBytes;
    }

    /** Returns the latency of every node's B-ISUP messages, in real nanoseconds. */
    Histogram latency() {
        Histogram all = new Histogram(2);
        nodes.forEach(node -> all.add(node.latency()));
        return all;
    }

    @Override
    public void close() {
        network.close();
    }

    private void step() {
        for (NodeParts node : nodes) {
            SimulatedNetwork.invoke(node.ports);
            long before = THREADS.getCurrentThreadAllocatedBytes();
            SimulatedNetwork.invoke(node.signalling());
            allocatedBytes += THREADS.getCurrentThreadAllocatedBytes() - before;
            node.journal.doWork();
        }
        network.advance(TICK_NS);
    }

    /** Taps each link once, at the end with the lower point code. */
    private static CellPort tapped(NodeSpec node, PortSpec spec, CellPort port, CaptureWriter capture) {
        CellPort tapped = port;
        for (PeerSpec peer : node.peers()) {
            for (LinkSpec link : peer.links()) {
                if (link.port() == spec.index() && node.pointCode() < peer.pointCode()) {
                    Direction outgoing = new Direction(node.pointCode(), peer.pointCode(), link.slc());
                    tapped = new Tap(tapped, PortStatus.format(spec), link.vpi(), link.vci(), outgoing, capture);
                }
            }
        }
        return tapped;
    }
}
