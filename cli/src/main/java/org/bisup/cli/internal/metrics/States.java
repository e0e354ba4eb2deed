package org.bisup.cli.internal.metrics;

import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import org.bisup.stack.internal.Exchange;
import org.bisup.stack.internal.Tasks;

/** One reading of a node's states. It is made on the scraper's thread, and filled in on the signalling thread. */
final class States implements Tasks.Task {
    record Family(String noun, String help, List<Member> members) {}

    static final class Member {
        final String name;
        boolean up;
        private final BooleanSupplier probe;

        Member(String name, BooleanSupplier probe) {
            this.name = name;
            this.probe = probe;
        }
    }

    final List<Family> families;
    int calls;

    private final Exchange exchange;
    private final Member[] members;

    States(Exchange exchange) {
        this.exchange = exchange;
        families = List.of(
                new Family("port", "1 if the port is up", members(exchange.ports, p -> p.spec.name(), p -> p.isUp())),
                new Family(
                        "link",
                        "1 if the signalling link is available",
                        members(exchange.mtp3.links(), link -> link.name, link -> link.isAvailable())),
                new Family(
                        "peer",
                        "1 if the peer's B-ISUP can be reached",
                        members(exchange.peers, peer -> peer.spec.name(), peer -> peer.isAvailable())),
                new Family(
                        "path",
                        "1 if the path is in service and not blocked",
                        members(
                                exchange.maintenance.paths(),
                                c -> c.path().name,
                                c -> c.path().isUsable())));
        members = families.stream().flatMap(family -> family.members().stream()).toArray(Member[]::new);
    }

    private static <T> List<Member> members(List<T> all, Function<T, String> name, Predicate<T> up) {
        return all.stream()
                .map(one -> new Member(name.apply(one), () -> up.test(one)))
                .toList();
    }

    @Override
    public boolean step(long nowNs) {
        for (Member member : members) {
            member.up = member.probe.getAsBoolean();
        }
        calls = exchange.calls.calls();
        return true;
    }
}
