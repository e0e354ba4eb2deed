package org.bisup.stack.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.SAM;
import static org.bisup.codec.bisup.Parameter.AESA_FOR_CALLED_PARTY;
import static org.bisup.codec.bisup.Parameter.AUTOMATIC_REROUTING;
import static org.bisup.codec.bisup.Parameter.CALLED_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CAUSE_INDICATORS;
import static org.bisup.codec.bisup.Parameter.EXCLUSIVE_CONNECTION_ELEMENT_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.HOP_COUNTER;
import static org.bisup.codec.bisup.Parameter.MAXIMUM_END_TO_END_TRANSIT_DELAY;
import static org.bisup.codec.bisup.Parameter.PROPAGATION_DELAY_COUNTER;
import static org.bisup.codec.bisup.Parameter.SUBSEQUENT_NUMBER;
import static org.bisup.codec.bisup.Parameter.TRANSIT_NETWORK_SELECTION;
import static org.bisup.stack.calls.Samples.names;
import static org.bisup.stack.calls.Samples.softPvcIam;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.HexFormat;
import java.util.List;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What an IAM's addresses, counters and limits do to its route. */
class AddressTest {
    private static final String OWN_AESA = "39" + "11".repeat(18);

    private final Bench bench =
            new Bench("""
            [[route]]
            aesa-prefix = "47.0005"
            via = ["right"]
            [[route]]
            aesa-prefix = "47.0005.80"
            via = ["spare"]
            [[route]]
            transit-network = "123"
            via = ["spare"]
            [[access]]
            number = "600"
            aesa = "%s00"
            allow-from = ["100"]
            paths = [{ vpci = 22, port = "customer", vpi = 22, max-vci = 39 }]
            """.formatted(OWN_AESA), "propagation-delay = \"7ms\"", "transit-network = \"77\"").inService();

    private static Wire toAesa(Wire iam, String prefix) {
        return iam.with(CALLED_PARTY_NUMBER, "04 10")
                .with(AESA_FOR_CALLED_PARTY, "80 82" + prefix + "0".repeat(40 - prefix.length()));
    }

    @ParameterizedTest
    @CsvSource({"470005, right", "47000581, right", "47000580, spare", "470006, 3"})
    void theLongestAesaPrefixWins(String prefix, String outcome) {
        assertThat(outcomeOf(toAesa(iam(1, ""), prefix))).isEqualTo(outcome);
    }

    @Test
    void anAesaWithNoRouteFallsBackOnTheNumber() {
        assertThat(outcomeOf(toAesa(iam(1, ""), "45").with(CALLED_PARTY_NUMBER, Wire.number("290", 0x10))))
                .isEqualTo("spare");
    }

    @Test
    void anAccessAnswersToItsAesaWithAnySelector() {
        bench.left.sends(toAesa(softPvcIam(1), OWN_AESA + "7f"));

        bench.left.expects(IAA);
        bench.left.expects(ANM).has(CALLED_SOFT_PVC_ENDPOINT, "80 04 01 0016 02 0024");
    }

    @ParameterizedTest
    @CsvSource({"a0 21 03, spare", "a0 21 04, 2", "20 21, 2", "20 cb, 2", "20, 91", "20 77, right"})
    void aSelectedTransitNetworkDecidesBeforeTheNumber(String selection, String outcome) {
        assertThat(outcomeOf(iam(1, "200").with(TRANSIT_NETWORK_SELECTION, selection)))
                .isEqualTo(outcome);
    }

    @Test
    void theSelectionOfThisNetworkGoesNoFurther() {
        new TransitCall(bench, iam(1, "200").with(TRANSIT_NETWORK_SELECTION, "20 77"))
                .iam.lacks(TRANSIT_NETWORK_SELECTION);
    }

    @ParameterizedTest
    @CsvSource({"83 10 02 00, right", "03 10 92 00, spare", "84 10 0f, 28", "04 10 cb, 3", "04 10 f5, 28"})
    void fillerAndCodesAreNotTakenForDigits(String number, String outcome) {
        assertThat(outcomeOf(iam(1, "").with(CALLED_PARTY_NUMBER, number))).isEqualTo(outcome);
    }

    @Test
    void aNumberMayStartWithNoDigitsButNotGrowWithoutEnd() {
        bench.left.sends(iam(1, ""));
        int id = bench.left.expects(IAA).id();
        bench.left.expectsNothing();

        bench.left.sends(of(SAM).to(id).with(SUBSEQUENT_NUMBER, "80" + "22".repeat(16) + "02"));
        bench.left.expects(REL).hasCause(28);
    }

    @ParameterizedTest
    @CsvSource({"0003, 000a, right", "0004, 000a, spare", "000b, 000a, 49"})
    void aRouteThatWouldPassTheMaximumDelayIsSkipped(String delay, String maximum, String outcome) {
        Wire iam = iam(1, "200").with(PROPAGATION_DELAY_COUNTER, delay);

        assertThat(outcomeOf(iam.with(MAXIMUM_END_TO_END_TRANSIT_DELAY, maximum)))
                .isEqualTo(outcome);
    }

    @Test
    void theDelaySaturatesAndTheHopCounterFalls() {
        new TransitCall(
                        bench,
                        iam(1, "200").with(PROPAGATION_DELAY_COUNTER, "fffe").with(HOP_COUNTER, "02"))
                .iam
                .has(PROPAGATION_DELAY_COUNTER, "ffff")
                .has(HOP_COUNTER, "01");
    }

    @ParameterizedTest(name = "{4}")
    @CsvSource({
        "80,    41, 80,    true,  a passing fault",
        "80,    17, 82,    true,  the release asks for it",
        "80,    41, 81,    false, the release forbids it",
        "81,    41, 80,    false, the caller forbids it",
        "00 87, 41, 80,    true,  one is left",
        "00 88, 41, 80,    false, earlier nodes used them all",
        "80,    41, 00 88, false, later nodes used them all"
    })
    void crankbackObeysTheIndicatorAndTheCounter(String inIam, int cause, String inRel, boolean tried, String why) {
        TransitCall call = new TransitCall(bench, iam(1, "200").with(AUTOMATIC_REROUTING, inIam)).acknowledged();

        bench.right.sends(of(REL).to(call.outId).cause(cause, 3).with(AUTOMATIC_REROUTING, inRel));

        assertThat(names(bench.spare.takesAll())).as(why).isEqualTo(tried ? "IAM" : "");
        assertThat(names(bench.left.takesAll())).as(why).isEqualTo(tried ? "" : "REL");
        assertThat(bench.node.exchange.calls.failures.list())
                .extracting(failure -> failure.called + " " + failure.cause)
                .isEqualTo(tried ? List.of() : List.of("200 " + cause));
    }

    @Test
    void anExclusiveVpciIsUsedOrTheCallIsRejected() {
        for (int id = 0; id < 8; id++) {
            bench.left.sends(exclusive(id, "0001"));
            bench.left.expects(IAA).hasChannel(1, 32 + id);
            bench.right.expects(IAM).lacks(EXCLUSIVE_CONNECTION_ELEMENT_IDENTIFIER);
        }
        bench.left.sends(exclusive(8, "0001"));
        bench.left.expects(IAR).hasCause(35);
    }

    @ParameterizedTest
    @CsvSource({"0002, 0, 36", "0003, 0, 36", "0063, 0, 36", "0001, 2, 36", "01, 0, 100"})
    void anExclusiveVpciThatCannotBeUsedIsRejected(String vpci, int assignedVpci, int cause) {
        bench.left.sends(
                assignedVpci == 0 ? exclusive(1, vpci) : exclusive(1, vpci).channel(assignedVpci, 32));

        bench.left.expects(IAR).hasCause(cause);
        bench.assertIdle();
    }

    private static Wire exclusive(int id, String vpci) {
        return iam(id, "200").with(EXCLUSIVE_CONNECTION_ELEMENT_IDENTIFIER, vpci);
    }

    /** Returns the peer that gets the call, or the cause of its release. */
    private String outcomeOf(Wire iam) {
        bench.left.sends(iam);
        bench.left.expects(IAA);
        if (!bench.right.takesAll().isEmpty()) {
            return "right";
        }
        if (!bench.spare.takesAll().isEmpty()) {
            return "spare";
        }
        return String.valueOf(HexFormat.fromHexDigits(bench.left.expects(REL).content(CAUSE_INDICATORS), 2, 4) & 0x7F);
    }
}
