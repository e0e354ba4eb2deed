package org.bisup.config.internal;

import java.util.List;

/**
 * Where calls to a range of addresses go.
 *
 * @param prefix digits, in hex for an AESA; empty for the default route
 * @param peers peer indexes, first choice first
 */
public record RouteSpec(Key key, String prefix, List<Integer> peers) {
    /** What the prefix is compared with. */
    public enum Key {
        PREFIX,
        AESA_PREFIX,
        /** The whole network identification must match. */
        TRANSIT_NETWORK
    }
}
