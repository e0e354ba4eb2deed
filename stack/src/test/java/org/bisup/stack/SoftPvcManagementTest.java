package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.Parameter.CALLING_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CAUSE_INDICATORS;
import static org.bisup.stack.testing.Wire.of;

import java.time.Duration;
import java.util.HexFormat;
import java.util.function.Supplier;
import org.bisup.config.internal.Examples;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.SoftPvcText;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.journal.Kind;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.softpvc.CallingEnd;
import org.bisup.stack.internal.softpvc.Change;
import org.bisup.stack.internal.softpvc.History;
import org.bisup.stack.internal.softpvc.Refusal;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.bisup.stack.internal.softpvc.SoftPvc.State;
import org.bisup.stack.testing.AllocationMeter;
import org.bisup.stack.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The table of soft PVCs, as management changes and reads it. */
class SoftPvcManagementTest {
    private final Bench bench = new Bench("[limits]\nconnections = 500\nsoft-pvcs = 4").inService();
    private final CallingEnd pvcs = bench.node.exchange.softPvcs;

    @Test
    void firstAttemptsGoInOrderOfPriority() {
        add(33, "");
        add(34, "priority = 3");
        add(35, "priority = 1");
        add(36, "priority = 3");
        expectsIamsFrom(35, 34, 36, 33);
    }

    @Test
    void aNewPriorityMovesASoftPvcThatAwaitsItsTurn() {
        add(33, "priority = 2");
        Change change = pvcs.prepareChange(add(34, ""), spec(34, "priority = 1"));
        assertThat(pvcs.modify(change, bench.nowNs())).isNull();
        expectsIamsFrom(34, 33);
    }

    @Test
    void aReservationIsSilentAndCancellingItLeavesNothing() {
        SoftPvc pvc = prepare(33, "");
        assertThat(pvcs.reserve(pvc)).isNull();
        assertThat(pvcs.reserve(prepare(33, ""))).isEqualTo(Refusal.CHANNEL_TAKEN);
        assertThat(pvcs.remove(pvc, bench.nowNs())).isEqualTo(Refusal.NOT_ACTIVE);
        assertThat(pvcs.list()).isEmpty();
        bench.waitsSeconds(1);

        pvcs.cancel(pvc);
        pvcs.cancel(pvc);
        bench.assertIdle();

        SoftPvc active = add(33, "");
        pvcs.cancel(active);
        assertThat(pvcs.list()).containsExactly(active);
        expectsIamsFrom(33);
    }

    @Test
    void aFullTableRefusesUntilASlotIsFreed() {
        SoftPvc first = add(33, "");
        add(34, "");
        add(35, "");
        assertThat(pvcs.reserve(prepare(36, ""))).isNull();
        SoftPvc fifth = prepare(37, "");
        assertThat(pvcs.add(fifth)).isEqualTo(Refusal.TABLE_FULL);
        assertThat(bench.node.exchange.accesses.get("500").find(20).isInUse(37)).isFalse();

        pvcs.remove(first, bench.nowNs());
        assertThat(pvcs.add(fifth)).isNull();
        assertThat(pvcs.at(0)).isSameAs(fifth);
        expectsIamsFrom(34, 35, 37);
    }

    @Test
    void aLeafNeedsEveryTrafficKeyOfItsSiblings() {
        String leaf = "multipoint = true\nservice = 'nrt-vbr'\nsustainable-cell-rate = 500\nmaximum-burst-size = ";
        add(33, leaf + "200");
        assertThat(pvcs.add(prepare(33, leaf + "200\nqos-class = 2"))).isEqualTo(Refusal.LEAVES_DIFFER);
        assertThat(pvcs.add(prepare(33, leaf + "201"))).isEqualTo(Refusal.LEAVES_DIFFER);
        assertThat(pvcs.add(prepare(33, leaf + "200"))).isNull();
    }

    @Test
    void discardedSoftPvcsGiveTheirJournalNumbersBack() {
        int before = bench.node.context.log.subject(Kind.LINK, "before");
        for (int vci = 32; vci < 40; vci++) {
            SoftPvc pvc = add(vci, "");
            pvcs.remove(pvc, bench.nowNs());
            pvcs.discard(pvc);
            bench.waitsSeconds(0.1);
            assertThat(bench.events).contains("SOFT_PVC p" + vci + " removed operator");
        }
        // One number for the soft PVC, and one for its alarm.
        assertThat(bench.node.context.log.subject(Kind.LINK, "after")).isBetween(before + 1, before + 2);
    }

    @ParameterizedTest
    @CsvSource({"true, 2, 2", "false, 2, 2", "false, 30, 28"})
    void theLastReleaseKeepsItsDiagnostic(boolean rejected, int octets, int kept) {
        SoftPvc pvc = add(33, "");
        int id = bench.left.expects(IAM).id();
        if (!rejected) {
            bench.left.sends(of(IAA).to(id).from(9));
        }
        bench.left.sends(of(rejected ? IAR : REL).to(id).with(CAUSE_INDICATORS, "83 a5" + "84".repeat(octets)));
        bench.settle();
        assertThat(pvc.lastReleaseCause()).isEqualTo(37);
        assertThat(pvc.lastReleaseLocation()).isEqualTo(3);
        assertThat(diagnostic(pvc)).isEqualTo("84".repeat(kept));

        bench.left.takesAll().stream()
                .filter(message -> message.type == IAM.code())
                .forEach(iam -> bench.left.sends(of(IAR).to(iam.id()).cause(41, 3)));
        bench.settle();
        assertThat(diagnostic(pvc)).isEmpty();
    }

    @Test
    void addingModifyingRestartingAndRemovingAllocateNothing() {
        AllocationMeter meter = new AllocationMeter();
        SimulatedNetwork network = new SimulatedNetwork(Examples.diamond(), 1, 0, meter);
        NodeParts west = network.node("west");
        CallingEnd end = west.exchange.softPvcs;
        String text = "name = 'p'\nfrom = { number = '15550100', vpci = 10, vci = 500 }\nto.number = '15550199'\n";
        SoftPvcSpec slow = SoftPvcText.read(text + "peak-cell-rate = 1000", "test", west.context.spec);
        SoftPvcSpec fast = SoftPvcText.read(text + "peak-cell-rate = 2000", "test", west.context.spec);
        SoftPvcSpec leaf =
                SoftPvcText.read(text + "peak-cell-rate = 1000\nmultipoint = true", "test", west.context.spec);
        network.runFor(Duration.ofSeconds(1));
        meter.assertNothingAllocatedBy(() -> {
            SoftPvc pvc = end.prepare(slow, History.NONE);
            Change change = end.prepareChange(pvc, fast);
            succeeds(meter, network, () -> end.add(pvc));
            succeeds(meter, network, () -> end.modify(change, network.nowNs()));
            assertThat(pvc.agreedForwardPeak()).isEqualTo(2000);
            succeeds(meter, network, () -> end.restart(pvc, network.nowNs()));
            assertThat(pvc.state()).isEqualTo(State.CONNECTED);
            succeeds(meter, network, () -> end.remove(pvc, network.nowNs()));

            SoftPvc one = end.prepare(leaf, History.NONE);
            SoftPvc other = end.prepare(leaf, History.NONE);
            succeeds(meter, network, () -> end.add(one));
            succeeds(meter, network, () -> end.add(other));
            assertThat(other.state()).isEqualTo(State.CONNECTED);
            succeeds(meter, network, () -> end.remove(one, network.nowNs()));
            succeeds(meter, network, () -> end.remove(other, network.nowNs()));
        });
    }

    private static void succeeds(AllocationMeter meter, SimulatedNetwork network, Supplier<Refusal> command) {
        assertThat(meter.count(command)).isNull();
        network.runFor(Duration.ofMillis(100));
    }

    private static String diagnostic(SoftPvc pvc) {
        byte[] octets = new byte[SoftPvc.MAX_DIAGNOSTIC];
        return HexFormat.of().formatHex(octets, 0, pvc.lastReleaseDiagnostic(octets));
    }

    private void expectsIamsFrom(int... vcis) {
        for (int vci : vcis) {
            bench.left.expects(IAM).has(CALLING_SOFT_PVC_ENDPOINT, "80 01 0014 02 %04x".formatted(vci));
        }
        bench.left.expectsNothing();
    }

    private SoftPvc add(int vci, String keys) {
        SoftPvc pvc = prepare(vci, keys);
        assertThat(pvcs.add(pvc)).isNull();
        return pvc;
    }

    private SoftPvc prepare(int vci, String keys) {
        return pvcs.prepare(spec(vci, keys), History.NONE);
    }

    private SoftPvcSpec spec(int vci, String keys) {
        String text = """
                name = "p%1$d"
                from = { number = "500", vpci = 20, vci = %1$d }
                to = { number = "100" }
                peak-cell-rate = 1000
                """.formatted(vci);
        return SoftPvcText.read(text + keys, "test", bench.node.context.spec);
    }
}
