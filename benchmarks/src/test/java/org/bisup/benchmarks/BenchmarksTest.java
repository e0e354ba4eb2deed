package org.bisup.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Checks the report with fixed figures. Nothing is timed. */
class BenchmarksTest {
    private static final List<Row> ROWS = List.of(
            new Row("fast", "ns", 1.5, () -> new Comparison(3, 2.0, "")),
            new Row("slow", "ns", 1, () -> new Comparison(5, 4.0, "")),
            new Row("alone", "ns", 1, () -> new Comparison(5, null, "install the peer")));

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();

    @Test
    void aMissIsPrintedAsAMiss() {
        assertThat(run()).isZero();
        assertThat(out.toString())
                .containsPattern("fast +3.00 +2.00 +ns +1.50 +1.50 +met")
                .containsPattern("slow +5.00 +4.00 +ns +1.25 +1.00 +miss");
    }

    @Test
    void jsonHasTheNamedRowsAndANullRatioWhereThePeerIsMissing() throws Exception {
        assertThat(run("--json", "slow", "alone")).isZero();

        JsonNode expected = new ObjectMapper().readTree("""
                [{"name": "slow", "ours": 5.0, "baseline": 4.0, "unit": "ns", "ratio": 1.25, "target": 1.0,
                  "result": "miss", "note": ""},
                 {"name": "alone", "ours": 5.0, "baseline": null, "unit": "ns", "ratio": null, "target": 1.0,
                  "result": "no baseline", "note": "install the peer"}]
                """);
        assertThat(new ObjectMapper().readTree(out.toString())).isEqualTo(expected);
    }

    @Test
    void anUnknownNameIsWrongUsageAndNothingRuns() {
        assertThat(run("fast", "nonesuch")).isEqualTo(2);
        assertThat(out.toString()).isEmpty();
        assertThat(err.toString()).contains("'nonesuch'", "[fast, slow, alone]");
    }

    private int run(String... args) {
        return new Benchmarks(ROWS)
                .commandLine()
                .setOut(new PrintWriter(out, true))
                .setErr(new PrintWriter(err, true))
                .execute(args);
    }
}
