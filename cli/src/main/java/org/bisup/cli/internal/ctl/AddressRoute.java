package org.bisup.cli.internal.ctl;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bisup.cli.internal.text.Causes;
import org.bisup.cli.internal.text.Failure;
import org.bisup.config.internal.RouteSpec;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.call.Route;
import org.bisup.stack.internal.view.RouteQuery;
import org.bisup.stack.internal.view.Snapshots;

/** Where the running node would send a call. */
final class AddressRoute {
    private AddressRoute() {}

    /** Returns a row for each choice, in the order that a call tries them. A part that the call lacks is empty. */
    static List<Fields> find(NodeParts node, String number, String aesa, String transitNetwork) {
        String hex = aesa.replace(".", "");
        expect(number, number.matches("[0-9]{1,32}"), "a number of 1 to 32 digits");
        expect(aesa, hex.matches("[0-9a-fA-F]{40}"), "an AESA of 40 hex digits, which dots may separate");
        expect(transitNetwork, transitNetwork.matches("[0-9]{1,15}"), "a transit network of 1 to 15 digits");

        Snapshots snapshots = new Snapshots(node);
        RouteQuery query = snapshots.route(number, hex, transitNetwork);
        Route route = query.route;
        if (route == null) {
            String address = Stream.of(number, aesa, transitNetwork.isEmpty() ? "" : "network " + transitNetwork)
                    .filter(part -> !part.isEmpty())
                    .collect(Collectors.joining(", "));
            throw new Failure("there is no route to " + address + ": " + Causes.describe(query.refusal.value()));
        }
        RouteSpec spec = route.spec;
        return snapshots.outlets(route).stream()
                .map(outlet -> new Fields()
                        .with("by", spec == null ? "access" : spec.key())
                        .with("match", spec == null || spec.prefix().isEmpty() ? null : spec.prefix())
                        .with("via", outlet.name)
                        .with("for-channels", outlet.forChannels)
                        .with("for-paths", outlet.forPaths))
                .toList();
    }

    private static void expect(String part, boolean sound, String what) {
        if (!part.isEmpty() && !sound) {
            throw new Failure(part + ": expected " + what);
        }
    }
}
