package org.bisup.codec.cause;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CauseTest {
    private static final List<Integer> TABLE_1 = List.of(
            1, 2, 3, 4, 5, 6, 7, 8, 9, 16, 17, 18, 19, 20, 21, 22, 23, 25, 26, 27, 28, 29, 30, 31, 34, 38, 39, 40, 41,
            42, 43, 44, 46, 47, 49, 50, 53, 55, 57, 58, 62, 63, 65, 66, 69, 70, 79, 81, 82, 83, 84, 85, 86, 87, 88, 90,
            91, 95, 96, 97, 98, 99, 100, 101, 102, 103, 110, 111, 127);

    @Test
    void theCausesAreThoseOfTable1AndSixBroadbandOnes() {
        assertThat(Cause.values())
                .filteredOn(cause -> !cause.broadbandOnly())
                .extracting(Cause::value)
                .isEqualTo(TABLE_1);
        assertThat(Cause.values())
                .filteredOn(Cause::broadbandOnly)
                .extracting(Cause::value)
                .containsExactly(35, 36, 37, 45, 73, 93);
    }

    @ParameterizedTest
    @CsvSource({"0, 31", "10, 31", "24, 31", "32, 47", "48, 63", "64, 79", "80, 95", "104, 111", "112, 127"})
    void anUnassignedValueFallsBackToItsClass(int value, int unspecified) {
        assertThat(Cause.of(value)).isNull();
        assertThat(Cause.orUnspecified(value).value()).isEqualTo(unspecified);
    }

    @Test
    void anAssignedValueStandsForItself() {
        assertThat(Cause.orUnspecified(45)).isEqualTo(Cause.NO_VPCI_VCI_AVAILABLE);
        assertThat(Cause.NO_VPCI_VCI_AVAILABLE.causeClass()).isEqualTo(CauseClass.RESOURCE_UNAVAILABLE);
    }

    @Test
    void fourLocationsAreSpare() {
        assertThat(IntStream.range(0, 16).filter(code -> Location.of(code) == null))
                .containsExactly(6, 8, 9, 11);
    }
}
