package org.bisup.stack.internal.mtp3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.bisup.stack.internal.support.Counter;
import org.junit.jupiter.api.Test;

/** "a" reaches "b" through the transfer point "s" or else "t", and each of those backs the other up. */
class TransferTest {
    private static final String BOTH = "routes = [{ via = 's' }, { via = 't', priority = 2 }]";

    private final SignallingNetwork net = new SignallingNetwork(
            1,
            List.of("as0", "at0", "bs0", "bt0", "st0"),
            Map.of("a b", BOTH, "b a", BOTH, "s b", "routes = [{ via = 't' }]", "t b", "routes = [{ via = 's' }]"));

    private void carryTraffic() {
        net.runs(2000);
        net.offers(16);
        net.runs(200);
    }

    @Test
    void aRouteThatNeverCameUpCarriesNothing() {
        net.line("as0").lossRatio(1);
        carryTraffic();
        net.assertNothingLost();
        assertThat(net.a.destination.routes())
                .extracting(SignallingRoute::state)
                .containsExactly(SignallingRoute.State.NO_LINK, SignallingRoute.State.AVAILABLE);
        assertThat(net.count("s", Counter.MTP_TRANSFERRED)).isZero();
    }

    @Test
    void trafficLeavesAProhibitedRouteAndReturnsInOrder() {
        net.line("at0").delayNs(50_000_000);
        carryTraffic();
        assertThat(net.count("t", Counter.MTP_TRANSFERRED)).isZero();
        net.meter.assertNothingAllocatedBy(() -> {
            net.line("st0").cut();
            net.line("bs0").cut();
            net.runs(1500);
            assertThat(net.a.destination.routes().get(0).state()).isEqualTo(SignallingRoute.State.PROHIBITED);
            long missing = net.b.missing;
            net.line("bs0").restore();
            net.runs(2000);
            long transferred = net.count("t", Counter.MTP_TRANSFERRED);
            net.runs(200);
            assertThat(net.count("t", Counter.MTP_TRANSFERRED))
                    .isEqualTo(transferred)
                    .isPositive();
            assertThat(net.b.missing).isEqualTo(missing);
        });
        net.drains();
        assertThat(net.a.pauses).isZero();
    }

    @Test
    void aChangeoverToAnotherRouteLosesNothing() {
        SignallingNetwork triangle = new SignallingNetwork(
                1,
                List.of("ab0", "as0", "bs0"),
                Map.of("a b", "routes = [{ via = 's' }]", "b a", "routes = [{ via = 's' }]"));
        triangle.line("ab0").delayNs(20_000_000);
        triangle.runs(2000);
        triangle.offers(16);
        triangle.runs(200);
        triangle.line("ab0").cut();
        triangle.runs(1000);
        triangle.line("ab0").restore();
        triangle.runs(2000);
        triangle.assertNothingLost();
        assertThat(triangle.count("a", Counter.MTP_RETRIEVED)).isPositive();
    }

    @Test
    void routesOfEqualPriorityShareTheLoadAndBackEachOtherUp() {
        String equal = "routes = [{ via = 's' }, { via = 't' }]";
        SignallingNetwork square =
                new SignallingNetwork(1, List.of("as0", "at0", "bs0", "bt0"), Map.of("a b", equal, "b a", equal));
        square.runs(2000);
        square.offers(16);
        square.runs(200);
        square.assertNothingLost();
        assertThat(square.count("s", Counter.MTP_TRANSFERRED))
                .isEqualTo(square.count("t", Counter.MTP_TRANSFERRED))
                .isEqualTo(square.a.sent);

        square.line("as0").cut();
        square.runs(1000);
        square.offers(16);
        square.runs(200);
        square.line("as0").restore();
        square.runs(2000);
        square.assertNothingLost();
    }

    @Test
    void twoTransferPointsDoNotPassMessagesInACircle() {
        carryTraffic();
        net.line("bs0").cut();
        net.runs(100);
        assertThat(net.destination("t", "b").routes().get(1).state()).isEqualTo(SignallingRoute.State.PROHIBITED);
        net.line("bt0").cut();
        net.runs(2000);
        assertThat(net.destination("s", "b").isAvailable()).isFalse();
        assertThat(net.destination("t", "b").isAvailable()).isFalse();
        assertThat(net.a.destination.isAvailable()).isFalse();
    }

    @Test
    void congestionBeyondATransferPointReachesTheUser() {
        carryTraffic();
        net.line("bs0").lossRatio(1);
        net.a.perTick = 200;
        net.runs(1200);
        assertThat(net.a.destination.isCongested()).isFalse();
        assertThat(net.a.lastStatus).isEqualTo(UserPart.Status.CONGESTED);
    }

    @Test
    void aRouteSetTestMendsAProhibitionThatIsWrong() {
        net.runs(2000);
        SignallingRoute route = net.a.destination.routes().get(0);
        route.prohibit(net.network.nowNs());
        net.runs(30_100);
        assertThat(route.state()).isEqualTo(SignallingRoute.State.AVAILABLE);
    }

    @Test
    void aMessageThatCannotBePassedOnDrawsTfp() {
        net.line("st0").cut();
        net.line("bs0").cut();
        net.runs(2000);
        SignallingRoute route = net.a.destination.routes().get(0);
        route.allow();
        net.network.node("a").exchange.mtp3.routing.review(net.network.nowNs());
        net.a.perTick = 1;
        net.runs(1000);
        assertThat(net.count("s", Counter.MTP_DISCARDED)).isPositive();
        assertThat(route.state()).isEqualTo(SignallingRoute.State.PROHIBITED);
    }
}
