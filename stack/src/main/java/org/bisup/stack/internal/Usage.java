package org.bisup.stack.internal;

/**
 * What a node has in use.
 *
 * @param vcis the VCIs, and whole paths, marked as taken on their paths
 * @param cellRate the cells per second booked on all paths, both directions added
 * @param storedOctets of the messages that wait for something
 * @param resets that await their acknowledgement
 */
public record Usage(
        int calls,
        int associations,
        int channels,
        int vcis,
        long cellRate,
        int crossConnects,
        int storedOctets,
        int resets,
        int connectionLinks) {
    /** A node with nothing in use. */
    public static final Usage NONE = new Usage(0, 0, 0, 0, 0, 0, 0, 0, 0);
}
