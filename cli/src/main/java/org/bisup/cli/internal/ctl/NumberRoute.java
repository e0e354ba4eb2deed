package org.bisup.cli.internal.ctl;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.bisup.cli.internal.text.Failure;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.RouteSpec;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.mtp3.SignallingRoute;
import org.bisup.stack.internal.view.PathRow;
import org.bisup.stack.internal.view.Snapshots;

/** Where a call to a whole number would go: to the access that has it, or by the longest prefix. */
final class NumberRoute {
    private NumberRoute() {}

    /** Returns a row for each choice, in the order that a call tries them. */
    static List<Fields> find(NodeParts node, String number) {
        if (!number.matches("[0-9]{1,32}")) {
            throw new Failure(number + ": expected a number of 1 to 32 digits");
        }
        NodeSpec spec = node.provisioning.file();
        Snapshots snapshots = new Snapshots(node);
        List<PathRow> paths = snapshots.paths();
        if (spec.accesses().stream().anyMatch(access -> access.number().equals(number))) {
            return List.of(choice(number, "access", number, true, paths));
        }
        RouteSpec route = spec.routes().stream()
                .filter(each -> each.key() == RouteSpec.Key.PREFIX && number.startsWith(each.prefix()))
                .max(Comparator.comparingInt(each -> each.prefix().length()))
                .orElseThrow(() -> new Failure("there is no route to " + number));
        Set<String> reachable = snapshots.routes().stream()
                .filter(row -> row.state == SignallingRoute.State.AVAILABLE && row.userPartAvailable)
                .map(row -> row.peer.name())
                .collect(Collectors.toSet());
        return route.peers().stream()
                .map(index -> spec.peers().get(index).name())
                .map(peer -> choice(route.prefix(), "peer", peer, reachable.contains(peer), paths))
                .toList();
    }

    private static Fields choice(String prefix, String kind, String owner, boolean reachable, List<PathRow> paths) {
        long usable = paths.stream()
                .filter(path -> path.usable && path.name.startsWith(owner + "/"))
                .count();
        return new Fields()
                .with("prefix", prefix)
                .with("kind", kind)
                .with("via", owner)
                .with("reachable", reachable)
                .with("usable-paths", usable);
    }
}
