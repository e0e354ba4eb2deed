package org.bisup.benchmarks;

import java.time.Duration;
import java.util.Locale;
import org.HdrHistogram.Histogram;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.sim.CallChain;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** The command behind {@code benchmarks/run --capacity}: what a million connections take, and how they are released. */
public final class Capacity implements SimulatedNetwork.Fittings {
    private static final int CONNECTIONS = 1_000_000;

    private final Histogram cyclesNs = new Histogram(Duration.ofMinutes(1).toNanos(), 2);
    private @Nullable CallChain timed;
    private @Nullable NodeParts transit;

    private Capacity() {}

    public static void main(String[] args) throws Exception {
        Footprint each = Footprint.perConnection(CONNECTIONS);
        System.out.printf(
                Locale.ROOT,
                "A transit connection takes %.0f bytes: %.0f of heap and %.0f of direct memory.%n",
                each.total(),
                each.heap(),
                each.direct());
        new Capacity().cutTrunk();
    }

    private void cutTrunk() {
        CallChain chain = new CallChain(64, CONNECTIONS, CallChain.transitSpec(CONNECTIONS), this);
        chain.run(CONNECTIONS);
        NodeParts node = chain.transit();
        int held = node.exchange.calls.calls();
        // Start-up leaves the young generation full of what will live for ever, and this measures no collection.
        System.gc();
        timed = chain;
        transit = node;
        chain.network.line("transit", "destination").cut();
        long startNs = chain.network.nowNs();
        chain.network.runUntil(() -> node.exchange.calls.calls() == 0, Duration.ofMinutes(1));
        double seconds = (chain.network.nowNs() - startNs) / 1e9;
        timed = null;
        chain.network.runFor(Duration.ofSeconds(10));
        System.out.printf(
                Locale.ROOT,
                "A cut released %,d connections in %.1f s and %,d duty cycles.%n"
                        + "The median cycle took %,d us, the 99.9th percentile %,d us, and the longest %,d us.%n",
                held,
                seconds,
                cyclesNs.getTotalCount(),
                cyclesNs.getValueAtPercentile(50) / 1000,
                cyclesNs.getValueAtPercentile(99.9) / 1000,
                cyclesNs.getMaxValue() / 1000);
        if (held != CONNECTIONS
                || chain.network.node("origin").context.counters.get(Counter.LINK_FAILURES) > 0
                || !node.exchange.usage().equals(Usage.NONE)) {
            throw new IllegalStateException("the other link failed, or something is left: " + node.exchange.usage());
        }
        System.out.println("The other link stayed up, and nothing is left.");
    }

    /** The network's clock moves by the time that the cycle really took, so a long one would fail the other link. */
    @Override
    public int signal(NodeParts node) {
        long startNs = System.nanoTime();
        int work = SimulatedNetwork.invoke(node.signalling());
        if (timed != null && node == transit) {
            long tookNs = System.nanoTime() - startNs;
            cyclesNs.recordValue(tookNs);
            timed.network.advance(tookNs);
        }
        return work;
    }
}
