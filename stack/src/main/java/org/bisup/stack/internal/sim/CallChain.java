package org.bisup.stack.internal.sim;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Locale;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.Exchange;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.call.Party;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.softpvc.SoftPvcIam;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;

/** Three nodes in a row. The first places calls through the second to the third, and releases each once answered. */
public final class CallChain {
    private static final String TRANSIT = "transit";
    private static final String CALLING_NUMBER = "15550100";
    private static final String CALLED_NUMBER = "15550199";
    private static final int CELL_RATE = 100;
    private static final int CUSTOMER_VPCI = 10;

    public final SimulatedNetwork network;

    private final Exchange origin;
    private final Context transit;
    private final ArrayDeque<Caller> idle = new ArrayDeque<>();
    private final ArrayDeque<Caller> answered;
    private final int inFlight;
    private final Traffic traffic = new Traffic().set(false, CELL_RATE, CELL_RATE);
    private final Release clearing = new Release().set(Cause.NORMAL_CALL_CLEARING, Location.USER);
    private final Message iam;

    /** Builds the chain and brings it into service. At most {@code inFlight} calls await their answer at once. */
    public CallChain(int inFlight, SimulatedNetwork.Fittings fittings) {
        this.inFlight = inFlight;
        network = new SimulatedNetwork(List.of(origin(), transitSpec(), destination()), 1, 0, fittings);
        origin = network.node("origin").exchange;
        transit = transit().context;
        answered = new ArrayDeque<>(inFlight);
        PathGroup access = requireNonNull(origin.accesses.get(CALLING_NUMBER));
        network.runFor(Duration.ofSeconds(1));
        for (int i = 0; i < inFlight; i++) {
            idle.add(new Caller(access));
        }
        SoftPvcSpec.Endpoint from = new SoftPvcSpec.Endpoint(CALLING_NUMBER, CUSTOMER_VPCI, 100);
        SoftPvcSpec.Endpoint to = new SoftPvcSpec.Endpoint(CALLED_NUMBER, SoftPvcSpec.ABSENT, SoftPvcSpec.ABSENT);
        iam = new SoftPvcIam(transit.spec).build(SoftPvcSpec.of("load", from, to, CELL_RATE, CELL_RATE));
    }

    public NodeParts transit() {
        return network.node(TRANSIT);
    }

    /** Places this many calls, and returns when the last has been released on every hop. */
    public void run(int calls) {
        int placed = 0;
        int quietSteps = 0;
        while (placed < calls || idle.size() < inFlight || quietSteps < 2) {
            placed += offer(calls - placed);
            quietSteps = network.step() == 0 ? quietSteps + 1 : 0;
        }
    }

    /** Releases the answered calls, places up to this many more, and returns how many. It does not step the network. */
    public int offer(int calls) {
        while (!answered.isEmpty()) {
            answered.removeFirst().hangUp();
        }
        int placed = 0;
        for (; placed < calls && !idle.isEmpty(); placed++) {
            idle.removeFirst().dial();
        }
        return placed;
    }

    /** Returns how many calls the transit node has seen answered. */
    public long answered() {
        return transit.counters.get(Counter.CALLS_ANSWERED);
    }

    public static NodeSpec transitSpec() {
        return node(TRANSIT, 2, trunk(2, 1, "origin") + trunk(2, 3, "destination") + route("destination"));
    }

    private static NodeSpec origin() {
        return node("origin", 1, trunk(1, 2, TRANSIT) + route(TRANSIT) + access(CALLING_NUMBER));
    }

    private static NodeSpec destination() {
        return node("destination", 3, trunk(3, 2, TRANSIT) + access(CALLED_NUMBER));
    }

    private static NodeSpec node(String name, int pointCode, String body) {
        String node = "[node]\nname = \"" + name + "\"\npoint-code = " + pointCode + "\n";
        return NodeSpec.of(NodeConfig.parse(node + body, name));
    }

    /** The addresses only pair the ports: nothing is bound. */
    private static String trunk(int here, int there, String peer) {
        return String.format(Locale.ROOT, """
                [[port]]
                name = "%3$s"
                type = "udp"
                local = "127.0.0.1:70%1$d%2$d"
                remote = "127.0.0.1:70%2$d%1$d"
                [[peer]]
                name = "%3$s"
                point-code = %2$d
                links = [{ port = "%3$s" }]
                paths = [
                  { vpci = 1, port = "%3$s", vpi = 1, cell-rate = 150_000 },
                  { vpci = 2, port = "%3$s", vpi = 2, cell-rate = 150_000 },
                ]
                """, here, there, peer);
    }

    private static String route(String via) {
        return "[[route]]\nprefix = \"1555019\"\nvia = [\"" + via + "\"]\n";
    }

    private static String access(String number) {
        return String.format(Locale.ROOT, """
                [[port]]
                name = "customer"
                type = "simulated"
                [[access]]
                number = "%s"
                allow-from = ["%s"]
                paths = [{ vpci = %d, port = "customer", vpi = 10 }]
                """, number, CALLING_NUMBER, CUSTOMER_VPCI);
    }

    private final class Caller extends Party {
        private final PathGroup access;

        Caller(PathGroup access) {
            this.access = access;
        }

        void dial() {
            channel = origin.channels.assign(access, traffic, Side.CALLING);
            origin.calls.setUp(this, iam, traffic, network.nowNs());
        }

        void hangUp() {
            origin.calls.release(this, clearing, network.nowNs());
            onRelease(clearing, network.nowNs());
        }

        @Override
        protected void onMessage(Message answer, long nowNs) {
            answered.addLast(this);
        }

        @Override
        protected void onRelease(Release release, long nowNs) {
            origin.channels.release(requireNonNull(channel));
            idle.addLast(this);
        }

        @Override
        protected boolean isEndpoint() {
            return true;
        }

        @Override
        protected void onTimeout(long nowNs) {}

        @Override
        public void onPathFailure(long nowNs) {}

        @Override
        public void onReset(long nowNs) {}
    }
}
