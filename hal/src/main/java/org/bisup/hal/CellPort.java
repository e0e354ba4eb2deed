package org.bisup.hal;

import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;

/**
 * One ATM interface. Cells are 53 octets, HEC included, and lie back to back in a buffer.
 *
 * <p>One thread, the node's port thread, makes every call. No method blocks or allocates.
 */
public interface CellPort extends AutoCloseable {
    /** What the port knows about its line. */
    enum Carrier {
        PRESENT,
        LOST,
        /** The medium has no carrier to sense, so the port counts as failed when its signalling links have. */
        UNKNOWN
    }

    /**
     * Copies received cells into {@code cells}, oldest first and unchecked.
     *
     * @return how many, at most {@code maxCells}
     */
    int poll(MutableDirectBuffer cells, int offset, int maxCells, long nowNs);

    /**
     * Takes cells for sending. A port whose line is down takes them and loses them.
     *
     * @return how many were taken, from the first on; fewer than {@code count} is back-pressure
     */
    int offer(DirectBuffer cells, int offset, int count, long nowNs);

    /** Returns the state of the line as of the last {@link #poll}. */
    Carrier carrier();

    @Override
    default void close() {}
}
