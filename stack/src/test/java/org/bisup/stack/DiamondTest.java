package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.stack.internal.softpvc.SoftPvc.State.CONNECTED;
import static org.bisup.stack.internal.softpvc.SoftPvc.State.ESTABLISHMENT_IN_PROGRESS;
import static org.bisup.stack.internal.softpvc.SoftPvc.State.LOWER_LAYER_DOWN;

import java.time.Duration;
import java.util.List;
import org.bisup.config.internal.Examples;
import org.bisup.sar.internal.SarCounter;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.Cells;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The example network, end to end. */
class DiamondTest {
    private final SimulatedNetwork network = new SimulatedNetwork(Examples.diamond(), 1);

    @Test
    void softPvcsConnectByTheFirstChoiceAndCarryCellsBothWays() {
        awaitAll(CONNECTED, 1);

        assertCellsPass();
        assertThat(callsAt("north")).isEqualTo(3);
        assertThat(network.node("south").exchange.usage()).isEqualTo(Usage.NONE);
    }

    @ParameterizedTest
    @CsvSource({"west, to-north", "north, to-east"})
    void aCutMovesThemToTheSecondChoice(String node, String port) {
        awaitAll(CONNECTED, 1);

        network.line(node, port).cut();
        network.runFor(Duration.ofMillis(50));

        assertCellsPass();
        assertThat(callsAt("south")).isEqualTo(3);
        assertThat(network.node("north").exchange.usage()).isEqualTo(Usage.NONE);
    }

    @Test
    void aRepairedRouteIsUsedAgain() {
        awaitAll(CONNECTED, 1);
        network.line("west", "to-north").cut();
        network.runFor(Duration.ofSeconds(1));
        network.line("west", "to-north").restore();
        network.runFor(Duration.ofSeconds(2));

        network.line("west", "to-south").cut();
        network.runFor(Duration.ofMillis(50));

        assertCellsPass();
        assertThat(callsAt("north")).isEqualTo(3);
    }

    @Test
    void withItsOwnLinksDownASoftPvcWaitsAndSpendsNoRetries() {
        awaitAll(CONNECTED, 1);
        network.line("west", "to-north").cut();
        network.line("west", "to-south").cut();
        network.runFor(Duration.ofMinutes(1));

        assertThat(softPvcs()).extracting(SoftPvc::state).containsOnly(LOWER_LAYER_DOWN);
        assertThat(softPvcs()).extracting(SoftPvc::retryFailures).containsOnly(0);

        network.line("west", "to-south").restore();
        awaitAll(CONNECTED, 2);
        assertCellsPass();
    }

    @Test
    void aDestinationThatComesUpLateIsATemporaryFailure() {
        network.line("east", "to-north").cut();
        network.line("east", "to-south").cut();
        network.runFor(Duration.ofSeconds(10));

        assertThat(softPvcs()).extracting(SoftPvc::state).containsOnly(ESTABLISHMENT_IN_PROGRESS);
        assertThat(softPvcs()).extracting(SoftPvc::lastReleaseCause).containsOnly(41);

        network.line("east", "to-south").restore();
        awaitAll(CONNECTED, 3);
        assertCellsPass();
    }

    /** The route returns early in a wait, or too late for its link to be ready for the next attempt. */
    @ParameterizedTest
    @ValueSource(ints = {2200, 2})
    void theyHealWithinFiveSecondsOnceBackOffIsAtItsCap(int msBeforeNextTry) {
        awaitAll(CONNECTED, 1);
        network.line("east", "to-north").cut();
        network.line("east", "to-south").cut();
        network.runFor(Duration.ofSeconds(4));
        SoftPvc pvc = softPvcs().get(0);
        int failures = pvc.retryFailures();
        network.runUntil(() -> pvc.retryFailures() > failures, Duration.ofSeconds(4));
        long waitNs = pvc.nextTryInNs(network.nowNs());
        assertThat(waitNs).isBetween(2_240_000_000L, 3_000_000_000L);
        network.runFor(Duration.ofNanos(waitNs).minusMillis(msBeforeNextTry));

        network.line("east", "to-south").restore();

        awaitAll(CONNECTED, 5);
        assertCellsPass();
    }

    @ParameterizedTest
    @ValueSource(strings = {"west", "north", "east"})
    void theNetworkAgreesAgainAfterANodeRestarts(String node) {
        awaitAll(CONNECTED, 1);

        network.restart(node);
        network.runFor(Duration.ofSeconds(8));

        assertThat(softPvcs()).extracting(SoftPvc::state).containsOnly(CONNECTED);
        assertThat(Cells.pass(network, "west", 10, 100, "east")).containsExactly("20/200");
        assertThat(callsAt("north") + callsAt("south")).isEqualTo(3);
        assertThat(callsAt("east")).isEqualTo(3);
    }

    @ParameterizedTest
    @ValueSource(strings = {"west", "east"})
    void aCustomerPortThatFailsTakesItsSoftPvcsDownUntilItReturns(String node) {
        awaitAll(CONNECTED, 1);

        network.line(node, "customer").cut();
        network.runFor(Duration.ofMillis(2500));
        assertThat(network.node("east").exchange.usage()).isEqualTo(Usage.NONE);

        network.line(node, "customer").restore();
        awaitAll(CONNECTED, 2);
        assertCellsPass();
    }

    @Test
    void lossAndBitErrorsDelayThemButNoMore() {
        network.line("west", "to-north").lossRatio(0.02).bitErrorRatio(1e-4);
        network.line("north", "to-east").lossRatio(0.02).bitErrorRatio(1e-4);
        awaitAll(CONNECTED, 10);
        network.runFor(Duration.ofSeconds(60));

        assertThat(softPvcs()).extracting(SoftPvc::state).containsOnly(CONNECTED);
        Context north = network.node("north").context;
        assertThat(north.counters.get(Counter.HEADERS_CORRECTED)).isPositive();
        assertThat(north.sarCounters.get(SarCounter.BAD_CRC)).isPositive();
        assertThat(north.counters.get(Counter.MESSAGES_MALFORMED)).isZero();
    }

    @Test
    void anAnswerLostInACutDoesNotEndTheFirstActivation() {
        network.runUntil(() -> callsAt("east") > 0, Duration.ofSeconds(2));
        network.line("north", "to-east").lossRatio(1);

        awaitAll(CONNECTED, 60);

        assertThat(Cells.pass(network, "west", 10, 100, "east")).containsExactly("20/200");
    }

    private void awaitAll(SoftPvc.State state, int seconds) {
        network.runUntil(() -> softPvcs().stream().allMatch(pvc -> pvc.state() == state), Duration.ofSeconds(seconds));
        assertThat(softPvcs()).extracting(SoftPvc::state).containsOnly(state);
    }

    private void assertCellsPass() {
        assertThat(Cells.pass(network, "west", 10, 100, "east")).containsExactly("20/200");
        assertThat(Cells.pass(network, "east", 20, 200, "west")).containsExactly("10/100");
        assertThat(Cells.pass(network, "west", 10, 101, "east")).containsExactly("20/32784");
        assertThat(Cells.pass(network, "east", 20, 32784, "west")).containsExactly("10/101");
        assertThat(Cells.pass(network, "west", 11, 777, "east")).containsExactly("21/777");
        assertThat(Cells.pass(network, "east", 21, 40, "west")).containsExactly("11/40");
        assertThat(Cells.pass(network, "west", 10, 102, "east")).isEmpty();
    }

    private List<SoftPvc> softPvcs() {
        return network.node("west").exchange.softPvcs.list();
    }

    private int callsAt(String node) {
        return network.node(node).exchange.usage().calls();
    }
}
