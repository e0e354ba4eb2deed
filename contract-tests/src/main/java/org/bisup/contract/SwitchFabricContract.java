package org.bisup.contract;

import static org.bisup.contract.Checks.await;
import static org.bisup.hal.Termination.channel;
import static org.bisup.hal.Termination.path;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.SwitchFabric.Result;
import org.bisup.hal.Termination;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The tests of a {@link SwitchFabric}. Before each, make an empty fabric that is ready for use, with NNI ports 0, 1
 * and 2, no port 1,000, and room for at least three leaves. A change may take a moment to reach the cells.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class SwitchFabricContract {
    private record Entry(long root, long leaf, int forward, int backward) {}

    private static final int PORTS = 3;
    private static final long A = channel(0, 1, 32);
    private static final long B = channel(1, 4095, 65_535);
    private static final long C = channel(2, 3, 34);
    private static final long LISTEN_NS = TimeUnit.MILLISECONDS.toNanos(20);

    private int lastSerial;

    protected SwitchFabricContract() {}

    /** Returns the fabric under test, the same one throughout a test. */
    protected abstract SwitchFabric fabric();

    /** Returns the far end of the line on one of the fabric's ports. */
    protected abstract CellPort farEnd(int port);

    /** Does whatever the port thread must do for the fabric to work. By default, nothing. */
    protected void serve(long nowNs) {}

    @Test
    void aChannelIsSwitchedBothWaysUntilItIsDisconnected() {
        assertEquals(Set.of(), table());
        assertEquals(Result.OK, fabric().connect(A, B, 100, 50));
        assertEquals(Set.of(new Entry(A, B, 100, 50)), table());
        assertSwitches(A, B);
        assertSwitches(B, A);
        assertSwitches(A + 1);

        assertEquals(Result.OK, fabric().disconnect(A, B));
        assertEquals(Set.of(), table());
        assertSwitches(A);
        assertSwitches(B);
    }

    @Test
    void aPathKeepsItsChannels() {
        assertEquals(Result.OK, fabric().connect(path(0, 7), path(1, 8), 100, 100));
        assertSwitches(channel(0, 7, 99), channel(1, 8, 99));
        assertSwitches(channel(1, 8, 40), channel(0, 7, 40));
    }

    @Test
    void anAddedLeafGetsACopyAndSendsNothingBack() {
        assertEquals(Result.OK, fabric().connect(A, B, 100, 50));
        assertEquals(Result.OK, fabric().addLeaf(A, C));
        assertEquals(Set.of(new Entry(A, B, 100, 50), new Entry(A, C, 100, 0)), table());
        assertSwitches(A, B, C);
        assertSwitches(C);
    }

    @Test
    void aRootIsFreeOnlyWhenItsLastLeafHasGone() {
        assertEquals(Result.OK, fabric().connect(A, B, 100, 0));
        assertEquals(Result.OK, fabric().addLeaf(A, C));
        assertEquals(Result.OK, fabric().disconnect(A, B));
        assertSwitches(A, C);
        assertRefused(Result.IN_USE, () -> fabric().connect(A, B, 1, 1));

        assertEquals(Result.OK, fabric().disconnect(A, C));
        assertEquals(Result.OK, fabric().connect(C, A, 1, 1));
    }

    @Test
    void modifyChangesOnlyTheRates() {
        assertEquals(Result.OK, fabric().connect(A, B, 100, 50));
        assertEquals(Result.OK, fabric().modify(A, 200, 70));
        assertEquals(Set.of(new Entry(A, B, 200, 70)), table());
        assertSwitches(A, B);
    }

    @Test
    void anEndBelongsToOneCrossConnect() {
        assertEquals(Result.OK, fabric().connect(A, B, 100, 50));
        assertEquals(Result.OK, fabric().connect(path(0, 7), path(1, 8), 1, 1));
        assertRefused(Result.IN_USE, () -> fabric().connect(A, C, 1, 1));
        assertRefused(Result.IN_USE, () -> fabric().connect(C, B, 1, 1));
        assertRefused(Result.IN_USE, () -> fabric().addLeaf(A, B));
        assertRefused(Result.IN_USE, () -> fabric().connect(path(0, 1), path(2, 9), 1, 1));
        assertRefused(Result.IN_USE, () -> fabric().connect(channel(0, 7, 32), C, 1, 1));
        assertSwitches(A, B);
        assertSwitches(C);
    }

    @Test
    void whatIsNotThereIsNotFound() {
        assertEquals(Result.OK, fabric().connect(A, B, 100, 50));
        assertRefused(Result.NOT_FOUND, () -> fabric().disconnect(A, C));
        assertRefused(Result.NOT_FOUND, () -> fabric().disconnect(B, A));
        assertRefused(Result.NOT_FOUND, () -> fabric().modify(B, 1, 1));
        assertRefused(Result.NOT_FOUND, () -> fabric().addLeaf(C, C + 1));
    }

    @Test
    void endsThatCannotBeJoinedAreInvalid() {
        assertRefused(Result.INVALID, () -> fabric().connect(A, path(1, 8), 1, 1));
        assertRefused(Result.INVALID, () -> fabric().connect(A, channel(1_000, 1, 32), 1, 1));
        assertRefused(Result.INVALID, () -> fabric().connect(A, A, 1, 1));
    }

    @Test
    void nothingIsAllocated() {
        SwitchFabric.Visitor ignore = (root, leaf, forward, backward) -> {};
        Checks.assertAllocatesNothing(() -> {
            fabric().connect(A, B, 100, 50);
            fabric().connect(A, B, 100, 50);
            fabric().addLeaf(A, C);
            fabric().modify(A, 200, 70);
            fabric().list(ignore);
            fabric().disconnect(A, B);
            fabric().disconnect(A, C);
        });
    }

    private void assertRefused(Result expected, Supplier<Result> call) {
        Set<Entry> before = table();
        assertEquals(expected, call.get());
        assertEquals(before, table(), "the table after a refusal");
    }

    private Set<Entry> table() {
        List<Entry> entries = new ArrayList<>();
        assertEquals(
                Result.OK,
                fabric().list((root, leaf, forward, backward) ->
                        entries.add(new Entry(root, leaf, forward, backward))));
        Set<Entry> table = new HashSet<>(entries);
        assertEquals(entries.size(), table.size(), "different entries listed");
        return table;
    }

    /** Checks that a cell sent on one channel comes out once on each of these, given by rising port, and no other. */
    private void assertSwitches(long from, Long... to) {
        await(
                "a cell from %x comes out on %d channels".formatted(from, to.length),
                () -> send(from).equals(List.of(to)));
    }

    private List<Long> send(long from) {
        int serial = ++lastSerial;
        UnsafeBuffer cell = new UnsafeBuffer(new byte[Cell.LENGTH]);
        Cell.putHeader(cell, 0, HeaderFormat.NNI.header(Termination.vpi(from), Termination.vci(from), 1, 1));
        cell.putInt(Cell.HEADER_LENGTH, serial);
        await("the line takes a cell", () -> farEnd(Termination.port(from)).offer(cell, 0, 1, System.nanoTime()) == 1);
        List<Long> arrivals = new ArrayList<>();
        long startNs = System.nanoTime();
        await("the cell has had time to cross", () -> {
            long nowNs = System.nanoTime();
            serve(nowNs);
            for (int port = 0; port < PORTS; port++) {
                while (farEnd(port).poll(cell, 0, 1, nowNs) == 1) {
                    if (cell.getInt(Cell.HEADER_LENGTH) == serial) {
                        arrivals.add(channelOf(port, cell));
                    }
                }
            }
            return nowNs - startNs >= LISTEN_NS;
        });
        return arrivals.stream().sorted().toList();
    }

    private static long channelOf(int port, UnsafeBuffer cell) {
        int header = Cell.header(cell, 0);
        assertTrue(Cell.hasValidHec(cell, 0), "a switched cell has the HEC of its new header");
        assertEquals(1, Cell.payloadType(header), "the payload type of a switched cell");
        assertEquals(1, Cell.clp(header), "the CLP of a switched cell");
        return channel(port, HeaderFormat.NNI.vpi(header), Cell.vci(header));
    }
}
