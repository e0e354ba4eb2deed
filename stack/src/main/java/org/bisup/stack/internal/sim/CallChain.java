package org.bisup.stack.internal.sim;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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

/**
 * Three nodes in a row. The first places calls through the second to the third, and releases each once answered. A
 * chain that holds connections keeps the first ones instead, and then each new one replaces one of them at random.
 */
public final class CallChain {
    private static final String TRANSIT = "transit";
    private static final String CALLING_NUMBER = "15550100";
    private static final String CALLED_NUMBER = "15550199";
    private static final String UNALLOCATED_NUMBER = "15550198";
    private static final int CELL_RATE = 1;
    private static final int CUSTOMER_VPCI = 10;
    private static final int CHANNELS_PER_PATH = 65_504;

    /** Room, beside the connections held, for those being set up and released. */
    private static final int SPARE_CONNECTIONS = 1024;

    public final SimulatedNetwork network;

    private final Exchange origin;
    private final Context transit;
    private final ArrayDeque<Caller> idle = new ArrayDeque<>();
    private final ArrayDeque<Caller> answered;
    private final int inFlight;
    private final Traffic traffic = new Traffic().set(false, CELL_RATE, CELL_RATE);
    private final Release clearing = new Release().set(Cause.NORMAL_CALL_CLEARING, Location.USER);
    private final Message iam;
    private final Message misdialledIam;
    private final Caller[] held;
    private final SplittableRandom random = new SplittableRandom(1);
    private int filled;
    private int toMisdial;

    /** Builds the chain and brings it into service. At most {@code inFlight} calls await their answer at once. */
    public CallChain(int inFlight, SimulatedNetwork.Fittings fittings) {
        this(inFlight, 0, transitSpec(), fittings);
    }

    /** As that, for a chain that holds connections. Its transit node is {@link #transitSpec(int)} or a variant. */
    public CallChain(int inFlight, int hold, NodeSpec transitSpec, SimulatedNetwork.Fittings fittings) {
        this.inFlight = inFlight;
        network = new SimulatedNetwork(List.of(origin(hold), transitSpec, destination(hold)), 1, 0, fittings);
        origin = network.node("origin").exchange;
        transit = transit().context;
        answered = new ArrayDeque<>(inFlight);
        PathGroup access = requireNonNull(origin.accesses.get(CALLING_NUMBER));
        network.runFor(Duration.ofSeconds(1));
        for (int i = 0; i < inFlight; i++) {
            idle.add(new Caller(access));
        }
        held = new Caller[hold];
        Arrays.setAll(held, i -> new Caller(access));
        iam = iamTo(CALLED_NUMBER);
        misdialledIam = iamTo(UNALLOCATED_NUMBER);
    }

    private Message iamTo(String number) {
        SoftPvcSpec.Endpoint from = new SoftPvcSpec.Endpoint(CALLING_NUMBER, CUSTOMER_VPCI, 100);
        SoftPvcSpec.Endpoint to = new SoftPvcSpec.Endpoint(number, SoftPvcSpec.ABSENT, SoftPvcSpec.ABSENT);
        return new SoftPvcIam(transit.spec).build(SoftPvcSpec.of("load", from, to, CELL_RATE, CELL_RATE));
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
            replaceHeld(answered.removeFirst()).hangUp();
        }
        int placed = 0;
        for (; placed < calls && !idle.isEmpty(); placed++) {
            idle.removeFirst().dial();
        }
        return placed;
    }

    /** Makes the next call go to a number that the destination does not have. */
    public void misdial() {
        toMisdial++;
    }

    /** Returns the caller who must hang up now that this one has been answered. */
    private Caller replaceHeld(Caller caller) {
        if (held.length == 0) {
            return caller;
        }
        int place = filled < held.length ? filled++ : random.nextInt(held.length);
        Caller replaced = held[place];
        held[place] = caller;
        return replaced;
    }

    /** Returns how many calls the transit node has seen answered. */
    public long answered() {
        return transit.counters.get(Counter.CALLS_ANSWERED);
    }

    public static NodeSpec transitSpec() {
        return transitSpec(0);
    }

    /** Returns a transit node with the memory and the paths to hold this many connections. */
    public static NodeSpec transitSpec(int hold) {
        return node(
                TRANSIT,
                2,
                hold,
                trunk(2, 1, "origin", hold) + trunk(2, 3, "destination", hold) + route("destination"));
    }

    private static NodeSpec origin(int hold) {
        return node("origin", 1, hold, trunk(1, 2, TRANSIT, hold) + route(TRANSIT) + access(CALLING_NUMBER, hold));
    }

    private static NodeSpec destination(int hold) {
        return node("destination", 3, hold, trunk(3, 2, TRANSIT, hold) + access(CALLED_NUMBER, hold));
    }

    private static NodeSpec node(String name, int pointCode, int hold, String body) {
        String node = "[node]\nname = \"" + name + "\"\npoint-code = " + pointCode + "\n";
        String limits = hold == 0 ? "" : "[limits]\nconnections = " + (hold + SPARE_CONNECTIONS) + "\n";
        return NodeSpec.of(NodeConfig.parse(node + limits + body, name));
    }

    /** The addresses only pair the ports: nothing is bound. */
    private static String trunk(int here, int there, String peer, int hold) {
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
                paths = [%4$s]
                """, here, there, peer, paths(peer, 1, hold));
    }

    private static String route(String via) {
        return "[[route]]\nprefix = \"1555019\"\nvia = [\"" + via + "\"]\n";
    }

    private static String access(String number, int hold) {
        return String.format(Locale.ROOT, """
                [[port]]
                name = "customer"
                type = "simulated"
                [[access]]
                number = "%s"
                allow-from = ["%s"]
                paths = [%s]
                """, number, CALLING_NUMBER, paths("customer", CUSTOMER_VPCI, hold));
    }

    private static String paths(String port, int first, int hold) {
        return IntStream.range(first, first + 2 + hold / CHANNELS_PER_PATH)
                .mapToObj(vpci ->
                        "{ vpci = " + vpci + ", port = '" + port + "', vpi = " + vpci + ", cell-rate = 150_000 }")
                .collect(Collectors.joining(", "));
    }

    private final class Caller extends Party {
        private final PathGroup access;

        /** An answered caller dials again only after hanging up, even if the network has released the call. */
        private boolean offHook;

        Caller(PathGroup access) {
            this.access = access;
        }

        void dial() {
            channel = origin.channels.assign(access, traffic, Side.CALLING);
            Message dialled = toMisdial > 0 ? misdialledIam : iam;
            toMisdial = Math.max(toMisdial - 1, 0);
            origin.calls.setUp(this, dialled, traffic, network.nowNs());
        }

        void hangUp() {
            if (isInCall()) {
                origin.calls.release(this, clearing, network.nowNs());
                origin.channels.release(requireNonNull(channel));
            }
            offHook = false;
            idle.addLast(this);
        }

        @Override
        protected void onMessage(Message answer, long nowNs) {
            offHook = true;
            answered.addLast(this);
        }

        @Override
        protected void onRelease(Release release, long nowNs) {
            origin.channels.release(requireNonNull(channel));
            if (!offHook) {
                idle.addLast(this);
            }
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
