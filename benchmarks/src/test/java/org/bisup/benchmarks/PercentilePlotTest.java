package org.bisup.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.HdrHistogram.Histogram;
import org.junit.jupiter.api.Test;

class PercentilePlotTest {
    @Test
    void aCurveMeetsTheGridLinesOfItsValues() {
        Histogram histogram = new Histogram(3);
        histogram.recordValueWithCount(1_000, 995);
        histogram.recordValueWithCount(1_000_000, 5);

        assertThat(PercentilePlot.svg(Map.of("calls", histogram)))
                .containsSubsequence("M70 295.0H690", ">1 µs<", "M70 130.0H690", ">1 ms<")
                .containsSubsequence("M380.0 20V350", ">99%<", "M535.0 20V350", ">99.9%<")
                .contains(" 380.0,295.0 ", " 535.0,130.0 ", ">calls<");
    }
}
