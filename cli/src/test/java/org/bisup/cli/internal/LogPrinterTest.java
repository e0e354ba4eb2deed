package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.bisup.stack.internal.journal.Kind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class LogPrinterTest {
    private final StringWriter out = new StringWriter();
    private final long nowNs = System.currentTimeMillis() * 1_000_000;

    @Test
    void anEventIsOneLineWhateverItsSubjectHolds() {
        try (LogPrinter log = new LogPrinter(new PrintWriter(out), "west")) {
            log.onStateChange(nowNs, Kind.LINK, "north/0", "out-of-service", "loss-of-carrier", 0);
            log.onStateChange(nowNs, Kind.SOFT_PVC, "a\nb\033[2J", "connected", "answered", 0);
        }
        assertThat(out.toString()).hasLineCount(2).doesNotContain("\033").containsPattern("^\\d{4}-\\d\\d-\\d\\dT");
        assertThat(lines()).startsWith("WARN west: link north/0 is out-of-service: loss-of-carrier");
    }

    @Test
    void aMassFailureIsSummedUpAndHidesNoAlarm() {
        try (LogPrinter log = new LogPrinter(new PrintWriter(out), "west")) {
            for (int i = 0; i < 10_000; i++) {
                log.onStateChange(nowNs, Kind.SOFT_PVC, "pvc" + i, "lower-layer-down", "released", 0);
                log.onGap(nowNs, 2);
            }
            log.onStateChange(nowNs, Kind.ALARM, "peer north", "raised", "unreachable", 0);
        }
        assertThat(lines())
                .hasSizeLessThan(200)
                .contains("ERROR west: alarm peer north is raised: unreachable")
                .anyMatch(line -> line.matches("WARN west: log omits [\\d,]+ more soft PVC changes"))
                .anyMatch(line -> line.matches("WARN west: journal fell behind, and lost [\\d,]+ events"));
    }

    @Test
    void aReaderThatStallsCostsLinesAndDelaysNobody() {
        CompletableFuture<Void> reading = new CompletableFuture<>();
        PrintWriter stalled = new PrintWriter(out) {
            @Override
            public void println(String line) {
                reading.join();
                super.println(line);
            }
        };
        try (LogPrinter log = new LogPrinter(stalled, "west")) {
            for (int i = 0; i < 5000; i++) {
                log.print(Instant.now(), "line");
            }
            reading.complete(null);
        }
        assertThat(lines()).anyMatch(line -> line.matches("WARN west: log was not read, and lost 90[34] lines"));
    }

    private List<String> lines() {
        return out.toString().lines().map(line -> line.split(" ", 2)[1]).toList();
    }
}
