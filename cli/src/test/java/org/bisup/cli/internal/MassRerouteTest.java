package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** On UDP. North, a process, is killed under 10,000 soft PVCs, of which a tenth call an unused number. */
@Timeout(300)
class MassRerouteTest {
    private static final int SOFT_PVCS = 10_000;
    private static final int ROUTABLE = 9_000;

    @TempDir
    Path dir;

    private Diamond diamond;
    private int questions;
    private long slowestNs;

    @Test
    void theRoutableSoftPvcsComeBackWhileCtlKeepsAnswering() throws Exception {
        try (Diamond network = new Diamond(dir)) {
            diamond = network;
            // Only west is asked, and the others start sooner with no journal.
            for (String node : List.of("north", "south", "east")) {
                diamond.edit(node, text -> text.replace("state-dir", "# state-dir"));
            }
            Process north = diamond.start("north");
            diamond.edit("west", MassRerouteTest::withSoftPvcs);
            diamond.startHere("east");
            diamond.startHere("west");
            diamond.awaitLog("north", "started");
            diamond.await("the last soft PVC", () -> count("soft-pvcs", "name=good9999", "state=connected") == 1);
            diamond.await("every call through north", () -> answeredVia("north") == ROUTABLE);
            diamond.startHere("south");
            diamond.await("south's link", () -> count("links", "name=south/0", "state=available") == 1);

            north.destroyForcibly().waitFor();
            long killedNs = System.nanoTime();
            diamond.await("the failure to be seen", () -> count("links", "name=north/0", "state=available") == 0);
            long seenNs = System.nanoTime();
            diamond.await("every call through south", () -> answeredVia("south") == ROUTABLE);
            long backNs = System.nanoTime();

            assertThat(count("soft-pvcs", "name=good*", "state=connected")).isEqualTo(ROUTABLE);
            assertThat(count("soft-pvcs", "name=lost*", "state!=connected")).isEqualTo(SOFT_PVCS - ROUTABLE);
            System.out.printf(
                    "failure seen after %d ms, all back %d ms later; the slowest of %d questions took %d ms%n",
                    (seenNs - killedNs) / 1_000_000, (backNs - seenNs) / 1_000_000, questions, slowestNs / 1_000_000);
        }
    }

    private static String withSoftPvcs(String example) {
        StringBuilder west = new StringBuilder(example.substring(0, example.indexOf("[[soft-pvc]]")));
        for (int i = 0; i < SOFT_PVCS; i++) {
            boolean lost = i % 10 == 0;
            west.append("""
                    [[soft-pvc]]
                    name = "%s%d"
                    from = { number = "15550100", vpci = 10, vci = %d }
                    to = { number = "%s" }
                    peak-cell-rate = 10
                    retry-interval = "1s"
                    """.formatted(lost ? "lost" : "good", i, 100 + i, lost ? "15550198" : "15550199"));
        }
        return west.toString();
    }

    private long answeredVia(String peer) {
        return count("connections", "called=" + peer + "/*", "state=answered");
    }

    /** Every question must be answered. */
    private long count(String view, String first, String second) {
        long startNs = System.nanoTime();
        Outcome outcome = Outcome.bisup(
                "ctl", diamond.config("west"), "show", view, "--json", "--where", first, "--where", second);
        slowestNs = Math.max(slowestNs, System.nanoTime() - startNs);
        questions++;
        assertThat(outcome.err()).isEmpty();
        return outcome.out().lines().filter(line -> line.startsWith("{")).count();
    }
}
