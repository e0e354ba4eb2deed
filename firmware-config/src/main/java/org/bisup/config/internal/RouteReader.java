package org.bisup.config.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads each {@code [[route]]}. */
final class RouteReader {
    private final Kind<Integer> peers;
    private final Map<String, Integer> claims = new HashMap<>();

    RouteReader(Kind<Integer> peers) {
        this.peers = peers;
    }

    RouteSpec read(Section section) {
        String prefix = section.required("prefix", Kind.PREFIX).orElse("");
        section.claim("prefix", "the prefix " + Words.quote(prefix), claims);
        section.requireSome("via", "peer's name");
        List<Integer> via = section.list("via", peers);
        if (Set.copyOf(via).size() < via.size()) {
            section.reject("via", "a peer is named twice; each must be different");
        }
        return new RouteSpec(prefix, via);
    }
}
