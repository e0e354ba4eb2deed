package org.bisup.codec.bisup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.Fixtures.rows;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.internal.layout.Element.Tagged;
import org.bisup.codec.internal.layout.Field;
import org.bisup.codec.internal.layout.Layout;
import org.bisup.codec.internal.layout.Walker;
import org.bisup.codec.internal.table.Compatibility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableTest {
    @Test
    void theMessagesAreThoseOfTable1() {
        List<String[]> table = rows("bisup-messages.tsv", "\t");
        assertThat(MessageType.values()).hasSize(39).hasSameSizeAs(table);
        for (String[] row : table) {
            MessageType type = MessageType.of(Integer.decode(row[0]));
            assertThat(List.of(type.name(), type.label())).containsExactly(row[1], row[2]);
        }
    }

    @Test
    void theParametersAreThoseOfTable2() {
        List<String[]> table = rows("bisup-parameters.tsv", "\t");
        assertThat(Parameter.values()).hasSize(111).hasSameSizeAs(table);
        for (String[] row : table) {
            Parameter parameter = Parameter.of(Integer.decode(row[0]));
            assertThat(List.of(parameter.label(), parameter.clause())).containsExactly(row[1], row[2]);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 0, 0xF0, 0xFF, 256})
    void otherCodesNameNothing(int code) {
        assertThat(MessageType.of(code)).isNull();
        assertThat(Parameter.of(code)).isNull();
    }

    @ParameterizedTest
    @EnumSource
    void aMessageCarriesWhatItsTableLists(MessageType type) {
        String[] row = rows("bisup-message-contents.tsv", "\t").stream()
                .filter(candidate -> List.of(candidate[1].split(" ")).contains(type.name()))
                .findFirst()
                .orElseThrow();
        Set<String> clauses = new HashSet<>(List.of(row[2].split(" ")));
        for (String change : row[3].equals("none") ? new String[0] : row[3].split(" ")) {
            assertThat(change.startsWith("+") ? clauses.add(change.substring(1)) : clauses.remove(change.substring(1)))
                    .isTrue();
        }
        assertThat(Stream.of(Parameter.values()).filter(type::mayCarry).map(Parameter::clause))
                .containsExactlyInAnyOrderElementsOf(clauses);
    }

    @Test
    void onlyTheLookAheadIndicatorIsInNoMessage() {
        assertThat(Parameter.values())
                .filteredOn(parameter -> Stream.of(MessageType.values()).noneMatch(type -> type.mayCarry(parameter)))
                .containsExactly(Parameter.NETWORK_LOOK_AHEAD_INDICATOR);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CALLING_PARTY_CATEGORY | category | 8 | operator, agreed language
            CALLING_PARTY_CATEGORY | category | 10 | ordinary subscriber
            CALLING_PARTY_CATEGORY | category | 13 | test call
            CALLING_PARTY_CATEGORY | category | 14 |
            CALLING_PARTY_CATEGORY | category | 254 | national use
            CALLED_PARTY_NUMBER | nature-of-address | 4 | international number
            CALL_TRANSFER_NUMBER | numbering-plan | 5 | private
            LOCATION_NUMBER | numbering-plan | 6 | national use
            LOCATION_NUMBER | screening | 0 |
            LOCATION_NUMBER | screening | 3 | network provided
            FORWARD_GVNS | numbering-plan | 5 | national use
            APPLICATION_TRANSPORT | context | 2 |
            APPLICATION_TRANSPORT | context | 4 | GAT
            APPLICATION_TRANSPORT | context | 64 | non-standardized application
            NOTIFICATION | notification | 75 | conference floating
            NOTIFICATION | notification | 106 | call transfer, active
            NOTIFICATION | notification | 123 | call is diverting
            REDIRECTION_INFORMATION | redirecting | 6 | diverted, redirection number restricted
            CALLED_SOFT_PVC_ENDPOINT | selection | 4 | assigned
            BROADBAND_BEARER_CAPABILITY | transfer-capability | 12 | ABR
            AAL_PARAMETERS | cbr-rate | 19 | 139264 kbit/s
            CAUSE_INDICATORS | cause | 17 | user busy
            CAUSE_INDICATORS | attribute | 57 | layer identification
            CAUSE_INDICATORS | message-type | 1 | IAM
            CAUSE_INDICATORS | parameter | 8 | atm-cell-rate
            """)
    void valuesHaveTheirMeanings(Parameter parameter, String name, int value, String meaning) {
        Field field = parameter.layout().fields().stream()
                .filter(f -> f.name().equals(name))
                .findFirst()
                .orElseThrow();
        assertThat(field.namedValues().get(value)).isEqualTo(meaning);
    }

    @Test
    void twoParametersMayBeRepeated() {
        assertThat(Parameter.values())
                .filteredOn(Parameter::repeatable)
                .containsExactly(Parameter.APPLICATION_TRANSPORT, Parameter.NOTIFICATION);
    }

    @Test
    void theCompatibilityLayoutsAreFigures4And5() {
        assertThat(fieldsOf(Compatibility.MESSAGE, "d5"))
                .isEqualTo("narrowband-interworking=2 pass-on-not-possible=1 discard-message=0 "
                        + "send-notification=1 release-call=0 transit-at-intermediate-exchange=1");
        assertThat(fieldsOf(Compatibility.PARAMETER, "52 83"))
                .isEqualTo(
                        "pass-on-not-possible=2 discard-parameter=1 discard-message=0 "
                                + "send-notification=0 release-call=1 transit-at-intermediate-exchange=0 narrowband-interworking=3");
    }

    private static String fieldsOf(Layout layout, String hex) {
        UnsafeBuffer octets = Fixtures.buffer(hex);
        Recorder recorder = new Recorder(octets);
        new Walker().walk(layout, octets, 0, octets.capacity(), recorder);
        return recorder.text.toString();
    }

    @Test
    void everyKeySuitsJsonAndDisplayFilters() {
        for (Parameter parameter : Parameter.values()) {
            assertThat(parameter.layout().names())
                    .allMatch(name -> name.matches("[a-z][a-z0-9]*(-[a-z0-9]+)*"))
                    .doesNotContain("name", "code");
        }
    }

    @Test
    void everyRateIsInTheTableUnderItsDirection() {
        Tagged rates =
                (Tagged) Parameter.MINIMUM_ATM_CELL_RATE.layout().elements().get(0);
        assertThat(rates.tags()).hasSameSizeAs(Rate.values());
        for (Rate rate : Rate.values()) {
            assertThat(rates.find(rate.code())
                            .fields()
                            .get(0)
                            .name()
                            .replaceAll("-cell-rate|maximum-", "")
                            .replace('-', '_'))
                    .isEqualToIgnoringCase(rate.name());
        }
    }
}
