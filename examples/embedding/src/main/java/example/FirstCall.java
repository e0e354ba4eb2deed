package example;

import java.io.IOException;
import java.util.concurrent.atomic.AtomicLong;
import org.bisup.codec.cause.Cause;
import org.bisup.config.NodeConfig;
import org.bisup.hal.CellPort;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.CallListener;
import org.bisup.stack.Calls;
import org.bisup.stack.Indication;
import org.bisup.stack.Node;
import org.bisup.stack.Parameters;

/** Two nodes on one simulated line. West calls east, raises the rate of the connection, and releases it. */
public final class FirstCall {
    private static final AtomicLong CLOCK = new AtomicLong();

    public static void main(String[] args) throws IOException {
        SimulatedLine line = new SimulatedLine(1);
        try (Node west = node("west", 101, "15550100", "east", 102, line.a());
                Node east = node("east", 102, "15550199", "west", 101, line.b())) {
            User caller = new User("west", west.calls());
            User called = new User("east", east.calls());
            run(west, caller, east, called); // The link aligns.

            Parameters setUp = new Parameters().called("15550199").peakCellRate(1_000, 1_000);
            long call = west.calls().place("15550100", setUp);
            if (call == Calls.NO_CALL) {
                throw new IllegalStateException("not placed: " + west.calls().refusal());
            }
            run(west, caller, east, called);
        }
    }

    private static Node node(String name, int pointCode, String number, String peer, int peerCode, CellPort trunk)
            throws IOException {
        NodeConfig config = NodeConfig.builder(name, pointCode)
                .port("trunk", "external")
                .port("customer", "external")
                .peer(peer, peerCode)
                .link("trunk")
                .path(1, "trunk", 1, 150_000)
                .path(2, "trunk", 2, 150_000)
                .route("1555", peer)
                .access(number)
                .path(10, "customer", 10, 150_000)
                .build();
        return Node.builder(config)
                .port("trunk", trunk)
                .port("customer", new SimulatedLine(2).a())
                .clock(CLOCK::get)
                .build();
    }

    /** Runs everything on this thread, for two seconds of our own clock. */
    private static void run(Node west, User caller, Node east, User called) {
        for (int i = 0; i < 20_000; i++) {
            CLOCK.addAndGet(100_000);
            west.invoke();
            west.calls().poll(caller, 16);
            east.invoke();
            east.calls().poll(called, 16);
        }
    }

    private static final class User implements CallListener {
        private final Parameters parameters = new Parameters();
        private final String name;
        private final Calls calls;

        User(String name, Calls calls) {
            this.name = name;
            this.calls = calls;
        }

        @Override
        public void onOffered(Indication call) {
            System.out.println(name + ": offered on VPCI " + call.vpci() + ", VCI " + call.vci());
            calls.answer(call.handle(), parameters.clear());
        }

        @Override
        public void onAnswered(Indication call) {
            System.out.println(name + ": answered at " + call.forwardPeakCellRate() + " cells/s");
            calls.modify(call.handle(), parameters.clear().peakCellRate(5_000, 1_000));
        }

        @Override
        public void onModifyRequested(Indication call) {
            calls.acceptModification(call.handle(), parameters.clear());
        }

        @Override
        public void onModified(Indication call) {
            System.out.println(name + ": modified to " + call.forwardPeakCellRate() + " cells/s");
            calls.release(call.handle(), Cause.NORMAL_CALL_CLEARING, parameters.clear());
        }

        @Override
        public void onReleased(Indication call) {
            System.out.println(name + ": released with cause " + call.cause());
        }
    }
}
