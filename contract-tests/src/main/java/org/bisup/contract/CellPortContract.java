package org.bisup.contract;

import static org.bisup.contract.Checks.await;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Arrays;
import java.util.Random;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.hal.CellPort.Carrier;
import org.bisup.hal.HeaderFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/**
 * The tests of a {@link CellPort}. Before each, join two ports by a clean line with no cross-connects; after it, close
 * them. A port that is looped back to itself will not do.
 */
@Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
public abstract class CellPortContract {
    /** The most cells on the line at once where none may be lost. */
    private static final int WINDOW = 16;

    private static final int FLOOD = 4096;

    /** Buffers are used from an odd place, as the stack's are. */
    private static final int OFFSET = 3;

    private final UnsafeBuffer scratch = new UnsafeBuffer(new byte[WINDOW * Cell.LENGTH]);

    protected CellPortContract() {}

    /** Returns the port under test, the same one throughout a test. */
    protected abstract CellPort port();

    /** Returns the port at the other end of its line. */
    protected abstract CellPort farEnd();

    /** Cuts or mends the line and returns true; by default returns false, which skips the test of carrier. */
    protected boolean setLine(boolean up) {
        return false;
    }

    @Test
    void anIdleLineGivesNoCells() {
        awaitLine();
        assertEquals(0, port().poll(scratch, 0, WINDOW, System.nanoTime()));
        assertEquals(0, port().offer(scratch, 0, 0, System.nanoTime()));
    }

    @Test
    void cellsAreSentWholeOnceAndInOrder() {
        awaitLine();
        assertCarries(port(), farEnd(), cells(2_000), WINDOW);
    }

    @Test
    void cellsAreReceivedWholeOnceAndInOrder() {
        awaitLine();
        assertCarries(farEnd(), port(), cells(2_000), WINDOW);
    }

    @Test
    void aPollTakesNoMoreThanItIsAskedForAndKeepsTheRest() {
        awaitLine();
        assertCarries(farEnd(), port(), cells(100), 3);
    }

    @Test
    void managementCellsReachTheHost() {
        awaitLine();
        UnsafeBuffer cells = cells(4);
        // I.610: segment and end-to-end flows, F4 by VCI and F5 by payload type.
        Cell.putHeader(cells, OFFSET, HeaderFormat.NNI.header(1, 3, 0, 0));
        Cell.putHeader(cells, OFFSET + Cell.LENGTH, HeaderFormat.NNI.header(1, 4, 0, 0));
        Cell.putHeader(cells, OFFSET + 2 * Cell.LENGTH, HeaderFormat.NNI.header(1, 40, 4, 0));
        Cell.putHeader(cells, OFFSET + 3 * Cell.LENGTH, HeaderFormat.NNI.header(1, 40, 5, 0));
        assertCarries(farEnd(), port(), cells, WINDOW);
    }

    @Test
    void aFloodNeverBlocksAndThePortRecovers() {
        awaitLine();
        UnsafeBuffer flood = cells(FLOOD);
        for (int i = 0; i < 4; i++) {
            int taken = port().offer(flood, OFFSET, FLOOD, System.nanoTime());
            assertTrue(taken >= 0 && taken <= FLOOD, "offer returned " + taken);
        }
        UnsafeBuffer marker = cells(1);
        int header = HeaderFormat.NNI.header(2, 99, 0, 0);
        Cell.putHeader(marker, OFFSET, header);
        await("a cell follows the flood", () -> {
            port().offer(marker, OFFSET, 1, System.nanoTime());
            while (farEnd().poll(scratch, 0, 1, System.nanoTime()) == 1) {
                if (Cell.header(scratch, 0) == header) {
                    return true;
                }
            }
            return false;
        });
    }

    @Test
    void aCutLineLosesItsCarrierAndItsCellsUntilItIsMended() {
        awaitLine();
        assumeTrue(setLine(false), "this line cannot be cut");
        await("the carrier is lost", () -> carrierOf(port()) == Carrier.LOST);
        assertEquals(FLOOD, port().offer(cells(FLOOD), OFFSET, FLOOD, System.nanoTime()), "cells taken while down");

        setLine(true);
        awaitLine();
        assertCarries(port(), farEnd(), cells(WINDOW), WINDOW);
    }

    @Test
    void nothingIsAllocated() {
        awaitLine();
        UnsafeBuffer cells = cells(2);
        Checks.assertAllocatesNothing(() -> {
            long nowNs = System.nanoTime();
            port().offer(cells, OFFSET, 2, nowNs);
            farEnd().offer(cells, OFFSET, 2, nowNs);
            carrierOf(port());
            carrierOf(farEnd());
        });
    }

    private void awaitLine() {
        await("the port has no loss of carrier", () -> carrierOf(port()) != Carrier.LOST);
        await("the far end has no loss of carrier", () -> carrierOf(farEnd()) != Carrier.LOST);
    }

    private Carrier carrierOf(CellPort port) {
        port.poll(scratch, 0, WINDOW, System.nanoTime());
        return port.carrier();
    }

    private static void assertCarries(CellPort from, CellPort to, UnsafeBuffer cells, int maxCells) {
        int total = cells.capacity() / Cell.LENGTH;
        byte[] arrived = new byte[cells.capacity() + maxCells * Cell.LENGTH];
        UnsafeBuffer into = new UnsafeBuffer(arrived);
        int[] sent = {0};
        int[] received = {0};
        await(total + " cells have arrived", () -> {
            int count = Math.min(total, received[0] + WINDOW) - sent[0];
            if (count > 0) {
                sent[0] += from.offer(cells, OFFSET + sent[0] * Cell.LENGTH, count, System.nanoTime());
            }
            int polled = to.poll(into, OFFSET + received[0] * Cell.LENGTH, maxCells, System.nanoTime());
            assertTrue(polled >= 0 && polled <= maxCells, "a poll for " + maxCells + " returned " + polled);
            received[0] += polled;
            return received[0] >= total;
        });
        assertArrayEquals(Arrays.copyOf(cells.byteArray(), arrived.length), arrived, "the octets received");
    }

    private static UnsafeBuffer cells(int count) {
        byte[] octets = new byte[OFFSET + count * Cell.LENGTH];
        new Random(count).nextBytes(octets);
        Arrays.fill(octets, 0, OFFSET, (byte) 0);
        UnsafeBuffer cells = new UnsafeBuffer(octets);
        for (int i = 0; i < count; i++) {
            Cell.putHeader(cells, OFFSET + i * Cell.LENGTH, HeaderFormat.NNI.header(0, 5, i % 2, 0));
        }
        return cells;
    }
}
