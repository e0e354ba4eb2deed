package org.bisup.benchmarks;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;
import org.bisup.codec.cause.Cause;
import org.bisup.config.NodeConfig;
import org.bisup.stack.CallListener;
import org.bisup.stack.Calls;
import org.bisup.stack.Indication;
import org.bisup.stack.Node;
import org.bisup.stack.Parameters;
import org.bisup.stack.Result;

/**
 * Two nodes, each with a journal and one loopback UDP socket, that take turns on the caller's thread. West places calls
 * and releases each once east has answered it. It uses only the public API.
 */
final class NodePair implements AutoCloseable {
    static final int IN_FLIGHT = 30;

    private static final InetAddress LOOPBACK = InetAddress.getLoopbackAddress();
    private static final String CALLING_NUMBER = "15550100";
    private static final String CALLED_NUMBER = "15550199";
    private static final int CALL_CELL_RATE = 100;
    private static final int PATH_CELL_RATE = 100_000;
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(30);

    final User west;
    final User east;

    private record Site(String name, int pointCode, String number, int udpPort) {}

    /** Returns once the link is in service. */
    NodePair(Path stateDir, int cellsPerDatagram) throws IOException {
        Site westSite;
        Site eastSite;
        try (DatagramSocket first = new DatagramSocket(0, LOOPBACK);
                DatagramSocket second = new DatagramSocket(0, LOOPBACK)) {
            westSite = new Site("west", 101, CALLING_NUMBER, first.getLocalPort());
            eastSite = new Site("east", 102, CALLED_NUMBER, second.getLocalPort());
        }
        west = new User(config(westSite, eastSite, stateDir, cellsPerDatagram));
        east = new User(config(eastSite, westSite, stateDir, cellsPerDatagram));
        long startNs = System.nanoTime();
        long placed = 0;
        while (east.released == 0) {
            if (west.answered == 0 && west.released == placed) {
                west.place();
                placed++;
            }
            west.takeTurn();
            east.takeTurn();
            checkProgress(startNs);
        }
    }

    /** Completes this many calls. A call is in flight from its IAM until west has read its RLC. */
    void run(int calls) {
        long startNs = System.nanoTime();
        long answered = west.answered;
        long placed = east.released;
        long last = placed + calls;
        while (east.released < last) {
            // The API does not tell of RLC, but east has sent one for each release, and this turn reads them.
            west.takeTurn();
            for (; placed < Math.min(last, east.released + IN_FLIGHT); placed++) {
                west.place();
            }
            west.takeTurn();
            east.takeTurn();
            checkProgress(startNs);
        }
        west.takeTurn();
        if (west.answered != answered + calls) {
            throw new IllegalStateException("not every call was answered");
        }
    }

    @Override
    public void close() {
        CloseHelper.closeAll(west.node, east.node);
    }

    private static void checkProgress(long startNs) {
        if (System.nanoTime() - startNs > PATIENCE_NS) {
            throw new IllegalStateException("the calls have stalled");
        }
    }

    /** The access shares the trunk's port, so that a node has one socket, as a libss7 point has. */
    private static NodeConfig config(Site own, Site peer, Path stateDir, int cellsPerDatagram) {
        return NodeConfig.builder(own.name, own.pointCode)
                .with("state-dir", stateDir.resolve(own.name).toString())
                .port("line", "udp")
                .with("local", "localhost:" + own.udpPort)
                .with("remote", "localhost:" + peer.udpPort)
                .with("cells-per-datagram", cellsPerDatagram)
                .peer(peer.name, peer.pointCode)
                .link("line")
                .path(1, "line", 1, PATH_CELL_RATE)
                .path(2, "line", 2, PATH_CELL_RATE)
                .route(peer.number, peer.name)
                .access(own.number)
                .path(10, "line", 10, PATH_CELL_RATE)
                .build();
    }

    /** A node and its application. */
    static final class User implements CallListener {
        final Node node;

        private final Calls calls;
        private final Parameters parameters = new Parameters();
        private long answered;
        private long released;

        private User(NodeConfig config) throws IOException {
            node = Node.builder(config).build();
            calls = node.calls();
        }

        /** Reads all that has come, and sends all that follows from it. */
        private void takeTurn() {
            int work;
            do {
                work = node.invoke() + calls.poll(this, IN_FLIGHT);
            } while (work > 0);
        }

        private void place() {
            parameters.clear().called(CALLED_NUMBER).peakCellRate(CALL_CELL_RATE, CALL_CELL_RATE);
            if (calls.place(CALLING_NUMBER, parameters) == Calls.NO_CALL) {
                expectAccepted(calls.refusal());
            }
        }

        @Override
        public void onOffered(Indication call) {
            expectAccepted(calls.answer(call.handle(), parameters.clear()));
        }

        @Override
        public void onAnswered(Indication call) {
            answered++;
            expectAccepted(calls.release(call.handle(), Cause.NORMAL_CALL_CLEARING, parameters.clear()));
        }

        @Override
        public void onReleased(Indication call) {
            released++;
        }

        private static void expectAccepted(Result result) {
            if (result != Result.ACCEPTED) {
                throw new IllegalStateException("a request was refused: " + result);
            }
        }
    }
}
