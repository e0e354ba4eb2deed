package org.bisup.cli.internal.simulate;

import java.io.PrintWriter;
import org.bisup.cli.internal.text.Text;
import org.bisup.stack.internal.sim.SimulatedNetwork;

/** Runs a range of seeds, and reports each failure and the totals. */
public final class Simulation {
    private static final int MAX_LADDERS = 4;

    private final PrintWriter out;
    private final boolean log;
    private final SimulatedNetwork.Fittings planted;
    private final Totals totals = new Totals();

    public Simulation(PrintWriter out, boolean log) {
        this(out, log, new SimulatedNetwork.Fittings() {});
    }

    /** Puts {@code planted} around each node's fabric and signalling agent, so that a test can make them misbehave. */
    Simulation(PrintWriter out, boolean log, SimulatedNetwork.Fittings planted) {
        this.out = out;
        this.log = log;
        this.planted = planted;
    }

    /** Returns how many runs failed. */
    public int run(long firstSeed, int runs) {
        int failures = 0;
        for (int i = 0; i < runs; i++) {
            failures += passes(firstSeed + i) ? 0 : 1;
            out.flush();
        }
        out.println(Text.count(runs, "run") + " from seed " + firstSeed + ", " + failures + " failed");
        totals.print(out);
        out.flush();
        return failures;
    }

    private boolean passes(long seed) {
        World world = new World(seed, planted, totals);
        Violation violation = Scenario.play(world);
        if (log) {
            out.println("seed " + seed + ": " + world.topology);
            world.diary.print(out);
        }
        if (violation != null) {
            out.println("seed " + seed + " failed at " + Diary.seconds(world.nowNs()) + " s, on " + world.topology);
            out.println("  " + violation.getMessage());
            out.println("  To see all of it: bisup simulate --seed " + seed + " --log");
            out.println();
            world.diary.printLadders(violation.clue, MAX_LADDERS, out);
        }
        world.close();
        return violation == null;
    }
}
