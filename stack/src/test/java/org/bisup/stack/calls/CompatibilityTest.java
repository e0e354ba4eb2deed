package org.bisup.stack.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.CFN;
import static org.bisup.codec.bisup.MessageType.FAC;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.MOA;
import static org.bisup.codec.bisup.MessageType.MOD;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.MessageType.SAM;
import static org.bisup.codec.bisup.MessageType.SGM;
import static org.bisup.codec.bisup.Parameter.CALLED_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CAUSE_INDICATORS;
import static org.bisup.codec.bisup.Parameter.SEGMENTATION_INDICATOR;
import static org.bisup.codec.bisup.Parameter.SUBSEQUENT_NUMBER;
import static org.bisup.stack.calls.Samples.GATEWAY;
import static org.bisup.stack.calls.Samples.clear;
import static org.bisup.stack.calls.Samples.names;
import static org.bisup.stack.calls.Samples.sample;
import static org.bisup.stack.calls.Samples.softPvcIam;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.List;
import java.util.stream.Stream;
import org.bisup.codec.bisup.MessageType;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Every value of the instruction indicators of Q.2763 6.4 and 6.5, at each kind of node. */
class CompatibilityTest {
    enum Node {
        TRANSIT,
        GATEWAY,
        END
    }

    private static final int UNKNOWN = 0xF0;

    private static final String[][] FOR_MESSAGE = {
        // Bits 7 to 1, then the action where it can be passed on, and where it cannot.
        {".....1.", "release", "release"},
        {"...1.0.", "discard", "discard"},
        {"..00.0.", "pass", "release"},
        {"..10.0.", "pass", "discard"}
    };

    private static final String[][] FOR_PARAMETER = {
        {".....1.", "release", "release"},
        {"...1.0.", "discard", "discard"},
        {"..10.0.", "strip", "strip"},
        {"0000.0.", "pass", "release"},
        {"0100.0.", "pass", "discard"},
        {"1000.0.", "pass", "strip"},
        {"1100.0.", "pass", "release"}
    };

    private Bench bench;
    private int inId;
    private int outId;

    private static String action(String[][] table, int bits, Node node) {
        if (node == Node.TRANSIT && (bits & 1) == 0) {
            return "pass";
        }
        String binary = Integer.toBinaryString(0x80 | bits).substring(1);
        return Stream.of(table)
                .filter(row -> binary.matches(row[0]))
                .findFirst()
                .orElseThrow()[node == Node.END ? 2 : 1];
    }

    private static boolean notifies(int bits) {
        return (bits & 4) != 0;
    }

    private static Wire withUnknown(Wire message, int bits) {
        return message.plus(UNKNOWN, "%02x80".formatted(bits), "beef");
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownMessage(Node node) {
        start(node);
        for (int bits = 0; bits < 128; bits++) {
            answered(node);
            String instructions = "%02x".formatted(0x80 | bits);
            bench.left.sends(
                    new Wire(UNKNOWN).instructing(instructions).to(inId).plus(0xF1, "0080", "beef"));

            String action = action(FOR_MESSAGE, bits, node);
            expectsReport(action, bits, REL, 97, 97);
            List<Wire> onward = bench.right.takesAll();
            if (action.equals("pass")) {
                Wire same = new Wire(UNKNOWN).instructing(instructions);
                assertThat(onward).singleElement().satisfies(passed -> {
                    assertThat(passed.isFor(2).content(0xF1)).isEqualTo("beef");
                    assertThat(passed.octets()[3]).isEqualTo(same.octets()[3]);
                });
            } else {
                assertThat(names(onward)).isEqualTo(action.equals("release") && node != Node.END ? "REL" : "");
            }
            cleared();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownParameterDuringACall(Node node) {
        start(node);
        for (int bits = 0; bits < 128; bits++) {
            answered(node);
            bench.left.sends(withUnknown(sample(MOD, inId), bits));

            String action = action(FOR_PARAMETER, bits, node);
            expectsReport(action, bits, REL, 99, 110);
            if (action.equals("pass") || action.equals("strip")) {
                Wire next = node == Node.END ? bench.left.expects(MOA) : bench.right.expects(MOD);
                assertThat(next.content(UNKNOWN)).isEqualTo(action.equals("pass") ? "beef" : null);
            } else if (action.equals("release") && node != Node.END) {
                bench.right.expects(REL).hasCause(99);
            }
            bench.left.expectsNothing();
            bench.right.expectsNothing();
            cleared();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownParameterInAnIam(Node node) {
        start(node);
        for (int bits = 0; bits < 128; bits++) {
            bench.left.sends(withUnknown(node == Node.END ? softPvcIam(1) : iam(1, "200"), bits));

            String action = action(FOR_PARAMETER, bits, node);
            boolean proceeds = action.equals("pass") || action.equals("strip");
            inId = proceeds ? bench.left.expects(IAA).id() : inId;
            expectsReport(action, bits, IAR, 99, 110);
            if (proceeds && node == Node.END) {
                bench.left.expects(ANM);
            } else if (proceeds) {
                Wire onward = bench.right.expects(IAM);
                outId = onward.id();
                assertThat(onward.content(UNKNOWN)).isEqualTo(action.equals("pass") ? "beef" : null);
            } else {
                bench.assertIdle();
            }
            bench.left.expectsNothing();
            cleared();
        }
    }

    @ParameterizedTest
    @EnumSource
    void anUnknownParameterNeverStopsAReleaseAndIsReportedInRlc(Node node) {
        start(node);
        for (int bits = 0; bits < 128; bits++) {
            answered(node);
            bench.left.sends(withUnknown(sample(REL, inId), bits));

            String action = action(FOR_PARAMETER, bits, node);
            Wire complete = bench.left.expects(RLC);
            if (action.equals("release") || (notifies(bits) && !action.equals("pass"))) {
                complete.hasCause(99);
            } else {
                complete.lacks(CAUSE_INDICATORS);
            }
            if (node != Node.END) {
                assertThat(bench.right.expects(REL).hasCause(17).content(UNKNOWN))
                        .isEqualTo(action.equals("pass") ? "beef" : null);
            }
            cleared();
        }
    }

    @ParameterizedTest
    @CsvSource({"15, 0d, CFN, 110", "0d, 15, CFN, 110", "0d, 03, REL, 99", "03, 15, REL, 99"})
    void theMostDrasticInstructionWins(String first, String second, MessageType reply, int cause) {
        start(Node.TRANSIT);
        answered(Node.TRANSIT);
        bench.left.sends(sample(FAC, inId).plus(UNKNOWN, first + "80", "").plus(0xF1, second + "80", ""));

        bench.left.expects(reply).hasCause(cause);
        assertThat(names(bench.right.takesAll())).doesNotContain("FAC");
    }

    @Test
    void neitherConfusionNorReleaseCompleteDrawsConfusion() {
        start(Node.END);
        answered(Node.END);
        bench.left.sends(withUnknown(sample(CFN, inId), 0x15));
        bench.left.sends(withUnknown(sample(RLC, inId), 0x15));

        bench.left.expectsNothing();
    }

    @Test
    void anIamWithAnUnknownParameterAndNoCalledNumberIsRejected() {
        start(Node.TRANSIT);
        bench.left.sends(withUnknown(iam(1, "200").without(CALLED_PARTY_NUMBER), 0));

        bench.left.expects(IAR).hasCause(96);
        bench.assertIdle();
    }

    @ParameterizedTest
    @CsvSource({"50, '', 1", "14, CFN, 1", "0c, CFN, 0", "02, REL, 0"})
    void anAcknowledgementIsForThisHopSoNothingInItIsPassedOn(String bits, String reply, int crossConnects) {
        start(Node.TRANSIT);
        TransitCall call = TransitCall.offered(bench, 1);

        bench.right.sends(withUnknown(sample(IAA, call.outId, 2), Integer.parseInt(bits, 16)));

        assertThat(names(bench.right.takesAll())).isEqualTo(reply);
        assertThat(bench.fabric.crossConnects()).hasSize(crossConnects);
    }

    @ParameterizedTest
    @CsvSource({"14, CFN", "0c, REL", "02, REL"})
    void anIamIsScreenedAgainWhenLaterDigitsShowThatItEndsHere(String bits, MessageType reply) {
        start(Node.END);
        bench.left.sends(withUnknown(iam(1, "5"), Integer.parseInt(bits, 16)));
        inId = bench.left.expects(IAA).id();
        bench.left.expectsNothing();

        bench.left.sends(of(SAM).to(inId).with(SUBSEQUENT_NUMBER, "00 00"));

        bench.left.expects(reply).hasCause(bits.equals("0c") ? 110 : 99);
        cleared();
    }

    @ParameterizedTest
    @CsvSource({"00, beef, ''", "15, , CFN"})
    void theSecondSegmentOfAnIamIsScreenedToo(String bits, String passedOn, String reply) {
        start(Node.TRANSIT);
        bench.left.sends(iam(1, "200").with(SEGMENTATION_INDICATOR, "01"));

        bench.left.sends(withUnknown(of(SGM).to(bench.left.expects(IAA).id()), Integer.parseInt(bits, 16)));

        assertThat(bench.right.expects(IAM).content(UNKNOWN)).isEqualTo(passedOn);
        assertThat(names(bench.left.takesAll())).isEqualTo(reply);
    }

    @ParameterizedTest
    @CsvSource({"03, false, 99", "0d, false, 110", "03, true, 99", "0d, true, 110"})
    void anIamThatIsRefusedOrDiscardedIsAmongTheFailedCalls(String bits, boolean segmented, int cause) {
        start(Node.TRANSIT);
        Wire carrier = iam(1, "200");
        if (segmented) {
            bench.left.sends(carrier.with(SEGMENTATION_INDICATOR, "01"));
            carrier = of(SGM).to(bench.left.expects(IAA).id());
        }

        bench.left.sends(withUnknown(carrier, Integer.parseInt(bits, 16)));
        bench.settle();

        assertThat(bench.node.exchange.calls.failures.list())
                .extracting(call -> call.called + " " + call.cause)
                .containsExactly("200 " + cause);
    }

    private void expectsReport(String action, int bits, MessageType release, int cause, int causeOfDiscard) {
        if (action.equals("release") || (notifies(bits) && !action.equals("pass"))) {
            Wire report = bench.left
                    .expects(action.equals("release") ? release : CFN)
                    .hasCause(action.equals("discard") ? causeOfDiscard : cause);
            assertThat(report.content(CAUSE_INDICATORS))
                    .as("diagnostic")
                    .hasSize(6)
                    .endsWith("f0");
        } else if (cause == 97) {
            bench.left.expectsNothing();
        }
    }

    private void start(Node node) {
        bench = new Bench("", "", node == Node.GATEWAY ? GATEWAY : "").inService();
    }

    private void answered(Node node) {
        bench.left.sends(node == Node.END ? softPvcIam(1) : iam(1, "200"));
        inId = bench.left.expects(IAA).id();
        if (node != Node.END) {
            outId = bench.right.expects(IAM).id();
            bench.right.sends(sample(IAA, outId, 2));
            bench.right.sends(sample(ANM, outId));
        }
        bench.left.expects(ANM);
    }

    private void cleared() {
        clear(bench.left, inId, 1);
        clear(bench.right, outId, 2);
        bench.assertIdle();
    }
}
