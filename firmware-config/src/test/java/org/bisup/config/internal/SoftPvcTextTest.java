package org.bisup.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SoftPvcTextTest {
    private static final NodeSpec WEST = Examples.diamond().get(0);
    private static final String HEAD = """
            name = "p"
            from = { number = "15550100", vpci = 10, vci = 40 }
            to = { aesa = "47000580ffe1000000f21a01e30020481a01e300" }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "peak-cell-rate = 9;backward-peak-cell-rate = 0;priority = 1;correlation-id = 0;send-calling-endpoint = false",
                "multipoint = true;service = 'rt-vbr';peak-cell-rate = 9;sustainable-cell-rate = 5;maximum-burst-size = 2",
                "service = 'nrt-vbr';peak-cell-rate = 9;sustainable-cell-rate = 5;maximum-burst-size = 2;"
                        + "lowest-peak-cell-rate = 6;lowest-sustainable-cell-rate = 3;sustainable-clp0 = true;qos-class = 0",
                "service = 'abr';peak-cell-rate = 9;minimum-cell-rate = 0;alternative-peak-cell-rate = 4",
                "peak-cell-rate = 9;retry-interval = '1.5s';max-retry-interval = '5min';retry-limit = 2;alarm-threshold = 0;"
                        + "reassign-after = 0;retry-causes = { always = [1, 42], once-established = [21], never = [41] }"
            })
    void whatIsReadIsWrittenBack(String keys) {
        String text = HEAD + keys.replace(';', '\n').replace('\'', '"') + "\n";
        assertThat(SoftPvcText.write(SoftPvcText.read(text, "t", WEST))).isEqualTo(text);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "sustainable-cell-rate = 5 | t:5: sustainable-cell-rate: needs service",
                "lowest-peak-cell-rate = 10 | from 1 to 9 (the peak-cell-rate)",
                "max-retry-interval = \"1s\" | max-retry-interval: expected a duration from",
                "retry-causes = { always = [3], never = [3] } | cause 3 is already in always"
            })
    void aMistakeIsNamed(String key, String message) {
        assertThatThrownBy(() -> SoftPvcText.read(HEAD + "peak-cell-rate = 9\n" + key, "t", WEST))
                .hasMessageContaining(message);
    }
}
