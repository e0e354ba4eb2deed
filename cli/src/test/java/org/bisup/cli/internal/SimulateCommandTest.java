package org.bisup.cli.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class SimulateCommandTest {
    @Test
    void aSampleOfSeedsKeepsEveryInvariantUnderEveryFault() {
        Outcome outcome = Outcome.bisup("simulate", "--seed", 1, "--runs", 60);

        assertEquals(0, outcome.status(), outcome.out());
        assertTrue(outcome.out().startsWith("60 runs from seed 1, 0 failed"), outcome.out());
        String happened = """
        place add-leaf modify release soft-pvc-add soft-pvc-remove soft-pvc-modify soft-pvc-restart block
        reset-path reset-channel check-path link-out-of-service cell-loss bit-errors cut-one-way flapping
        node-crash node-stop port-jam deaf-application wrong-message lie headers-corrected fabric-refusals
        cells-lost-at-ring mtp-hold-buffer-full calls-refused-in-overload changeovers mtp-transferred
        orphans-removed calls-rerouted modifications-accepted timer-expiries marked-cells-delivered""";
        for (String total : happened.split("\\s+", -1)) {
            assertTrue(outcome.out().lines().anyMatch(line -> line.matches("  " + total + " +[1-9].*")), total);
        }
    }

    @Test
    void aSeedGivesTheSameRunWhateverRanBeforeIt() {
        String alone = Outcome.bisup("simulate", "--seed", 8, "--log").out();
        String second =
                Outcome.bisup("simulate", "--seed", 7, "--runs", 2, "--log").out();

        String log = alone.substring(0, alone.indexOf("1 run from seed 8"));
        assertTrue(log.contains("IAM"), log);
        assertTrue(second.contains(log));
        assertTrue(second.indexOf(log) > 0);
        assertEquals(alone, Outcome.bisup("simulate", "--seed", 8, "--log").out());
    }

    @Test
    void noRunsIsWrongUsage() {
        Outcome outcome = Outcome.bisup("simulate", "--runs", 0);

        assertEquals(2, outcome.status());
        assertTrue(outcome.err().startsWith("bisup: --runs must be 1 or more"), outcome.err());
    }
}
