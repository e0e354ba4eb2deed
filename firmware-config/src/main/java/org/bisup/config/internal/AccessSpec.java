package org.bisup.config.internal;

import java.util.List;

/**
 * A customer interface, where calls and soft PVCs start and end.
 *
 * @param aesa 40 hex digits, or empty
 * @param allowFrom the calling numbers that may end a soft PVC on any endpoint here
 * @param allow the calling numbers that may end one on some endpoints only
 * @param anyRanges the endpoints for switched calls and for soft PVCs that ask for any; empty for the default
 * @param autoAnswer whether the node itself answers the calls that are not soft PVCs
 */
public record AccessSpec(
        String number,
        String aesa,
        List<String> allowFrom,
        List<Grant> allow,
        List<Range> anyRanges,
        boolean autoAnswer,
        List<PathSpec> paths) {

    /** Endpoints on one path. A path that is switched whole has the one VCI 0. */
    public record Range(int vpci, int minVci, int maxVci) {
        /** Returns every endpoint of a path. */
        public static Range of(PathSpec path) {
            return path.use() == PathSpec.Use.VP
                    ? new Range(path.vpci(), 0, 0)
                    : new Range(path.vpci(), path.minVci(), path.maxVci());
        }

        public boolean contains(int otherVpci, int vci) {
            return vpci == otherVpci && vci >= minVci && vci <= maxVci;
        }
    }

    /** Lets one calling number use a range. */
    public record Grant(String from, Range range) {}

    /** Returns the endpoints that a calling number may use. */
    public List<Range> rangesOf(String caller) {
        return allowFrom.contains(caller)
                ? paths.stream().map(Range::of).toList()
                : allow.stream()
                        .filter(grant -> grant.from.equals(caller))
                        .map(Grant::range)
                        .toList();
    }
}
