package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.cli.internal.Outcome.bisup;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CauseCommandTest {
    @ParameterizedTest
    @ValueSource(strings = {"34", "034", "0x22"})
    void itExplainsACause(String number) {
        assertThat(bisup("cause", number).out())
                .containsSubsequence(
                        "cause 34 (no circuit/channel available)",
                        "Nothing is free",
                        "CCBS",
                        "resource unavailable",
                        "retries if it was up before");
    }

    @Test
    void itSaysWhatStandsInForAnUnassignedOrBroadbandValue() {
        assertThat(bisup("cause", 0).out()).containsSubsequence("not assigned", "treated as", "cause 31");
        assertThat(bisup("cause", 73).out()).containsSubsequence("narrowband", "cause 79", "does not retry");
    }

    /** The decisions are those of Table II.1/Q.2767.1. */
    @ParameterizedTest
    @CsvSource({
        "1, 1, condition, false, false",
        "3, 3, condition, false, true",
        "41, 41, none, true, true",
        "48, 63, none, false, true",
        "97, 97, message-type, false, true",
        "112, 127, none, true, true"
    })
    void itsJsonHasTheFallBackAndTheRetryDecision(
            int value, int treatedAs, String diagnostic, boolean onActivation, boolean later) throws Exception {
        JsonNode cause =
                new ObjectMapper().readTree(bisup("cause", "--json", value).out());
        assertThat(cause.get("cause").intValue()).isEqualTo(value);
        assertThat(cause.get("name").isNull()).isEqualTo(value != treatedAs);
        assertThat(cause.get("treated-as").intValue()).isEqualTo(treatedAs);
        assertThat(cause.get("diagnostic").textValue()).isEqualTo(diagnostic);
        assertThat(cause.get("retry-on-activation").booleanValue()).isEqualTo(onActivation);
        assertThat(cause.get("retry-on-re-establishment").booleanValue()).isEqualTo(later);
    }

    @Test
    void withNoNumberItListsThemAll() throws Exception {
        JsonNode all = new ObjectMapper().readTree(bisup("cause", "--json").out());
        assertThat(bisup("cause").out())
                .hasLineCount(1 + all.size())
                .containsPattern("17 +does not retry +user busy")
                .containsPattern("127 +retries +interworking");
    }

    @ParameterizedTest
    @CsvSource({"0x91, holds cause 17", "256, from 0 to 127", "busy, from 0 to 127", "99999999999, from 0 to 127"})
    void anythingElseIsRefused(String text, String complaint) {
        Outcome outcome = bisup("cause", text);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains(text, complaint);
    }
}
