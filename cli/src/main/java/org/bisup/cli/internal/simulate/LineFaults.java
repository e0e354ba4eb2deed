package org.bisup.cli.internal.simulate;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.bisup.hal.sim.Fibre;
import org.bisup.hal.sim.SimulatedLine;

/** Cell loss, bit errors, cuts and flapping, on trunks and on customers' lines. Each ends by itself. */
final class LineFaults implements Part {
    /** Above this, three errors in one header become likely, and HEC then "corrects" a cell onto another channel. */
    private static final double MAX_BIT_ERROR_RATIO = 5e-4;

    private final World world;
    private final Dice dice;

    LineFaults(World world) {
        this.world = world;
        dice = world.dice;
    }

    @Override
    public List<Move> moves() {
        return List.of(
                new Move(2, () -> impair("cell-loss", dice.between(1, 40) / 100.0, Fibre::lossRatio)),
                new Move(1, () -> impair("silent-cut", 1, Fibre::lossRatio)),
                new Move(
                        1, () -> impair("bit-errors", MAX_BIT_ERROR_RATIO / dice.between(1, 10), Fibre::bitErrorRatio)),
                new Move(2, () -> impair("cut", 1, LineFaults::cut)),
                new Move(1, () -> withFibres("flapping", this::flap)));
    }

    /** It begins a moment from now, so that it can strike during an operator's command too. */
    private void impair(String kind, double level, BiConsumer<Fibre, Double> setting) {
        withFibres(kind, fibres -> {
            long startNs = dice.millis(0, 10);
            world.after(startNs, () -> fibres.forEach(fibre -> setting.accept(fibre, level)));
            world.after(startNs + dice.faultNs(), () -> fibres.forEach(fibre -> setting.accept(fibre, 0.0)));
        });
    }

    private void flap(List<Fibre> fibres) {
        int longest = dice.pick(List.of(3, 100, 1500));
        long atNs = 0;
        for (int change = 2 * dice.between(2, 6) - 1; change >= 0; change--) {
            int level = change % 2;
            world.after(atNs, () -> fibres.forEach(fibre -> cut(fibre, level)));
            atNs += dice.millis(1, longest);
        }
    }

    private static void cut(Fibre fibre, double level) {
        if (level > 0) {
            fibre.cut();
        } else {
            fibre.restore();
        }
    }

    /** Acts on one direction of a line, or on both. */
    private void withFibres(String kind, Consumer<List<Fibre>> fault) {
        world.withSite(world.sites, site -> {
            SitePort port = dice.pick(site.ports);
            SimulatedLine line = world.network.line(site.spec.name(), port.spec.name());
            boolean oneWay = dice.percent(50);
            world.note(oneWay ? kind + "-one-way" : kind, port);
            fault.accept(
                    oneWay ? List.of(dice.percent(50) ? line.aToB() : line.bToA()) : List.of(line.aToB(), line.bToA()));
        });
    }
}
