package org.bisup.cli.internal.capture;

/**
 * One direction of one signalling link.
 *
 * @param from the point code of the sender
 * @param to the point code of the receiver
 * @param slc the signalling link code, which tells apart the links between the two
 */
public record Direction(int from, int to, int slc) {
    Direction reverse() {
        return new Direction(to, from, slc);
    }
}
