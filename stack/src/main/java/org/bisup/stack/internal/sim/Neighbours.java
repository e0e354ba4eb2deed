package org.bisup.stack.internal.sim;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.function.UnaryOperator;
import org.agrona.collections.LongArrayQueue;
import org.bisup.codec.cause.Cause;
import org.bisup.config.ConfigBuilder;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.NodeSpec;
import org.bisup.hal.CellPort;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.CallListener;
import org.bisup.stack.Calls;
import org.bisup.stack.Indication;
import org.bisup.stack.Parameters;
import org.bisup.stack.Result;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.provisioning.Store;
import org.bisup.stack.internal.support.Counter;

/**
 * The two ends of the calls through a transit node that the caller builds and runs. The origin releases each call once
 * it is answered, and the destination answers by itself. Neither keeps a journal.
 */
public final class Neighbours implements CallListener {
    public static final String ORIGIN = "origin";
    public static final String DESTINATION = "destination";
    public static final String CALLING = "15550100";
    public static final String CALLED = "15550199";
    public static final int CUSTOMER_VPCI = 10;

    private static final String TRANSIT = "transit";
    private static final int PATH_CELL_RATE = 150_000;
    private static final int BATCH = 256;

    private final NodeParts origin;
    private final NodeParts destination;
    private final Calls calls;
    private final Parameters setUp = new Parameters().called(CALLED + "F").peakCellRate(1, 1);
    private final Parameters none = new Parameters();
    private final LongArrayQueue toRelease = new LongArrayQueue();
    private final long[] endings = new long[128];
    private long nowNs;
    private int open;

    /** Builds the two nodes on the far ends of the transit node's trunks. */
    public Neighbours(NodeConfig origin, CellPort originTrunk, NodeConfig far, CellPort farTrunk, long startNs) {
        nowNs = startNs;
        this.origin = build(origin, originTrunk, new SimulatedLine(1, 64).a());
        destination = build(far, farTrunk, new SimulatedLine(2, 64).a());
        calls = this.origin.exchange.application.attach();
    }

    public static ConfigBuilder origin() {
        return access(trunk(NodeConfig.builder(ORIGIN, 1), TRANSIT, 2).route(CALLED, TRANSIT), CALLING);
    }

    /** Returns the transit node, with more keys for its {@code [node]} table. Each port has its peer's name. */
    public static ConfigBuilder transit(UnaryOperator<ConfigBuilder> nodeKeys) {
        ConfigBuilder node = nodeKeys.apply(NodeConfig.builder(TRANSIT, 2));
        return trunk(trunk(node, ORIGIN, 1), DESTINATION, 3).route(CALLED, DESTINATION);
    }

    public static ConfigBuilder destination() {
        return access(trunk(NodeConfig.builder(DESTINATION, 3), TRANSIT, 2), CALLED);
    }

    private static ConfigBuilder trunk(ConfigBuilder node, String peer, int pointCode) {
        return node.port(peer, "external")
                .peer(peer, pointCode)
                .link(peer)
                .path(1, peer, 1, PATH_CELL_RATE)
                .path(2, peer, 2, PATH_CELL_RATE);
    }

    private static ConfigBuilder access(ConfigBuilder node, String number) {
        return node.port("customer", "external")
                .access(number)
                .with("auto-answer", true)
                .with("allow-from", List.of(CALLING))
                .path(CUSTOMER_VPCI, "customer", CUSTOMER_VPCI, PATH_CELL_RATE);
    }

    /** Builds a node with no journal, on the time that {@link #step} was last given. */
    public NodeParts build(NodeConfig config, CellPort... ports) {
        NodeSpec spec = NodeSpec.of(config);
        try {
            SwitchFabric fabric = NodeParts.softwareFabric(spec);
            return new NodeParts(spec, Store.open(null), List.of(ports), fabric, () -> nowNs, () -> nowNs);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Asks for one more call, and returns whether the origin took the request. */
    public boolean place() {
        boolean taken = calls.place(CALLING, setUp) != Calls.NO_CALL;
        open += taken ? 1 : 0;
        return taken;
    }

    /** Runs one duty cycle of both nodes, and returns how much work they did. */
    public int step(long timeNs) {
        nowNs = timeNs;
        int work = calls.poll(this, BATCH);
        while (!toRelease.isEmpty()
                && calls.release(toRelease.peekLong(), Cause.NORMAL_CALL_CLEARING, none) != Result.BACK_PRESSURED) {
            toRelease.pollLong();
        }
        return work + step(origin) + step(destination);
    }

    /** Runs one duty cycle of a node's port and signalling agents. */
    public static int step(NodeParts node) {
        return SimulatedNetwork.invoke(node.signalling()) + SimulatedNetwork.invoke(node.ports);
    }

    /** Returns whether both nodes can signal to the transit node. */
    public boolean areLinksUp() {
        return origin.exchange.mtp3.destination(0).isAvailable()
                && destination.exchange.mtp3.destination(0).isAvailable();
    }

    /** Returns how many calls have been placed and have not ended. */
    public int open() {
        return open;
    }

    /** Returns how many calls the origin has seen answered. */
    public long answered() {
        return origin.context.counters.get(Counter.CALLS_ANSWERED);
    }

    /** Returns how many calls have ended with this cause. A call that was answered ends with cause 16. */
    public long endedWith(Cause cause) {
        return endings[cause.value()];
    }

    @Override
    public void onAnswered(Indication call) {
        toRelease.addLong(call.handle());
    }

    @Override
    public void onReleased(Indication call) {
        endings[call.cause()]++;
        open--;
    }

    @Override
    public void onOffered(Indication call) {
        throw new IllegalStateException("no route leads to the origin");
    }
}
