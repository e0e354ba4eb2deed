package org.bisup.contract;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.contract.CardSimulator.CELL_SLOTS;
import static org.bisup.contract.CardSimulator.COMMAND_SLOTS;
import static org.bisup.contract.CardSimulator.TABLE_SLOTS;
import static org.bisup.contract.Checks.await;
import static org.bisup.hal.Termination.channel;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort.Carrier;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.SwitchFabric.Result;
import org.bisup.hal.card.Card;
import org.bisup.hal.card.Card.Fault;
import org.bisup.hal.card.Card.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The card runs in real time, but the host's clock moves only when a test moves it. */
class CardFaultsTest {
    private static final long MS = 1_000_000;
    private static final long A = channel(0, 1, 32);
    private static final long B = channel(1, 2, 33);
    private static final long C = channel(1, 2, 34);

    @RegisterExtension
    final CardSimulator simulator = new CardSimulator();

    private final UnsafeBuffer cells = new UnsafeBuffer(new byte[4 * CELL_SLOTS * Cell.LENGTH]);
    private Card card;
    private Card far;
    private SwitchFabric fabric;
    private long nowNs;

    @BeforeEach
    void connect() throws IOException {
        far = simulator.open(simulator.far(), Table.CLEAR, 2, 1);
        open(Table.CLEAR, 2, 1);
        assertThat(fabric.connect(A, B, 100, 50)).isEqualTo(Result.OK);
        assertThat(simulator.order("count")).isOne();
    }

    @Test
    void fullRingsPushBackAndLoseNothing() {
        int[] taken = {0};
        number(4 * CELL_SLOTS);
        await("both rings are full", () -> {
            taken[0] += far.port(0).offer(cells, taken[0] * Cell.LENGTH, CELL_SLOTS + 1, 0);
            return taken[0] >= 2 * CELL_SLOTS;
        });
        assertThat(far.port(0).offer(cells, 0, 1, 0)).isZero();

        assertThat(receive(2 * CELL_SLOTS))
                .isEqualTo(IntStream.range(0, 2 * CELL_SLOTS).boxed().toList());
    }

    @Test
    void aCorruptDescriptorCostsOneCell() {
        simulator.order("spoil-descriptor");
        far.port(0).offer(number(3), 0, 3, 0);

        assertThat(receive(2)).containsExactly(1, 2);
        assertThat(card.badDescriptors()).isOne();
        assertThat(card.lastFault()).isEqualTo(Fault.NONE);
    }

    @Test
    void aFullTableRefusesAtOnce() {
        for (int i = 1; i < TABLE_SLOTS; i++) {
            assertThat(fabric.addLeaf(A, B + i)).isEqualTo(Result.OK);
            assertThat(simulator.order("count")).isEqualTo(i + 1);
        }
        assertThat(fabric.connect(A + 1, A + 2, 1, 1)).isEqualTo(Result.NO_RESOURCES);
    }

    @Test
    void aShortStallFillsTheCommandRingAndLosesNothing() {
        simulator.order("stall");
        for (int i = 1; i <= COMMAND_SLOTS; i++) {
            assertThat(fabric.connect(A + i, B + i, 1, 1)).isEqualTo(Result.OK);
        }
        assertThat(fabric.disconnect(A, B)).isEqualTo(Result.FAILED);
        assertThat(table()).hasSize(COMMAND_SLOTS + 1);
        assertThat(carriersAfter(0)).containsOnly(Carrier.PRESENT);
        assertThat(carriersAfter(999)).containsOnly(Carrier.PRESENT);

        simulator.order("resume");
        assertThat(simulator.order("count")).isEqualTo(COMMAND_SLOTS + 1);
        assertThat(carriersAfter(1)).containsOnly(Carrier.PRESENT);
    }

    @Test
    void aSecondWithoutAHeartbeatIsAStall() {
        simulator.order("stall");
        carriersAfter(0);
        assertOutOfServiceAfter(1_000, Fault.STALLED);
        assertOutOfServiceAfter(60_000, Fault.STALLED);
        Checks.assertAllocatesNothing(() -> {
            card.port(0).poll(cells, 0, 1, nowNs);
            card.port(0).offer(cells, 0, 1, nowNs);
            fabric.connect(A, B, 1, 1);
        });

        simulator.order("resume");
        assertComesBackEmpty();
    }

    @Test
    void aBeatingCardThatIgnoresCommandsIsStalledToo() {
        simulator.order("wedge");
        assertThat(fabric.addLeaf(A, C)).isEqualTo(Result.OK);
        carriersAfter(0);
        simulator.order("count");
        assertOutOfServiceAfter(1_000, Fault.STALLED);

        simulator.order("resume");
        assertComesBackEmpty();
    }

    @Test
    void aPauseOfTheHostIsNotAStall() {
        carriersAfter(0);
        simulator.order("wedge");
        assertThat(fabric.addLeaf(A, C)).isEqualTo(Result.OK);
        assertThat(carriersAfter(60_000)).containsOnly(Carrier.PRESENT);
    }

    @Test
    void aResetLosesEveryCarrierForHalfASecond() {
        simulator.order("reset");
        assertThat(fabric.addLeaf(A, C)).isEqualTo(Result.OK);
        assertOutOfServiceAfter(0, Fault.RESET);
        assertOutOfServiceAfter(499, Fault.RESET);
        assertThat(simulator.order("count"))
                .as("commands from before the reset")
                .isZero();
        assertOutOfServiceAfter(0, Fault.RESET);
        assertComesBackEmpty();
    }

    @Test
    void aSecondResetWhileTheHostIsAskingIsSurvived() {
        simulator.order("reset");
        carriersAfter(0);
        simulator.order("stall");
        carriersAfter(500);
        simulator.order("reset");
        simulator.order("resume");
        assertComesBackEmpty();
    }

    @Test
    void aCardThatComesBackWithAnotherLayoutStaysOutOfService() {
        simulator.order("new-firmware");
        simulator.order("reset");
        for (int i = 0; i < 4; i++) {
            assertOutOfServiceAfter(500, Fault.RESET);
            simulator.order("count");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "receive-index-ahead 2",
                "receive-index-back 2",
                "receive-index-session 2",
                "transmit-index-ahead 2",
                "command-index-ahead"
            })
    void aCorruptIndexEndsTheSession(String order) {
        simulator.order("stall");
        simulator.order(order);
        card.port(0).offer(cells, 0, 1, nowNs);
        fabric.modify(A, 1, 1);
        assertOutOfServiceAfter(0, Fault.BAD_INDEX);
        carriersAfter(500);
        simulator.order("resume");
        assertComesBackEmpty();
    }

    @Test
    void aCommandThatTheCardCannotCarryOutEndsTheSession() {
        simulator.order("refuse-command");
        assertThat(fabric.addLeaf(A, C)).isEqualTo(Result.OK);
        simulator.order("count");
        assertOutOfServiceAfter(0, Fault.COMMAND_FAILED);
        assertComesBackEmpty();
    }

    @Test
    void aRestartedHostListsWhatTheCardHolds() throws IOException {
        fabric.addLeaf(A, C);
        fabric.modify(A, 200, 70);
        fabric.connect(A + 8, B + 8, 5, 6);
        fabric.addLeaf(A + 8, C + 8);
        fabric.disconnect(A + 8, B + 8);
        restart(Table.KEEP, 2, 1);

        assertThat(table())
                .containsExactlyInAnyOrder(
                        List.of(A, B, 200L, 70L), List.of(A, C, 200L, 0L), List.of(A + 8, C + 8, 5L, 0L));
        assertThat(fabric.disconnect(A, B)).isEqualTo(Result.OK);
        assertThat(simulator.order("count")).isEqualTo(2);
    }

    @Test
    void aRestartedHostCanStartFromEmpty() throws IOException {
        restart(Table.CLEAR, 2, 1);
        assertComesBackEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"spoil-table-count", "spoil-table-entry"})
    void aCorruptTableIsEmptied(String order) throws IOException {
        restart(Table.KEEP, 2, 1);
        simulator.order(order);
        assertTableIsRefused();
    }

    @Test
    void aKeptTableThatUsesAnotherPortIsEmptied() throws IOException {
        restart(Table.KEEP, 2, 3);
        assertTableIsRefused();
    }

    private void assertTableIsRefused() {
        assertThat(fabric.modify(A, 1, 1)).isEqualTo(Result.FAILED);
        assertOutOfServiceAfter(0, Fault.BAD_TABLE);
        assertComesBackEmpty();
    }

    private void open(Table table, int... ports) throws IOException {
        card = simulator.open(simulator.near(), table, ports);
        fabric = card.fabric();
    }

    private void restart(Table table, int... ports) throws IOException {
        simulator.order("count");
        card.close();
        assertThat(fabric.modify(A, 1, 1)).isEqualTo(Result.FAILED);
        open(table, ports);
    }

    private void assertOutOfServiceAfter(long ms, Fault fault) {
        assertThat(carriersAfter(ms)).containsOnly(Carrier.LOST);
        assertThat(card.lastFault()).isEqualTo(fault);
        assertThat(fabric.disconnect(A, B)).isEqualTo(Result.FAILED);
        assertThat(card.port(0).offer(cells, 0, 2 * CELL_SLOTS, nowNs)).isEqualTo(2 * CELL_SLOTS);
    }

    private void assertComesBackEmpty() {
        carriersAfter(500);
        await("the card is back", () -> !carriersAfter(0).contains(Carrier.LOST));
        assertThat(table()).isEmpty();
        assertThat(simulator.order("count")).isZero();
        assertThat(fabric.disconnect(A, B)).isEqualTo(Result.NOT_FOUND);
        assertThat(fabric.connect(A, B, 1, 1)).isEqualTo(Result.OK);
        assertThat(simulator.order("count")).isOne();
        far.port(0).offer(number(2), 0, 2, 0);
        assertThat(receive(2)).containsExactly(0, 1);
    }

    private List<Carrier> carriersAfter(long ms) {
        nowNs += ms * MS;
        card.port(0).poll(cells, 0, 0, nowNs);
        card.port(1).poll(cells, 0, 0, nowNs);
        return List.of(card.port(0).carrier(), card.port(1).carrier());
    }

    private List<List<Long>> table() {
        List<List<Long>> table = new ArrayList<>();
        Result result =
                fabric.list((root, leaf, forward, back) -> table.add(List.of(root, leaf, (long) forward, (long) back)));
        assertThat(result).isEqualTo(Result.OK);
        return table;
    }

    private UnsafeBuffer number(int count) {
        for (int i = 0; i < count; i++) {
            Cell.putHeader(cells, i * Cell.LENGTH, HeaderFormat.NNI.header(0, 5, 0, 0));
            cells.putInt(i * Cell.LENGTH + Cell.HEADER_LENGTH, i);
        }
        return cells;
    }

    private List<Integer> receive(int count) {
        List<Integer> numbers = new ArrayList<>();
        await(count + " cells have arrived", () -> {
            if (card.port(0).poll(cells, 0, 1, nowNs) == 1) {
                numbers.add(cells.getInt(Cell.HEADER_LENGTH));
            }
            return numbers.size() == count;
        });
        return numbers;
    }
}
