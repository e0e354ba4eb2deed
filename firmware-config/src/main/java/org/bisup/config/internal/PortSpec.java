package org.bisup.config.internal;

import java.net.InetSocketAddress;
import org.jspecify.annotations.Nullable;

/**
 * One ATM interface.
 *
 * @param index its place in the file, from 0
 * @param uni whether cells have the UNI header rather than the NNI one
 * @param local never null for a UDP port
 * @param remote never null for a UDP port
 * @param cellRate of the line, in cells per second
 */
public record PortSpec(
        int index,
        String name,
        Type type,
        boolean uni,
        @Nullable InetSocketAddress local,
        @Nullable InetSocketAddress remote,
        int cellsPerDatagram,
        int cellRate) {

    /** What carries the cells. */
    public enum Type {
        UDP,
        SIMULATED,
        /** Supplied by the embedding program. */
        EXTERNAL
    }
}
