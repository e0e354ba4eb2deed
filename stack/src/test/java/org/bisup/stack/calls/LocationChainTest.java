package org.bisup.stack.calls;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Message;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.NodeSpec;
import org.bisup.stack.internal.Exchange;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.call.Party;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;

/** Table 4/Q.850: nodes B to O of Figure 4 in a chain, and the location that user A sees of a cause from each. */
class LocationChainTest {
    private static final String NODES = "BCDEFGHIJKLMNO";

    /** One for each two nodes. */
    private static final List<String> ROLES =
            List.of("private", "local", "transit", "international", "transit", "local", "private");

    private static final List<String> LOCATIONS = List.of("U", "LPN", "LN", "TN", "RLN", "RPN", "", "INTL");

    private final SimulatedNetwork network = new SimulatedNetwork(
            IntStream.range(0, NODES.length()).mapToObj(LocationChainTest::node).toList(), 1);

    @Test
    void userASeesTheLocationOfTable4() {
        network.runFor(Duration.ofSeconds(2));

        List<String> seen = IntStream.range(0, NODES.length())
                .mapToObj(index -> NODES.charAt(index) + " " + new UserA().dials(number(index)))
                .toList();

        assertThat(String.join(", ", seen))
                .isEqualTo("B LPN, C LPN, D LN, E LN, F TN, G TN, H INTL, I INTL, J TN, K TN, L RLN, M RLN, N RPN,"
                        + " O RPN");
        assertThat(network.nodes())
                .allSatisfy(node -> assertThat(node.exchange.usage()).isEqualTo(Usage.NONE));
    }

    /** Returns a number that each earlier node passes on, and that this one has no route for. */
    private static String number(int index) {
        return "9".repeat(index) + "0";
    }

    private static NodeSpec node(int index) {
        String toml = """
                [node]
                name = "%s"
                point-code = %d
                role = "%s"
                [limits]
                connections = 16
                """.formatted(NODES.charAt(index), index + 1, ROLES.get(index / 2));
        toml += index > 0 ? trunk(index, index - 1) : """
                [[port]]
                name = "a"
                type = "simulated"
                [[access]]
                number = "100"
                paths = [{ vpci = 1, port = "a", vpi = 1, max-vci = 39 }]
                """;
        if (index + 1 < NODES.length()) {
            toml += trunk(index, index + 1) + """
                    [[route]]
                    prefix = "%s"
                    via = ["%s"]
                    """.formatted("9".repeat(index + 1), NODES.charAt(index + 1));
        }
        return NodeSpec.of(NodeConfig.parse(toml, "chain"));
    }

    /** The addresses only pair the ports: nothing is bound. */
    private static String trunk(int here, int there) {
        return """
                [[port]]
                name = "%1$s"
                type = "udp"
                local = "127.0.0.1:1%2$02d%3$02d"
                remote = "127.0.0.1:1%3$02d%2$02d"
                [[peer]]
                name = "%1$s"
                point-code = %3$d
                role = "%4$s"
                links = [{ port = "%1$s" }]
                paths = [{ vpci = 1, port = "%1$s", vpi = 1, cell-rate = 10_000, max-vci = 39 }]
                """.formatted(NODES.charAt(there), here + 1, there + 1, ROLES.get(there / 2));
    }

    private final class UserA extends Party {
        private final Exchange exchange = network.node("B").exchange;
        private String location = "no release";

        String dials(String number) {
            byte[] octets = Wire.iam(0, number).octets();
            Message iam = new Message();
            iam.wrap(new UnsafeBuffer(octets), 0, octets.length, Edition.ITU_1999);
            Traffic traffic = new Traffic().set(false, 1000, 500);
            channel = exchange.channels.assign(exchange.accesses.get("100"), traffic, Side.CALLING);
            exchange.calls.setUp(this, iam, traffic, network.nowNs());
            network.runFor(Duration.ofMillis(50));
            return location;
        }

        @Override
        protected void onRelease(Release release, long nowNs) {
            location = LOCATIONS.get(release.location());
            exchange.channels.release(channel);
        }

        @Override
        protected boolean isEndpoint() {
            return true;
        }

        @Override
        protected void onMessage(Message message, long nowNs) {}

        @Override
        protected void onTimeout(long nowNs) {}

        @Override
        public void onPathFailure(long nowNs) {}

        @Override
        public void onReset(long nowNs) {}
    }
}
