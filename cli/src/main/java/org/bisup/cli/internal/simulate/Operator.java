package org.bisup.cli.internal.simulate;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.bisup.stack.internal.Exchange;
import org.bisup.stack.internal.maintenance.PathControl;
import org.bisup.stack.internal.mtp3.SignallingLink;

/** Blocks, resets and checks paths, and takes links out of service. */
final class Operator implements Part {
    private final World world;
    private final Dice dice;

    Operator(World world) {
        this.world = world;
        dice = world.dice;
    }

    @Override
    public List<Move> moves() {
        return List.of(
                new Move(2, () -> withPath("block", path -> true, (site, path) -> block(site, path, true))),
                new Move(
                        3,
                        () -> withPath(
                                "unblock",
                                path -> path.path().isLocallyBlocked(),
                                (site, path) -> block(site, path, false))),
                new Move(
                        2,
                        () -> withPath(
                                "reset-path",
                                Operator::isTrunk,
                                (site, path) -> site.task(dice.percent(80) ? path::reset : path::resetPool))),
                new Move(2, () -> withPath("reset-channel", Operator::isTrunk, this::resetChannel)),
                new Move(1, () -> withPath("check-path", Operator::isTrunk, (site, path) -> site.task(path::check))),
                new Move(1, () -> administer("link-out-of-service", false)),
                new Move(3, () -> administer("link-in-service", true)));
    }

    private static boolean isTrunk(PathControl path) {
        return path.path().vpci() < Blueprint.CHANNEL_VPCI;
    }

    private void withPath(String kind, Predicate<PathControl> suits, BiConsumer<Site, PathControl> action) {
        world.withSite(
                world.switches(),
                site -> dice.withAny(
                        site.node().exchange.maintenance.paths().stream().filter(suits), path -> {
                            world.note(kind, path.path().name + " at " + site);
                            action.accept(site, path);
                        }));
    }

    private static void block(Site site, PathControl path, boolean blocked) {
        site.node().provisioning.setBlocked(path.path().name, blocked);
    }

    private void resetChannel(Site site, PathControl path) {
        int vci = path.path().spec.minVci() + dice.between(0, 5);
        site.task(nowNs -> path.resetChannel(vci, nowNs));
    }

    private void administer(String kind, boolean inService) {
        world.withSite(
                world.sites,
                site -> dice.withAny(
                        site.node().exchange.mtp3.links().stream().filter(link -> isHeld(link) == inService), link -> {
                            world.note(kind, link.name + " at " + site);
                            site.node().provisioning.setInService(link.name, inService);
                        }));
    }

    private static boolean isHeld(SignallingLink link) {
        return link.administration() != SignallingLink.Administration.IN_SERVICE;
    }

    @Override
    public void heal() {
        for (Site site : world.sites) {
            Exchange exchange = site.node().exchange;
            exchange.mtp3.links().stream()
                    .filter(Operator::isHeld)
                    .forEach(link -> site.node().provisioning.setInService(link.name, true));
            exchange.maintenance.paths().stream()
                    .filter(path -> path.path().isLocallyBlocked())
                    .forEach(path -> block(site, path, false));
        }
    }
}
