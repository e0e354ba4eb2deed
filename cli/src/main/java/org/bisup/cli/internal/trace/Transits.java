package org.bisup.cli.internal.trace;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.bisup.cli.internal.trace.Facts.End;
import org.jspecify.annotations.Nullable;

/**
 * Joins hops into calls. No identifier crosses a node, so an IAM that leaves one continues the oldest call there that
 * has the same numbers and endpoints and still needs a next hop.
 */
final class Transits {
    private static final int MAX_HOPS = 64;

    /** How many calls that look alike may await a next hop at one node. */
    private static final int MAX_WAITING = 1024;

    /** How far two captures' clocks may differ, and how long a node may take to try its next route. */
    private static final long SLACK_NS = TimeUnit.MILLISECONDS.toNanos(50);

    /** Longer than any set-up timer lets a node go on trying routes. */
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(60);

    private record Key(int node, String calling, End called) {
        Key(int node, Hop hop) {
            this(node, hop.iam.facts.calling().number(), hop.iam.facts.called());
        }
    }

    private final Map<Key, Deque<Junction>> waiting = new HashMap<>();

    private Transits() {}

    static void join(List<Hop> hops) {
        Transits transits = new Transits();
        Deque<Hop> arrivals = new ArrayDeque<>(sorted(hops, Comparator.comparingLong(Hop::arrivalNs)));
        for (Hop hop : sorted(hops, Comparator.comparingLong(Hop::departureNs))) {
            while (!arrivals.isEmpty() && arrivals.getFirst().arrivalNs() - SLACK_NS <= hop.departureNs()) {
                Hop incoming = arrivals.removeFirst();
                transits.await(new Junction(incoming.iam.to, incoming));
            }
            transits.onDeparture(hop);
        }
    }

    private static List<Hop> sorted(List<Hop> hops, Comparator<Hop> order) {
        return hops.stream().sorted(order).toList();
    }

    private Deque<Junction> alike(int node, Hop hop) {
        return waiting.computeIfAbsent(new Key(node, hop), key -> new ArrayDeque<>(1));
    }

    private void await(Junction junction) {
        Deque<Junction> alike = alike(junction.node, junction.first);
        if (alike.size() == MAX_WAITING) {
            alike.removeFirst();
        }
        alike.addLast(junction);
    }

    private void onDeparture(Hop hop) {
        Deque<Junction> alike = alike(hop.iam.from, hop);
        alike.removeIf(junction -> junction.isOver(hop.departureNs()));
        Junction junction = choose(alike, hop);
        if (junction == null) {
            junction = new Junction(hop.iam.from, hop);
            await(junction);
        } else {
            Flow call = junction.first.call;
            List<Hop> onward = hop.call.hops;
            onward.forEach(next -> next.call = call);
            call.hops.addAll(onward);
        }
        junction.tried.add(hop);
    }

    private static @Nullable Junction choose(Deque<Junction> alike, Hop hop) {
        Junction silent = null;
        for (Junction junction : alike) {
            if (junction.mayTake(hop)) {
                if (junction.needsRoute(hop.departureNs())) {
                    return junction;
                }
                if (silent == null && !junction.isOrigin()) {
                    silent = junction; // its last try may have died with its link, which sends no message
                }
            }
        }
        return silent;
    }

    /** A call within one node: the hop that brought it, or at its origin the first that left, and those tried. */
    private static final class Junction {
        final int node;
        final Hop first;
        final List<Hop> tried = new ArrayList<>(1);

        Junction(int node, Hop first) {
            this.node = node;
            this.first = first;
        }

        boolean isOrigin() {
            return first.iam.from == node;
        }

        boolean isOver(long nowNs) {
            if (nowNs - first.iam.timeAt(node) > PATIENCE_NS || (!tried.isEmpty() && last().answer != null)) {
                return true;
            }
            return isOrigin() ? last().settledNs(node) < nowNs - SLACK_NS : first.settledNs(node) <= nowNs;
        }

        boolean needsRoute(long nowNs) {
            return tried.isEmpty() || last().settledNs(node) <= nowNs;
        }

        /** A transit node may recode the calling endpoint for its peer, so it counts only if both hops show one. */
        boolean mayTake(Hop hop) {
            End ours = first.iam.facts.calling();
            End theirs = hop.iam.facts.calling();
            return (ours.equals(theirs) || !ours.hasEndpoint() || !theirs.hasEndpoint())
                    && first.call != hop.call
                    && first.call.hops.size() + hop.call.hops.size() <= MAX_HOPS
                    && (isOrigin() || first.iam.from != hop.iam.to)
                    && tried.stream().noneMatch(earlier -> earlier.iam.to == hop.iam.to);
        }

        private Hop last() {
            return tried.get(tried.size() - 1);
        }
    }
}
