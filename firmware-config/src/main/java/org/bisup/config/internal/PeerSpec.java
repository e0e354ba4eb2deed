package org.bisup.config.internal;

import java.util.List;

/**
 * A node that this one signals to, over its own links or through transfer points.
 *
 * @param index its place in the file, from 0
 * @param softPvcs whether soft PVCs may cross to and from it
 * @param softPvcEdition 1998 or 1999: the text whose code it uses for the calling soft PVC endpoint
 * @param propagationDelayMs what the hop adds to the propagation delay counter
 * @param maxMessageLength in octets from the message type on; a longer message is segmented
 */
public record PeerSpec(
        int index,
        String name,
        int pointCode,
        List<LinkSpec> links,
        List<Route> routes,
        List<PathSpec> paths,
        boolean softPvcs,
        int softPvcEdition,
        int propagationDelayMs,
        Role role,
        int maxMessageLength) {
    /**
     * A signalling route through a transfer point.
     *
     * @param via the index of a peer that has links
     * @param priority from 1, the most preferred
     */
    public record Route(int via, int priority) {}
}
