package org.bisup.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.contract.Checks.await;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.agrona.CloseHelper;
import org.agrona.IoUtil;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.config.NodeConfig;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.card.Card;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.Node;
import org.bisup.stack.internal.NodeAccess;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.journal.EventListener;
import org.bisup.stack.internal.journal.Kind;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.support.Counter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/**
 * West runs on its own threads, on the card that its file names. The test's thread runs east and west's customer, on
 * the far card.
 */
class NodeOnACardTest {
    private static final String WEST = """
            node = { name = "west", point-code = 1 }
            port = [
              { name = "trunk", type = "card", device = '%1$s', card-port = 2 },
              { name = "customer", type = "card", device = '%1$s', card-port = 0, interface = "uni" },
            ]
            route = [{ prefix = "2", via = ["east"] }]
            access = [{ number = "100", paths = [{ vpci = 10, port = "customer", vpi = 10 }] }]
            [[soft-pvc]]
            name = "office"
            from = { number = "100", vpci = 10, vci = 100 }
            to = { number = "200", vpci = 20, vci = 200 }
            peak-cell-rate = 1_000
            retry-interval = "1s"
            """ + peer("east", 2);
    private static final String EAST = """
            node = { name = "east", point-code = 2 }
            port = [{ name = "trunk", type = "external" }, { name = "customer", type = "external" }]
            access = [{ number = "200", allow-from = ["100"], paths = [{ vpci = 20, port = "customer", vpi = 20 }] }]
            """ + peer("west", 1);

    @RegisterExtension
    final CardSimulator simulator = new CardSimulator();

    private final SimulatedLine eastCustomer = new SimulatedLine(1);
    private final List<String> cardAlarms = new CopyOnWriteArrayList<>();
    private Card far;
    private Node west;
    private Node east;
    private int lastSerial;

    private static String peer(String name, int pointCode) {
        return """
                [[peer]]
                name = "%s"
                point-code = %d
                links = [{ port = "trunk" }]
                paths = [
                  { vpci = 1, port = "trunk", vpi = 1, cell-rate = 10_000 },
                  { vpci = 2, port = "trunk", vpi = 2, cell-rate = 10_000 },
                ]
                [limits]
                connections = 16
                """.formatted(name, pointCode);
    }

    @BeforeEach
    void connect() throws IOException {
        far = simulator.open(simulator.far(), Card.Table.CLEAR, 2, 0);
        east = Node.builder(NodeConfig.parse(EAST, "east"))
                .port("trunk", far.port(0))
                .port("customer", eastCustomer.a())
                .build();
        startWest();
        assertCustomersAreJoined();
    }

    @AfterEach
    void close() {
        CloseHelper.closeAll(west, east);
    }

    @Test
    void aSoftPvcReturnsAfterACardReset() {
        assertThat(simulator.order("reset")).isZero();
        assertCustomersAreJoined();
    }

    @Test
    void aSoftPvcReturnsAfterAStall() {
        simulator.order("stall");
        UnsafeBuffer header =
                new UnsafeBuffer(IoUtil.mapExistingFile(simulator.near().toFile(), "card"));
        await("west tells the driver of the stall", () -> {
            runEast();
            return header.getIntVolatile(136) == 2; // bisup_header.fault is BISUP_STALLED
        });
        simulator.order("resume");
        await("the card is emptied", () -> simulator.order("count") == 0);
        assertCustomersAreJoined();
        await("the alarm clears", () -> cardAlarms.size() == 2);
        assertThat(cardAlarms).containsExactly("raised stalled", "cleared stalled");
        assertThat(count(Counter.CARD_FAULTS)).isOne();
    }

    @Test
    void aCorruptDescriptorIsCounted() {
        simulator.order("spoil-descriptor");
        await("west counts it", () -> {
            runEast();
            return count(Counter.CARD_BAD_DESCRIPTORS) == 1;
        });
        assertThat(cardAlarms).isEmpty();
    }

    private long count(Counter counter) {
        return NodeAccess.partsOf(west).context.counters.get(counter);
    }

    @Test
    void aSoftPvcReturnsAfterTheHostRestarts() throws IOException {
        west.close();
        startWest();
        assertThat(simulator.order("count")).isZero();
        assertCustomersAreJoined();
    }

    private void startWest() throws IOException {
        west = Node.builder(NodeConfig.parse(WEST.formatted(simulator.near()), "west"))
                .build();
        NodeAccess.partsOf(west).journal.listener(new EventListener() {
            @Override
            public void onStateChange(long timeNs, Kind kind, String subject, String state, String reason, int detail) {
                if (subject.equals("card")) {
                    cardAlarms.add(state + " " + reason);
                }
            }
        });
        west.start();
    }

    private void runEast() {
        NodeParts parts = NodeAccess.partsOf(east);
        SimulatedNetwork.invoke(parts.ports);
        SimulatedNetwork.invoke(parts.signalling());
        parts.journal.doWork();
    }

    /** Only cells sent from now on count. */
    private void assertCustomersAreJoined() {
        int serial = ++lastSerial;
        UnsafeBuffer sent = new UnsafeBuffer(new byte[Cell.LENGTH]);
        UnsafeBuffer received = new UnsafeBuffer(new byte[Cell.LENGTH]);
        Cell.putHeader(sent, 0, HeaderFormat.UNI.header(10, 100, 0, 0));
        sent.putInt(Cell.HEADER_LENGTH, serial);
        await("a customer's cell crosses both nodes", () -> {
            long nowNs = System.nanoTime();
            far.port(1).poll(received, 0, 1, nowNs);
            far.port(1).offer(sent, 0, 1, nowNs);
            runEast();
            return eastCustomer.b().poll(received, 0, 1, nowNs) == 1 && received.getInt(Cell.HEADER_LENGTH) == serial;
        });
        assertThat(Cell.header(received, 0)).isEqualTo(HeaderFormat.NNI.header(20, 200, 0, 0));
        assertThat(simulator.order("count")).isOne();
    }
}
