package org.bisup.stack.testing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;

import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.NodeSpec;
import org.bisup.hal.SwitchFabric;
import org.bisup.stack.internal.Exchange;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.call.Party;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.call.TrafficReader;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.sim.SimulatedNetwork;

/**
 * Four real nodes: n1 calls through n2 to the access 300 at n3 and 400 at n4. Each end of a hop assigns one path.
 */
public final class Fork {
    public final SimulatedNetwork network;
    public final AllocationMeter meter = new AllocationMeter();
    public final Map<String, FlakyFabric> fabrics = new HashMap<>();

    private final Exchange origin;

    /** Takes the cell rates of the access 100, the first hop, the second hops and the far accesses. */
    public Fork(boolean flaky, int... rates) {
        List<NodeSpec> specs = List.of(
                node(1, access(100, rates[0]) + trunk(1, 2, rates[1]) + route(3, 2) + route(4, 2)),
                node(
                        2,
                        trunk(2, 1, rates[1])
                                + trunk(2, 3, rates[2])
                                + trunk(2, 4, rates[2])
                                + route(3, 3)
                                + route(4, 4)),
                node(3, access(300, rates[3]) + trunk(3, 2, rates[2])),
                node(4, access(400, rates[3]) + trunk(4, 2, rates[2])));
        network = new SimulatedNetwork(specs, 1, 0, new SimulatedNetwork.Fittings() {
            @Override
            public SwitchFabric fabric(NodeSpec spec, SwitchFabric software) {
                return flaky
                        ? fabrics.computeIfAbsent(spec.name(), name -> new FlakyFabric())
                                .over(software)
                        : software;
            }

            @Override
            public int signal(NodeParts node) {
                return meter.signal(node);
            }
        });
        origin = network.node("n1").exchange;
        network.runFor(Duration.ofSeconds(1));
    }

    private static NodeSpec node(int pointCode, String body) {
        String node = "[node]\nname = 'n%1$d'\npoint-code = %1$d\n[limits]\nconnections = 200\n".formatted(pointCode);
        return NodeSpec.of(NodeConfig.parse(node + body, "fork"));
    }

    /** The addresses only pair the ports: nothing is bound. */
    private static String trunk(int here, int there, int cellRate) {
        return """
                [[port]]
                name = "n%2$d"
                type = "udp"
                local = "127.0.0.1:71%1$d%2$d"
                remote = "127.0.0.1:71%2$d%1$d"
                [[peer]]
                name = "n%2$d"
                point-code = %2$d
                links = [{ port = "n%2$d" }]
                paths = [
                  { vpci = 1, port = "n%2$d", vpi = 1, cell-rate = %3$d, max-vci = 33 },
                  { vpci = 2, port = "n%2$d", vpi = 2, cell-rate = %3$d },
                ]
                """.formatted(here, there, cellRate);
    }

    private static String route(int prefix, int via) {
        return "[[route]]\nprefix = '%d'\nvia = ['n%d']\n".formatted(prefix, via);
    }

    private static String access(int number, int cellRate) {
        return """
                [[port]]
                name = "customer"
                type = "simulated"
                interface = "uni"
                [[access]]
                number = "%d"
                allow-from = ["100"]
                paths = [{ vpci = 10, port = "customer", vpi = 10, cell-rate = %d }]
                """.formatted(number, cellRate);
    }

    public void settle() {
        network.runFor(Duration.ofMillis(20));
    }

    /** Places a call, or adds a leaf to {@code root}'s. One that the access refuses is not in a call. */
    public Caller dial(Wire wire, Caller root) {
        Message iam = message(
                wire.with(CALLING_PARTY_NUMBER, Wire.number("100", 0x13)).with(CALLED_SOFT_PVC_ENDPOINT, "80 00"));
        Traffic traffic = new Traffic();
        assertThat(new TrafficReader().read(iam, traffic)).isNull();
        if (root != null) {
            origin.channels.hold(root.channel());
        }
        Caller caller = new Caller(
                root == null
                        ? origin.channels.assign(origin.accesses.get("100"), traffic, Side.CALLING)
                        : root.channel());
        if (caller.channel() != null) {
            origin.calls.setUp(caller, iam, traffic, network.nowNs());
        }
        return caller;
    }

    private static Message message(Wire wire) {
        byte[] octets = wire.octets();
        Message message = new Message();
        message.wrap(new UnsafeBuffer(octets), 0, octets.length, Edition.ITU_1999);
        return message;
    }

    /** A user at n1. */
    public final class Caller extends Party {
        public MessageType lastHeard;

        Caller(Channel root) {
            channel = root;
        }

        public void sends(Wire wire) {
            origin.calls.relay(this, message(wire), network.nowNs());
        }

        public void hangsUp() {
            origin.calls.release(this, new Release().set(Cause.NORMAL_CALL_CLEARING, Location.USER), network.nowNs());
            origin.channels.release(channel);
        }

        @Override
        protected void onMessage(Message message, long nowNs) {
            lastHeard = message.type();
        }

        @Override
        protected void onRelease(Release release, long nowNs) {
            origin.channels.release(channel);
        }

        @Override
        protected boolean isEndpoint() {
            return true;
        }

        @Override
        public void onPathFailure(long nowNs) {}

        @Override
        public void onReset(long nowNs) {}

        @Override
        protected void onTimeout(long nowNs) {}
    }
}
