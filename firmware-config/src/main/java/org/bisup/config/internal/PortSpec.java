package org.bisup.config.internal;

import java.net.InetSocketAddress;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * One ATM interface.
 *
 * @param index its place in the file, from 0
 * @param uni whether cells have the UNI header rather than the NNI one
 * @param local never null for a UDP port
 * @param remote never null for a UDP port
 * @param cellRate of the line, in cells per second
 * @param device the card's file; never null for a card port
 * @param cardPort the card's own number for a card port
 */
public record PortSpec(
        int index,
        String name,
        Type type,
        boolean uni,
        @Nullable InetSocketAddress local,
        @Nullable InetSocketAddress remote,
        int cellsPerDatagram,
        int cellRate,
        @Nullable Path device,
        int cardPort) {

    /** What carries the cells. */
    public enum Type {
        UDP,
        /** A port of a line card with memory-mapped rings. */
        CARD,
        SIMULATED,
        /** Supplied by the embedding program. */
        EXTERNAL
    }
}
