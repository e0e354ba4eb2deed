package org.bisup.stack.internal.support;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** Every alarm of a node. Any thread but the signalling thread may list the raised ones, even if that one is stuck. */
public final class Alarms {
    /** An alarm that stands. {@code sinceNs} is on the node's clock. */
    public record Raised(String subject, String reason, long sinceNs) {}

    private final Set<Alarm> all = ConcurrentHashMap.newKeySet();
    private int sweepAt;

    /** Returns the raised alarms, oldest first. */
    public List<Raised> raised() {
        return all.stream()
                .map(Alarm::read)
                .filter(Objects::nonNull)
                .sorted(Comparator.comparingLong(Raised::sinceNs).thenComparing(Raised::subject))
                .toList();
    }

    synchronized Alarm add(Alarm alarm) {
        if (all.size() >= sweepAt) {
            all.removeIf(Alarm::isDropped);
            sweepAt = 2 * all.size();
        }
        all.add(alarm);
        return alarm;
    }
}
