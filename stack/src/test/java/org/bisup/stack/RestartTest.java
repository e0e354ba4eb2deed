package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.stack.internal.softpvc.SoftPvc.State.CONNECTED;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bisup.config.internal.Examples;
import org.bisup.config.internal.NodeSpec;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.Termination;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.FlakyFabric;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The diamond on fabrics that outlive their nodes: restarts, clean stops, and the alarms that an operator sees. */
class RestartTest implements SimulatedNetwork.Fittings {
    private final Map<String, FlakyFabric> fabrics = new HashMap<>();
    private final SimulatedNetwork network = new SimulatedNetwork(Examples.diamond(), 1, 0, this);
    private NodeParts stopped;

    @Override
    public SwitchFabric fabric(NodeSpec node, SwitchFabric fabric) {
        return fabrics.computeIfAbsent(node.name(), name -> (FlakyFabric) new FlakyFabric().over(fabric));
    }

    @Override
    public int signal(NodeParts node) {
        return node == stopped ? 0 : SimulatedNetwork.invoke(node.signalling());
    }

    @BeforeEach
    void connect() {
        network.runFor(Duration.ofSeconds(1));
        assertAgreement();
    }

    @ParameterizedTest
    @CsvSource({"west, 4", "north, 4", "south, 1", "east, 4"})
    void afterACrashNoFabricHoldsAnOrphan(String node, int orphans) {
        fabrics.get(node).connect(Termination.channel(0, 99, 99), Termination.channel(1, 99, 99), 1, 1);

        network.restart(node);
        network.runFor(Duration.ofSeconds(30));

        assertThat(network.node(node).context.counters.get(Counter.ORPHANS_REMOVED))
                .isEqualTo(orphans);
        assertAgreement();
        assertThat(alarms(node)).isEmpty();
    }

    @Test
    void aTreeAndMoreOrphansThanOneListingNotesAllGo() {
        long root = Termination.channel(0, 99, 32);
        fabrics.get("south").connect(root, Termination.channel(1, 99, 32), 1, 1);
        fabrics.get("south").addLeaf(root, Termination.channel(1, 99, 33));
        for (int vci = 32; vci < 5032; vci++) {
            fabrics.get("south").connect(Termination.channel(0, 98, vci), Termination.channel(1, 98, vci), 1, 1);
        }
        assertThat(fabrics.get("south").crossConnects()).hasSize(5002);

        network.restart("south");
        network.runFor(Duration.ofMillis(20));

        assertThat(fabrics.get("south").crossConnects()).isEmpty();
    }

    @Test
    void aFabricThatRefusesIsAskedAgainUnderAnAlarm() {
        fabrics.get("east").failing = true;
        network.restart("east");
        network.runFor(Duration.ofSeconds(20));
        assertThat(alarms("east")).containsExactly("orphans list-refused");

        fabrics.get("east").failing = false;
        network.runFor(Duration.ofMinutes(2));

        assertThat(alarms("east")).isEmpty();
        assertAgreement();
    }

    @Test
    void aCleanStopEmptiesTheFabricAndThePeersReRouteThoughTheCarrierStays() {
        stopped = network.node("north");
        stopped.signalling().onClose();
        network.runFor(Duration.ofMillis(100));

        assertThat(fabrics.get("north").crossConnects()).isEmpty();
        assertThat(fabrics.get("south").crossConnects()).hasSize(3);
        assertThat(network.node("west").exchange.softPvcs.list()).allMatch(pvc -> pvc.state() == CONNECTED);
    }

    @Test
    void aCutThatLastsRaisesAlarmsAndItsRepairClearsThem() {
        long cutNs = network.nowNs();
        network.line("west", "to-south").cut();
        network.runFor(Duration.ofMillis(1500));
        assertThat(alarms("west")).isEmpty();

        network.runFor(Duration.ofSeconds(2));
        assertThat(alarms("west"))
                .contains("port to-south down", "link south/0 down", "peer south unreachable", "service south/1 failed")
                .allMatch(alarm -> alarm.contains("south"));
        assertThat(network.node("west").context.alarms.raised())
                .allMatch(alarm -> alarm.sinceNs() > cutNs && alarm.sinceNs() < network.nowNs());

        network.line("west", "to-south").restore();
        network.runFor(Duration.ofSeconds(5));
        assertThat(alarms("west")).isEmpty();
    }

    @Test
    void lostEventsRaiseAnAlarmForAMinute() {
        var log = network.node("west").context.log;
        while (log.dropped() == 0) {
            log.stateChange(0, CONNECTED, CONNECTED, 0, network.nowNs());
        }
        network.runFor(Duration.ofSeconds(59));
        assertThat(alarms("west")).containsExactly("journal losing-events");

        network.runFor(Duration.ofSeconds(4));
        assertThat(alarms("west")).isEmpty();
    }

    /** Three soft PVCs, each through one transit node, and in every fabric exactly its node's calls. */
    private void assertAgreement() {
        assertThat(network.node("west").exchange.softPvcs.list()).allMatch(pvc -> pvc.state() == CONNECTED);
        List<Integer> calls = new ArrayList<>();
        for (String name : List.of("west", "east", "north", "south")) {
            Usage usage = network.node(name).exchange.usage();
            assertThat(fabrics.get(name).crossConnects()).as(name).hasSize(usage.calls());
            calls.add(usage.calls());
        }
        assertThat(List.of(calls.get(0), calls.get(1), calls.get(2) + calls.get(3)))
                .containsOnly(3);
    }

    private List<String> alarms(String node) {
        return network.node(node).context.alarms.raised().stream()
                .map(alarm -> alarm.subject() + " " + alarm.reason())
                .toList();
    }
}
