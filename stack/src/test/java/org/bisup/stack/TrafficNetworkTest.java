package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.MOA;
import static org.bisup.codec.bisup.MessageType.MOD;
import static org.bisup.codec.bisup.MessageType.MOR;
import static org.bisup.codec.bisup.Parameter.ALTERNATIVE_ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.BROADBAND_BEARER_CAPABILITY;
import static org.bisup.codec.bisup.Parameter.MINIMUM_ATM_CELL_RATE;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.Customer;
import org.bisup.stack.testing.Fork;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TrafficNetworkTest {
    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void anyNarrowHopRefusesAModificationOrLowersItEverywhere(int hop) {
        int[] rates = {9000, 9000, 9000, 9000};
        rates[hop] = 1500;
        Fork fork = new Fork(true, rates);
        Fork.Caller caller = fork.dial(iam(0, "300"), null);
        fork.settle();

        caller.sends(of(MOD).rates(2000, 100));
        assertOutcome(fork, caller, MOR, 1000, 500);
        caller.sends(of(MOD).rates(2000, 100).with(MINIMUM_ATM_CELL_RATE, "84 0004b0"));
        assertOutcome(fork, caller, MOA, 1500, 100);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void anyNarrowHopLowersANewCallEverywhere(int hop) {
        int[] rates = {9000, 9000, 9000, 9000};
        rates[hop] = 800;
        Fork fork = new Fork(true, rates);
        assertOutcome(fork, fork.dial(iam(0, "300").with(ALTERNATIVE_ATM_CELL_RATE, "84 0002bc"), null), ANM, 700, 500);
    }

    @ParameterizedTest
    @ValueSource(strings = {"n1", "n2", "n3"})
    void anyFabricRefusesAModificationForAll(String node) {
        Fork fork = new Fork(true, 9000, 9000, 9000, 9000);
        Fork.Caller caller = fork.dial(iam(0, "300"), null);
        fork.settle();

        fork.fabrics.get(node).failing = true;
        caller.sends(of(MOD).rates(2000, 100));
        assertOutcome(fork, caller, MOR, 1000, 500);
    }

    @Test
    void aCellReachesEveryLeafOnChannelsThatTheFarEndsAssigned() {
        Fork fork = new Fork(false, 9000, 9000, 9000, 9000);
        // These use up the channels that the calling ends assign on the way to n3.
        fork.dial(iam(0, "300"), null);
        fork.dial(iam(0, "300"), null);
        fork.settle();
        Fork.Caller first = fork.dial(leaf("300"), null);
        Fork.Caller second = fork.dial(leaf("300"), first);
        fork.dial(leaf("400"), first);
        fork.settle();
        assertThat(path(fork, "n2", "n1", 2).channelsInUse()).isOne();
        assertCopies(fork, second, 2, 1);

        first.hangsUp();
        fork.settle();
        assertCopies(fork, second, 1, 1);
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void randomTrafficNeverOverbooksAllocatesOrLeaks(long seed) {
        Fork fork = new Fork(true, 20_000, 8000, 3000, 7000);
        fork.meter.assertNothingAllocatedBy(() -> {
            Random random = new Random(seed);
            List<Fork.Caller> callers = new ArrayList<>();
            for (int i = 1; i <= 1500; i++) {
                act(fork, callers, random);
                for (int steps = random.nextInt(4); steps > 0; steps--) {
                    fork.network.step();
                    assertWithinCapacity(fork);
                }
                if (i % 50 == 0) {
                    fork.fabrics.values().forEach(fabric -> fabric.failing = false);
                    fork.network.runFor(Duration.ofMillis(250));
                    assertBothEndsAgree(fork);
                }
                if (i == 750) {
                    fork.network.line("n2", "n3").cut();
                    fork.network.runFor(Duration.ofSeconds(3));
                    fork.network.line("n2", "n3").restore();
                    fork.network.runFor(Duration.ofSeconds(10));
                }
            }
            callers.stream().filter(Fork.Caller::isInCall).forEach(Fork.Caller::hangsUp);
            fork.settle();
            fork.network
                    .nodes()
                    .forEach(node -> assertThat(node.exchange.usage()).isEqualTo(Usage.NONE));
            fork.fabrics
                    .values()
                    .forEach(fabric -> assertThat(fabric.crossConnects()).isEmpty());
        });
        for (Counter counter : List.of(
                Counter.CALLS_NEGOTIATED,
                Counter.MODIFICATIONS_ACCEPTED,
                Counter.MODIFICATIONS_REJECTED,
                Counter.FABRIC_REFUSALS)) {
            assertThat(fork.network.node("n2").context.counters.get(counter))
                    .as("%s", counter)
                    .isPositive();
        }
    }

    private static void act(Fork fork, List<Fork.Caller> callers, Random random) {
        callers.removeIf(caller -> !caller.isInCall());
        Fork.Caller any = callers.isEmpty() ? null : callers.get(random.nextInt(callers.size()));
        String number = random.nextBoolean() ? "300" : "400";
        int choice = random.nextInt(100);
        if (any == null || choice < 25) {
            callers.add(fork.dial(randomRates(iam(0, number), random), null));
        } else if (choice < 45) {
            callers.add(fork.dial(leaf(number), any.call().traffic.multipoint ? any : null));
        } else if (choice < 70) {
            any.sends(randomRates(of(MOD), random));
        } else if (choice < 98) {
            any.hangsUp();
        } else {
            fork.fabrics.get("n" + (1 + random.nextInt(4))).failing = true;
        }
    }

    private static Wire randomRates(Wire wire, Random random) {
        wire.rates(random.nextInt(2500), random.nextInt(2500));
        Parameter kind = random.nextBoolean() ? MINIMUM_ATM_CELL_RATE : ALTERNATIVE_ATM_CELL_RATE;
        return random.nextInt(3) == 0 ? wire : wire.with(kind, "84 000064 85 000064");
    }

    private static Wire leaf(String number) {
        return iam(0, number).rates(500, 0).with(BROADBAND_BEARER_CAPABILITY, "80 90 81");
    }

    private static void assertWithinCapacity(Fork fork) {
        for (NodeParts node : fork.network.nodes()) {
            Stream.concat(
                            node.exchange.peers.stream().map(peer -> peer.paths),
                            node.exchange.accesses.values().stream())
                    .flatMap(group -> group.list().stream())
                    .filter(path -> Math.max(path.sendRate(), path.receiveRate()) > path.spec.cellRate()
                            || Math.min(path.sendRate(), path.receiveRate()) < 0)
                    .forEach(path -> fail("%s overbooks %s", node.spec.name(), path.name));
        }
    }

    private static void assertBothEndsAgree(Fork fork) {
        for (String other : List.of("n1", "n3", "n4")) {
            for (int vpci = 1; vpci <= 2; vpci++) {
                VirtualPath near = path(fork, "n2", other, vpci);
                VirtualPath far = path(fork, other, "n2", vpci);
                assertThat(List.of(near.sendRate(), near.receiveRate(), near.channelsInUse()))
                        .as(near.name)
                        .containsExactly(far.receiveRate(), far.sendRate(), far.channelsInUse());
            }
        }
    }

    private static VirtualPath path(Fork fork, String node, String toward, int vpci) {
        return fork.network.node(node).exchange.peers.stream()
                .filter(peer -> peer.spec.name().equals(toward))
                .findFirst()
                .orElseThrow()
                .paths
                .find(vpci);
    }

    private static void assertOutcome(Fork fork, Fork.Caller caller, MessageType heard, int forward, int backward) {
        fork.settle();
        assertThat(caller.lastHeard).isEqualTo(heard);
        for (String node : List.of("n1", "n2", "n3")) {
            assertThat(fork.network.node(node).exchange.usage().cellRate()).isEqualTo(2L * (forward + backward));
            assertThat(fork.fabrics.get(node).crossConnects())
                    .singleElement()
                    .asString()
                    .endsWith(" " + forward + " " + backward);
        }
    }

    private static void assertCopies(Fork fork, Fork.Caller leaf, int atN3, int atN4) {
        new Customer(fork.network, "n1").sends(Customer.cell(10, leaf.channel().vci(), 0, "cafe"));
        assertThat(new Customer(fork.network, "n3").receivesWithin(10)).hasSize(atN3);
        assertThat(new Customer(fork.network, "n4").receivesWithin(10)).hasSize(atN4);
    }
}
