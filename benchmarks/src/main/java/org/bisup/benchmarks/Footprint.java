package org.bisup.benchmarks;

import com.sun.management.ThreadMXBean;
import java.lang.management.BufferPoolMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.bisup.config.internal.NodeSpec;
import org.bisup.hal.CellPort;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.provisioning.Store;
import org.bisup.stack.internal.sim.CallChain;

/** The bytes that a transit node takes at start-up. It allocates nothing later, so they are all that it needs. */
record Footprint(double heap, double direct) {
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final int FEW = 1_000;

    /** Returns what each connection adds, software fabric included, between a small node and one that holds these. */
    static Footprint perConnection(int connections) throws Exception {
        // The first node also pays for loading the classes.
        of(FEW);
        Footprint small = of(FEW);
        Footprint large = of(connections);
        int more = connections - FEW;
        return new Footprint((large.heap - small.heap) / more, (large.direct - small.direct) / more);
    }

    double total() {
        return heap + direct;
    }

    private static Footprint of(int connections) throws Exception {
        NodeSpec spec = CallChain.transitSpec(connections);
        List<CellPort> ports =
                spec.ports().stream().map(port -> new SimulatedLine(1).a()).toList();
        long direct = settledDirectMemory();
        long heap = THREADS.getCurrentThreadAllocatedBytes();
        NodeParts node = new NodeParts(spec, Store.open(null), ports, NodeParts.softwareFabric(spec), () -> 0, () -> 0);
        Footprint taken = new Footprint(THREADS.getCurrentThreadAllocatedBytes() - heap, directMemory() - direct);
        node.close();
        return taken;
    }

    /** Waits until earlier buffers have been freed, or that would hide the new ones. */
    private static long settledDirectMemory() throws InterruptedException {
        long before;
        do {
            before = directMemory();
            System.gc();
            Thread.sleep(100);
        } while (directMemory() != before);
        return before;
    }

    private static long directMemory() {
        return ManagementFactory.getPlatformMXBeans(BufferPoolMXBean.class).stream()
                .mapToLong(BufferPoolMXBean::getMemoryUsed)
                .sum();
    }
}
