package org.bisup.cli.internal.capture;

import org.bisup.codec.mtp3.Mtp3Header;
import org.jspecify.annotations.Nullable;

/**
 * One direction of one signalling link.
 *
 * @param from the point code of the sender
 * @param to the point code of the receiver
 * @param slc the signalling link code, which tells apart the links between the two
 */
public record Direction(int from, int to, int slc) {
    /** Returns null for the identifiers of a real capture card, whose host is a MAC address. */
    static @Nullable Direction ofHost(long host) {
        int from = (int) (host >>> 24) & 0xFFFFFF;
        int to = (int) host & 0xFFFFFF;
        boolean ours = from != to && Math.max(from, to) <= Mtp3Header.MAX_POINT_CODE;
        return ours ? new Direction(from, to, (int) (host >>> 48)) : null;
    }

    /** Returns the 56 bits of an ERF Host ID extension header. */
    long host() {
        return (long) slc << 48 | (long) from << 24 | to;
    }

    Direction reverse() {
        return new Direction(to, from, slc);
    }
}
