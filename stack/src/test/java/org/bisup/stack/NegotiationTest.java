package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ACM;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.Parameter.ADDITIONAL_ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.ALTERNATIVE_ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.BROADBAND_BEARER_CAPABILITY;
import static org.bisup.codec.bisup.Parameter.CALLED_PARTY_INDICATORS;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.MINIMUM_ATM_CELL_RATE;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import org.bisup.codec.bisup.Parameter;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NegotiationTest {
    private final Bench bench = new Bench("""
            [[access]]
            number = "600"
            allow-from = ["100"]
            paths = [
              { vpci = 30, port = "customer", vpi = 30, cell-rate = 600 },
              { vpci = 31, port = "customer", vpi = 31, cell-rate = 5000 },
            ]
            """).inService();

    @ParameterizedTest(name = "{0} {1}")
    @CsvSource({
        "ALTERNATIVE_ATM_CELL_RATE, 84 001388 85 000190, 5000, 400",
        "MINIMUM_ATM_CELL_RATE, 84 001388 85 000190, 10000, 500",
        "MINIMUM_ATM_CELL_RATE, 84 002710, 10000, 500"
    })
    void theIncomingHopLowersTheRatesAndReportsThem(Parameter kind, String offer, int forward, int backward) {
        String rates = "84%06x85%06x".formatted(forward, backward);
        TransitCall call =
                new TransitCall(bench, iam(1, "200").rates(12_000, 500).with(kind, offer)).acknowledged();
        call.iam.has(ATM_CELL_RATE, rates).lacks(ALTERNATIVE_ATM_CELL_RATE);

        bench.right.sends(of(ACM).to(call.outId).with(CALLED_PARTY_INDICATORS, "00"));
        bench.left.expects(ACM);
        answer(call, of(ANM)).has(ATM_CELL_RATE, rates);

        assertBooked(call, forward, backward);
    }

    @ParameterizedTest
    @CsvSource({
        "ALTERNATIVE_ATM_CELL_RATE, 84 002711",
        "ALTERNATIVE_ATM_CELL_RATE, 84 001388 85 0001f5",
        "MINIMUM_ATM_CELL_RATE, 84 002711",
        "MINIMUM_ATM_CELL_RATE, 85 000001"
    })
    void anOfferThatDoesNotHelpIsRefused(Parameter kind, String offer) {
        bench.left.sends(iam(1, "200").rates(12_000, 500).with(kind, offer));
        bench.left.expects(IAR).hasCause(37);
        bench.assertIdle();
    }

    /** The call asks for a peak of 20,000 and a sustainable rate of 12,000 or 4000, and there is room for 10,000. */
    @ParameterizedTest
    @CsvSource({
        "8a, 12000, 84 000001 90 000001, 20000, 10000",
        "89,  4000, 84 000001 90 000001, 16000,  4000",
        "89,  4000, 84 004650 90 000001, 18000,  2000",
        "89, 12000, 84 000001 90 000001, 10000, 10000"
    })
    void aVariableRateIsLoweredNoFurtherThanItMustBe(String capability, int asked, String minimum, int peak, int mean) {
        TransitCall call = new TransitCall(
                bench,
                iam(1, "200")
                        .rates(20_000, 0)
                        .with(BROADBAND_BEARER_CAPABILITY, "80 10" + capability + "80")
                        .with(ADDITIONAL_ATM_CELL_RATE, "90%06x b0000020".formatted(asked))
                        .with(MINIMUM_ATM_CELL_RATE, minimum));

        answer(call.acknowledged(), of(ANM))
                .has(ATM_CELL_RATE, "84%06x 85000000".formatted(peak))
                .has(ADDITIONAL_ATM_CELL_RATE, "90%06x b0000020".formatted(mean));
        assertBooked(call, 10_000, 0);
    }

    @Test
    void theOutgoingHopPicksThePathThatIsNearestToFitting() {
        bench.spare.sends(iam(7, "200").rates(9900, 0).channel(2, 32));
        bench.spare.expects(IAA);
        bench.right.sends(of(IAA).to(bench.right.expects(IAM).id()).from(70));
        bench.spare.sends(iam(8, "200").rates(9200, 9200));
        bench.spare.expects(IAA);
        bench.right.sends(of(IAA).to(bench.right.expects(IAM).id()).from(80).channel(2, 32));
        long before = bench.usage().cellRate();

        TransitCall call = new TransitCall(bench, iam(1, "200").with(MINIMUM_ATM_CELL_RATE, "84 0001f4"));
        bench.right.sends(of(IAA).to(call.outId).from(call.rightId).channel(2, 33));

        answer(call, of(ANM)).has(ATM_CELL_RATE, "84 000320 85 0001f4");
        assertThat(bench.usage().cellRate() - before).isEqualTo(2 * (800 + 500));
    }

    @Test
    void theAccessLowersTheRatesToThePathThatTheCallNames() {
        bench.left.sends(iam(1, "600")
                .with(CALLING_PARTY_NUMBER, Wire.number("100", 0x13))
                .with(CALLED_SOFT_PVC_ENDPOINT, "80 02 01 001e 02 0020")
                .with(MINIMUM_ATM_CELL_RATE, "84 000064"));

        bench.left.expects(IAA);
        bench.left.expects(ANM).has(ATM_CELL_RATE, "84 000258 85 0001f4");
        assertThat(bench.fabric.crossConnects()).containsExactly("1/1/32 0/30/32 600 500");
        assertThat(bench.usage().cellRate()).isEqualTo(2 * (600 + 500));
    }

    @Test
    void ratesLoweredFurtherOnAreJoinedToOurs() {
        TransitCall call = new TransitCall(
                bench, iam(1, "200").rates(12_000, 500).with(MINIMUM_ATM_CELL_RATE, "84 000001 85 000001"));

        answer(call.acknowledged(), of(ANM).with(ATM_CELL_RATE, "85 000064")).has(ATM_CELL_RATE, "84 002710 85 000064");
        assertBooked(call, 10_000, 100);
    }

    @Test
    void anAnswerMayNotRaiseTheRates() {
        TransitCall call = TransitCall.offered(bench, 1).acknowledged();
        bench.right.sends(of(ANM).to(call.outId).rates(1001, 500));
        call.leftIsReleased(111);
        call.rightIsReleased(111);
        bench.assertIdle();
    }

    private Wire answer(TransitCall call, Wire answer) {
        bench.right.sends(answer.to(call.outId));
        return bench.left.expects(ANM);
    }

    private void assertBooked(TransitCall call, int forward, int backward) {
        assertThat(bench.fabric.crossConnects()).containsExactly("1/1/32 2/1/32 " + forward + " " + backward);
        assertThat(bench.usage().cellRate()).isEqualTo(2L * (forward + backward));
        call.cleared();
        bench.assertIdle();
    }
}
