package org.bisup.config.internal;

import java.util.List;

/**
 * An adjacent node.
 *
 * @param index its place in the file, from 0
 * @param softPvcEdition 1998 or 1999: the text whose code it uses for the calling soft PVC endpoint
 * @param propagationDelayMs what the hop adds to the propagation delay counter
 */
public record PeerSpec(
        int index,
        String name,
        int pointCode,
        List<LinkSpec> links,
        List<PathSpec> paths,
        int softPvcEdition,
        int propagationDelayMs) {}
