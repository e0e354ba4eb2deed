package org.bisup.cli.internal.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.agrona.CloseHelper;
import org.bisup.config.ConfigBuilder;
import org.bisup.config.NodeConfig;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.Node;

/** Three nodes in a row on simulated lines, in real time and on the caller's thread. The last answers by itself. */
public final class Chain implements AutoCloseable {
    public static final String CALLING = "15550100";
    public static final String CALLED = "15550199";

    private static final int CELL_RATE = 150_000;

    private final List<Node> nodes = new ArrayList<>();

    public Chain() throws IOException {
        SimulatedLine first = new SimulatedLine(1);
        SimulatedLine second = new SimulatedLine(2);

        ConfigBuilder origin =
                trunk(NodeConfig.builder("origin", 1), "transit", 2).route("1555019", "transit");
        nodes.add(Node.builder(access(origin, CALLING, false))
                .port("transit", first.a())
                .port("customer", new SimulatedLine(3).a())
                .build());

        ConfigBuilder transit = trunk(trunk(NodeConfig.builder("transit", 2), "origin", 1), "destination", 3);
        nodes.add(Node.builder(transit.route("1555019", "destination").build())
                .port("origin", first.b())
                .port("destination", second.a())
                .build());

        ConfigBuilder destination = trunk(NodeConfig.builder("destination", 3), "transit", 2);
        nodes.add(Node.builder(access(destination, CALLED, true))
                .port("transit", second.b())
                .port("customer", new SimulatedLine(4).a())
                .build());
    }

    private static ConfigBuilder trunk(ConfigBuilder node, String peer, int pointCode) {
        return node.port(peer, "simulated")
                .peer(peer, pointCode)
                .link(peer)
                .path(1, peer, 1, CELL_RATE)
                .path(2, peer, 2, CELL_RATE);
    }

    private static NodeConfig access(ConfigBuilder node, String number, boolean autoAnswer) {
        return node.port("customer", "simulated")
                .access(number)
                .with("auto-answer", autoAnswer)
                .path(10, "customer", 10, 2 * CELL_RATE)
                .build();
    }

    public Node origin() {
        return nodes.get(0);
    }

    public int invoke() {
        int work = 0;
        for (int i = 0; i < nodes.size(); i++) {
            work += nodes.get(i).invoke();
        }
        return work;
    }

    @Override
    public void close() {
        CloseHelper.closeAll(nodes);
    }
}
