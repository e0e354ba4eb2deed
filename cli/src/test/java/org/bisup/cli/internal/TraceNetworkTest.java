package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.cli.internal.Outcome.bisup;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.bisup.config.internal.Examples;
import org.bisup.config.internal.NodeSpec;
import org.bisup.stack.internal.journal.JournalWriter;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Traces what real nodes did. */
class TraceNetworkTest {
    @TempDir
    Path dir;

    @Test
    void theDemosCaptureShowsEachSoftPvcBeforeAndAfterTheCut() {
        Path capture = dir.resolve("demo.pcap");
        bisup("demo", "--pcap", capture);
        Outcome outcome = bisup("trace", capture, "--soft-pvc", "15550100/10/100");
        assertThat(outcome.err()).isEmpty();
        assertThat(outcome.out().split("\n\n"))
                .satisfiesExactly(
                        before -> assertThat(before)
                                .contains("15550100 10/100 to 15550199 20/200", "released by 102 with cause 41")
                                .containsPattern("101 +102 +104\n"),
                        after -> assertThat(after).contains("answered in").containsPattern("101 +102 +103 +104\n"),
                        totals -> assertThat(totals).startsWith("6 calls"));
    }

    @Test
    void theJournalsOfRunningNodesMergeAndGiveNames() {
        List<NodeSpec> specs = Examples.diamond().stream()
                .map(node -> node.withStateDir(dir.resolve(node.name())))
                .toList();
        try (SimulatedNetwork network = new SimulatedNetwork(specs, 1)) {
            List<SoftPvc> pvcs = network.node("west").exchange.softPvcs.list();
            network.runUntil(
                    () -> pvcs.stream().allMatch(pvc -> pvc.state() == SoftPvc.State.CONNECTED), Duration.ofSeconds(3));
            network.runFor(Duration.ofMillis(20));

            Outcome outcome = bisup(
                    "trace", dir.resolve("east"), dir.resolve("north"), dir.resolve("west"), "--soft-pvc", "telemetry");
            assertThat(outcome.err()).isEmpty();
            assertThat(outcome.out())
                    .contains("telemetry, 15550100 10/101 to 15550199", "3 calls in", "keeps 1 call")
                    .containsPattern("west \\(101\\) +north \\(102\\) +east \\(104\\)\n");
            assertThat(outcome.out().lines().filter(line -> line.contains("|"))).hasSize(6);
        }
    }

    @Test
    void aGapInAJournalIsReported() throws IOException {
        try (JournalWriter journal = new JournalWriter(dir, "west", 64 << 20)) {
            journal.onGap(1_000_000_000, 12);
        }
        Outcome outcome = bisup("trace", dir);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err()).contains("lost 12 events at 1970-01-01T00:00:01Z");
    }
}
