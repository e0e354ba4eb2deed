package org.bisup.stack.internal.mtp3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.agrona.DirectBuffer;
import org.bisup.hal.CellPort;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.internal.mtp3.SignallingLink.Administration;
import org.bisup.stack.internal.support.Counter;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two nodes and a set of two links. {@code -Dmtp3.messages=10000000} gives the long run. */
class ChangeoverTest {
    private static final long SEED = Long.getLong("mtp3.seed", 1);

    private final SignallingNetwork net = new SignallingNetwork(SEED, List.of("ab0", "ab1"), Map.of());
    private final SplittableRandom random = new SplittableRandom(SEED);

    @BeforeEach
    void carryTraffic() {
        net.line("ab0").delayNs(3_000_000);
        net.line("ab1").delayNs(10_000_000);
        net.awaitsLinks();
        net.runs(100);
        net.offers(32);
        net.runs(100);
    }

    @Test
    void numberedMessagesArriveOnceAndInOrderWhateverBefallsOneLink() {
        Runnable everyFault = () -> IntStream.range(0, 5).forEach(this::suffer);
        everyFault.run();
        while (net.a.sent + net.b.sent < Long.getLong("mtp3.messages", 200_000)) {
            net.meter.assertNothingAllocatedBy(everyFault);
        }
        net.meter.assertNothingAllocatedBy(everyFault);
        net.assertNothingLost();
        assertThat(net.a.refused + net.b.refused + net.a.pauses + net.b.pauses).isZero();
        assertThat(net.count("a", Counter.MTP_RETRIEVED)).isPositive();
        assertThat(net.count("a", Counter.CHANGEBACKS)).isGreaterThanOrEqualTo(8);
        assertThat(net.count("a", Counter.CHANGEOVERS_WITHOUT_FSN)).isZero();
        System.out.printf(
                "%d messages, %d changeovers%n", net.a.received + net.b.received, net.count("a", Counter.CHANGEOVERS));
    }

    @Test
    void everyFaultUnderOverloadRefusesMessagesButLosesNone() {
        net.offers(600);
        IntStream.range(0, 5).forEach(this::suffer);
        net.assertNothingLost();
        assertThat(net.a.refused).isPositive();
        assertThat(net.a.pauses + net.b.pauses).isZero();
    }

    private void suffer(int fault) {
        int slc = random.nextInt(2);
        SimulatedLine line = net.line("ab" + slc).delayNs(random.nextLong(20_000_000));
        net.line("ab" + (1 - slc)).lossRatio(1e-4);
        SignallingLink link = link(random.nextBoolean() ? "a" : "b", slc);
        switch (fault) {
            case 0 -> line.cut();
            case 1 -> line.lossRatio(1);
            case 2 -> line.lossRatio(random.nextDouble(0.2)).bitErrorRatio(1e-4);
            case 3 -> link.administer(Administration.OUT_OF_SERVICE, net.network.nowNs());
            default -> {
                line.cut();
                net.runs(1);
                line.restore();
            }
        }
        net.runs(fault == 1 ? 2000 : random.nextInt(1, 1500));
        line.lossRatio(0).bitErrorRatio(0).restore();
        link.administer(Administration.IN_SERVICE, net.network.nowNs());
        net.runs(400);
        net.awaitsLinks();
        // Often too short for the changeback, so that the next fault falls within it.
        net.runs(random.nextInt(25, 60));
    }

    @Test
    void aLinkThatGoesDownAndUpInOneCycleEndsAvailable() {
        carrier(CellPort.Carrier.LOST, CellPort.Carrier.PRESENT);
        net.runs(100);
        net.awaitsLinks();
        net.assertNothingLost();
        assertThat(net.count("a", Counter.CHANGEOVERS)).isEqualTo(1);
    }

    @Test
    void aLinkThatGoesUpAndDownInOneCycleStaysOutOfService() {
        carrier(CellPort.Carrier.LOST);
        net.runs(100);
        carrier(CellPort.Carrier.PRESENT, CellPort.Carrier.LOST);
        net.assertNothingLost();
        assertThat(link("a", 0).state()).isEqualTo(SignallingLink.State.OUT_OF_SERVICE);
    }

    @Test
    void aProcessorOutageIsATimedChangeoverThatRepeatsNothing() {
        link("a", 1).administer(Administration.PROCESSOR_OUTAGE, net.network.nowNs());
        net.runs(2000);
        net.drains();
        assertThat(net.count("a", Counter.CHANGEOVERS_WITHOUT_FSN)).isEqualTo(1);
        assertThat(net.count("b", Counter.CHANGEOVERS_WITHOUT_FSN)).isEqualTo(1);
        // At most what was on the line: three ticks' worth.
        assertThat(net.b.sent - net.a.received).isBetween(0L, 48L);
        link("a", 1).administer(Administration.IN_SERVICE, net.network.nowNs());
        net.awaitsLinks();
    }

    @Test
    void aFullHoldBufferRefusesNewMessagesAndKeepsTheOld() {
        link("a", 1).administer(Administration.PROCESSOR_OUTAGE, net.network.nowNs());
        net.b.perTick = 0;
        net.a.perTick = 400;
        net.runs(700);
        assertThat(net.a.destination.isCongested()).isTrue();
        assertThat(net.a.lastStatus).isEqualTo(UserPart.Status.CONGESTED);
        net.drains();
        assertThat(net.count("a", Counter.MTP_HOLD_BUFFER_FULL))
                .isEqualTo(net.a.refused)
                .isPositive();
        assertThat(net.b.received).isEqualTo(net.a.sent);
    }

    /** At 300 ms the survivor's queue lasts longer than T2, and than T4 and T5 together. */
    @ParameterizedTest
    @CsvSource({"50, 400, 400", "300, 200, 200", "300, 200, 0"})
    void anOverloadedSurvivorLosesNothing(int delayMs, int fromA, int fromB) {
        net.line("ab1").delayNs(delayMs * 1_000_000L);
        net.a.perTick = fromA;
        net.b.perTick = fromB;
        net.runs(2000);
        assertThat(link("a", 1).isCongested()).isTrue();
        net.line("ab0").cut();
        for (int i = 0; i < 150 && link("a", 0).changeover.isUnderWay() == (i > 0); i++) {
            net.runs(100);
        }
        assertThat(link("a", 0).changeover.isUnderWay()).as("still retrieving").isFalse();
        net.runs(1000);
        net.line("ab0").restore();
        net.awaitsLinks();
        net.offers(0);
        net.runs(12_000);
        net.assertNothingLost();
        assertThat(net.a.refused).isPositive();
        for (String node : List.of("a", "b")) {
            assertThat(net.count(node, Counter.CHANGEOVERS_WITHOUT_FSN)).isZero();
            assertThat(net.count(node, Counter.CHANGEBACKS_UNACKNOWLEDGED)).isZero();
        }
    }

    @ParameterizedTest
    @CsvSource({"0, 2400", "32, 20400"})
    void withNoCbaTheTrafficMovesAfterT4AndT5AndLaterOnABusyLink(int perTick, int millis) {
        net.line("ab0").cut();
        net.runs(200);
        net.offers(perTick);
        // A user part that takes the service indicator of management makes "b" deaf to CBD.
        Mtp3 deaf = net.network.node("b").exchange.mtp3;
        deaf.register(0, new DeafUser());
        net.line("ab0").restore();
        net.awaitsLinks();
        net.runs(millis - 300);
        assertThat(net.count("a", Counter.CHANGEBACKS_UNACKNOWLEDGED)).isZero();
        net.runs(600);
        assertThat(net.count("a", Counter.CHANGEBACKS_UNACKNOWLEDGED)).isOne();
        net.assertNothingLost();
    }

    @Test
    void theLastLinkPausesTheUserAndReturnsWithoutProving() {
        net.line("ab0").cut();
        net.line("ab1").cut();
        net.runs(1000);
        assertThat(net.a.pauses).isEqualTo(1);
        net.line("ab0").restore();
        net.runs(100);
        assertThat(net.a.resumes).isEqualTo(2);
        net.drains();
    }

    @Test
    void aNeighbourThatRestartsIsBackWithinFiveSeconds() {
        net.offers(0);
        net.network.restart("b");
        net.runs(5000);
        assertThat(net.a.destination.isAvailable()).isTrue();
        assertThat(net.destination("b", "a").isAvailable()).isTrue();
    }

    private void carrier(CellPort.Carrier... changes) {
        for (CellPort.Carrier change : changes) {
            net.network.node("a").exchange.ports.get(0).onCarrier(change, net.network.nowNs());
        }
    }

    private SignallingLink link(String node, int slc) {
        return net.network.node(node).exchange.mtp3.links().get(slc);
    }

    private static final class DeafUser implements UserPart {
        @Override
        public void onTransfer(Destination origin, int sls, DirectBuffer buffer, int offset, int length, long nowNs) {}

        @Override
        public void onPause(Destination destination, long nowNs) {}

        @Override
        public void onResume(Destination destination, long nowNs) {}

        @Override
        public void onStatus(Destination destination, Status status, long nowNs) {}
    }
}
