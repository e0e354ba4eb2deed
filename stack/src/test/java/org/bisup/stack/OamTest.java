package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.stack.testing.Customer.cell;

import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.Examples;
import org.bisup.config.internal.NodeSpec;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.internal.Exchange;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.oam.Loopback;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.AllocationMeter;
import org.bisup.stack.testing.Cells;
import org.bisup.stack.testing.Customer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** I.610 in the example network. West's customer has channels on VPI 10, and the whole of VPI 11. */
class OamTest {
    private static final String AIS = "10";
    private static final String RDI = "11";
    private static final String REQUEST = "1801cafef00d" + "ff".repeat(16) + "5a".repeat(16);
    private static final String RESPONSE = "1800" + REQUEST.substring(4);

    /** Building nodes of the default size would take most of each test's time. */
    private static final List<NodeSpec> DIAMOND = Stream.of("west", "north", "south", "east")
            .map(node -> Examples.diamondText(node) + "\n[limits]\nconnections = 16\nsetup-buffer = 65536\n")
            .map(toml -> NodeSpec.of(NodeConfig.parse(toml, "test")).withStateDir(null))
            .toList();

    private final AllocationMeter meter = new AllocationMeter();
    private final SimulatedNetwork network = new SimulatedNetwork(DIAMOND, 1, 0, meter);
    private final Customer west = new Customer(network, "west");
    private final Customer east = new Customer(network, "east");

    @BeforeEach
    void connect() {
        west.receivesWithin(3000);
        assertThat(states()).containsOnly(SoftPvc.State.CONNECTED);
    }

    private List<SoftPvc.State> states() {
        return network.node("west").exchange.softPvcs.list().stream()
                .map(SoftPvc::state)
                .toList();
    }

    private long count(Counter counter) {
        return network.node("west").context.counters.get(counter);
    }

    @ParameterizedTest
    @CsvSource({"west, to-north, true", "west, to-north, false", "north, to-east, true", "north, to-east, false"})
    void aOneWayCutBringsDownBothEnds(String node, String port, boolean forward) {
        SimulatedLine line = network.line(node, port);
        (forward ? line.aToB() : line.bToA()).cut();
        network.runFor(Duration.ofMillis(100));

        assertThat(network.node("south").exchange.usage().calls()).isEqualTo(3);
        assertThat(Cells.pass(network, "west", 10, 100, "east")).containsExactly("20/200");
        assertThat(Cells.pass(network, "west", 11, 77, "east")).containsExactly("21/77");

        line.restore();
        network.runFor(Duration.ofSeconds(10));
        assertThat(network.node("north").exchange.usage()).isEqualTo(Usage.NONE);
        assertThat(network.node("north").exchange.peers.stream().flatMap(peer -> peer.paths.list().stream()))
                .allMatch(VirtualPath::isUsable);
    }

    @Test
    void aSoftPvcSendsAisOnceASecondWhileItIsDown() {
        assertThat(west.receivesWithin(3000)).isEmpty();
        network.line("west", "to-north").cut();
        network.line("west", "to-south").cut();
        for (int second = 0; second < 3; second++) {
            assertThat(west.receivesWithin(1000))
                    .containsExactlyInAnyOrder(cell(10, 100, 5, AIS), cell(10, 101, 5, AIS), cell(11, 4, 0, AIS));
        }

        // The customer's answers must not keep the soft PVCs down, nor its loopback make them seem up.
        west.receivesWithin(200);
        west.sends(cell(11, 4, 0, REQUEST));
        west.sends(cell(10, 100, 5, REQUEST));
        west.sends(cell(11, 4, 0, RDI));
        west.sends(cell(10, 100, 5, RDI));
        assertThat(west.receivesWithin(100)).isEmpty();
        network.line("west", "to-south").restore();
        west.receivesWithin(2000);
        assertThat(states()).containsOnly(SoftPvc.State.CONNECTED);
        assertThat(west.receivesWithin(3000)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 4})
    void aisFailsThePathAndDrawsRdiOnTheSameFlow(int vci) {
        west.sends(cell(10, vci, 0, AIS));

        assertThat(west.receivesWithin(2400))
                .filteredOn(c -> Arrays.equals(c, cell(10, vci, 0, RDI)))
                .hasSize(3);
        assertThat(states())
                .containsExactly(
                        SoftPvc.State.LOWER_LAYER_DOWN, SoftPvc.State.LOWER_LAYER_DOWN, SoftPvc.State.CONNECTED);
        west.receivesWithin(200);
        assertThat(states()).containsOnly(SoftPvc.State.CONNECTED);
        assertThat(west.receivesWithin(2000)).isEmpty();
    }

    @Test
    void aUserCellEndsAisButNotRdi() {
        for (String function : List.of(AIS, RDI)) {
            west.sends(cell(10, 4, 0, function));
            west.receivesWithin(500);
            west.sends(cell(10, 100, 0, "00"));
            west.receivesWithin(100);
            assertThat(states().get(0) == SoftPvc.State.CONNECTED).isEqualTo(function.equals(AIS));
        }
    }

    @Test
    void loopbackIsAnsweredOnlyIfItIsSoundAndForTheEndpoint() {
        byte[] damaged = cell(10, 4, 0, REQUEST);
        damaged[9] ^= 1;
        west.sends(damaged);
        west.sends(cell(10, 4, 0, "1801cafef00d" + "01".repeat(16)));
        west.sends(cell(10, 4, 0, RESPONSE));
        west.sends(cell(99, 4, 0, REQUEST));
        west.sends(cell(10, 3, 0, REQUEST));
        west.sends(cell(10, 4, 0, REQUEST));

        assertThat(west.receivesWithin(10)).containsExactly(cell(10, 3, 0, RESPONSE), cell(10, 4, 0, RESPONSE));
        assertThat(count(Counter.OAM_CELLS_WITH_BAD_CRC)).isOne();
        assertThat(count(Counter.OAM_CELLS_IGNORED)).isEqualTo(2);
    }

    @Test
    void theFlowsOfSwitchedConnectionsPassThrough() {
        west.sends(cell(10, 100, 4, REQUEST));
        west.sends(cell(10, 100, 5, AIS));
        west.sends(cell(11, 3, 0, RDI));
        west.sends(cell(11, 4, 0, REQUEST));

        assertThat(east.receivesWithin(10))
                .containsExactly(
                        cell(20, 200, 4, REQUEST), cell(20, 200, 5, AIS), cell(21, 3, 0, RDI), cell(21, 4, 0, REQUEST));
        assertThat(west.receivesWithin(10)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void aPeersPathCanBeLoopedAndWatched(int vpci) {
        Loopback near = loopback("west", "south", vpci);
        Loopback far = loopback("south", "west", vpci);
        near.begin();
        far.begin();
        assertThat(near.send(false, network.nowNs())).isTrue();
        network.runFor(Duration.ofMillis(10));
        assertThat(List.of(
                        near.returned(),
                        far.arrived(),
                        loopback("south", "west", 2).arrived()))
                .containsExactly(1, 1, 0);

        near.send(true, network.nowNs());
        near.begin();
        network.line("west", "to-south").delayNs(TimeUnit.MILLISECONDS.toNanos(20));
        near.send(true, network.nowNs());
        near.begin();
        near.send(true, network.nowNs());
        network.runFor(Duration.ofMillis(100));
        assertThat(near.returned()).as("answers to earlier checks do not count").isOne();
    }

    private Loopback loopback(String node, String toward, int vpci) {
        Exchange exchange = network.node(node).exchange;
        Peer peer = exchange.peers.stream()
                .filter(p -> p.spec.name().equals(toward))
                .findFirst()
                .orElseThrow();
        return exchange.oam.loopback(peer.paths.find(vpci));
    }

    @Test
    void aFloodIsCutDownAndHidesNothingElse() {
        for (int i = 0; i < 5000; i++) {
            west.sends(cell(10, 4, 0, REQUEST));
        }
        west.sends(cell(10, 4, 0, RDI));

        assertThat(west.receivesWithin(500))
                .filteredOn(c -> Arrays.equals(c, cell(10, 4, 0, RESPONSE)))
                .hasSize(32);
        assertThat(count(Counter.OAM_CELLS_OVER_LIMIT)).isEqualTo(5000 - 32);
        assertThat(count(Counter.CELLS_LOST_AT_RING)).isZero();
        assertThat(states().get(0)).isEqualTo(SoftPvc.State.LOWER_LAYER_DOWN);
    }

    @Test
    void defectsAndLoopbackAllocateNothing() {
        meter.assertNothingAllocatedBy(() -> {
            for (String payload : List.of(REQUEST, RESPONSE, AIS, RDI, "14", "20")) {
                west.sends(cell(10, 4, 0, payload));
            }
            network.line("west", "to-north").aToB().cut();
            west.receivesWithin(4000);
            network.line("west", "to-north").restore();
            west.receivesWithin(6000);
        });
        assertThat(states()).containsOnly(SoftPvc.State.CONNECTED);
    }
}
