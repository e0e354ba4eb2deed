package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.Parameter.HOP_COUNTER;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoutingTest {
    private static final int TRANSIT = 3;
    private static final int REMOTE_NETWORK = 4;

    private final Bench bench = new Bench("").inService();
    private final ScriptedPeer left = bench.left;
    private final ScriptedPeer right = bench.right;
    private final ScriptedPeer spare = bench.spare;

    @Test
    void theLongestPrefixWins() {
        left.sends(iam(1, "2900"));
        spare.expects(IAM);
        right.expectsNothing();
    }

    @ParameterizedTest
    @CsvSource({"700, 3", "501, 1", "5000, 1", "50f, 28", "100, 3"})
    void aNumberThatLeadsNowhereIsReleasedWithItsCause(String number, int cause) {
        left.sends(iam(1, number));
        int id = left.expects(IAA).id();
        left.expects(REL).hasCause(cause);
        left.sends(of(RLC).to(id));
        bench.assertIdle();
    }

    @Test
    void aRejectedCallTriesTheNextRoute() {
        TransitCall call = new TransitCall(bench, iam(1, "200").plus(0xF0, "0080", "ab".repeat(1000)));
        right.sends(of(IAR).to(call.outId).cause(37, TRANSIT));

        Wire second = spare.expects(IAM);
        assertThat(second.content(0xF0)).isEqualTo("ab".repeat(1000));
        spare.sends(of(IAA).to(second.id()).from(7));
        spare.sends(of(ANM).to(second.id()));

        left.expects(ANM);
        assertThat(bench.fabric.crossConnects()).containsExactly("1/1/32 3/1/32 1000 500");
        assertThat(bench.usage().storedOctets()).isZero();
    }

    @Test
    void aFailureFurtherOnIsRoutedRound() {
        TransitCall call = TransitCall.offered(bench, 1).acknowledged();

        right.sends(of(REL).to(call.outId).cause(41, TRANSIT));

        right.expects(RLC);
        spare.expects(IAM);
        left.expectsNothing();
        assertThat(bench.fabric.crossConnects()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"34, 4", "41, 4", "17, 0", "21, 3", "25, 3"})
    void aFailureThatNoRouteWouldAvoidIsPassedBack(int cause, int location) {
        TransitCall call = TransitCall.offered(bench, 1).acknowledged();

        right.sends(of(REL).to(call.outId).cause(cause, location));

        right.expects(RLC);
        call.leftIsReleased(cause).hasCause(cause, location);
        bench.assertIdle();
    }

    @ParameterizedTest
    @CsvSource({"41, 3, 41", "3, 41, 41", "37, 41, 37", "41, 45, 45", "3, 3, 3"})
    void whenEveryRouteFailsAPassingCauseHidesALastingOne(int first, int second, int reported) {
        TransitCall call = TransitCall.offered(bench, 1);
        right.sends(of(IAR).to(call.outId).cause(first, TRANSIT));
        spare.sends(of(IAR).to(spare.expects(IAM).id()).cause(second, TRANSIT));

        call.leftIsReleased(reported);
        bench.assertIdle();
    }

    @Test
    void anAnsweredCallIsNotMoved() {
        TransitCall call = TransitCall.offered(bench, 1).answered();
        right.sends(of(REL).to(call.outId).cause(41, TRANSIT));

        right.expects(RLC);
        call.leftIsReleased(41);
        bench.assertIdle();
    }

    @Test
    void aRouteThatNeverCameUpIsNotUsed() {
        Bench partial = new Bench("");
        partial.line("right").cut();
        partial.inService();

        partial.left.sends(iam(1, "200"));

        partial.spare.expects(IAM);
        assertThat(partial.count(Counter.MESSAGES_NOT_SENT)).isZero();
    }

    @Test
    void aNextHopThatIsDownIsATemporaryFailure() {
        bench.line("spare").cut();
        bench.settle();

        left.sends(iam(1, "2900"));

        left.expects(IAA);
        left.expects(REL).hasCause(41, TRANSIT);
    }

    @Test
    void aBadAssignmentInTheAcknowledgementReleasesThatHopOnly() {
        new TransitCall(bench, iam(1, "200").rates(10_000, 0)).answered();
        TransitCall call = new TransitCall(bench, iam(2, "200").channel(2, 32));

        right.sends(of(IAA).to(call.outId).from(call.rightId).channel(1, 33));

        call.rightIsReleased(36);
        spare.expects(IAM);
    }

    @Test
    void theHopCounterEndsALoop() {
        new TransitCall(bench, iam(1, "200").with(HOP_COUNTER, "02")).iam.has(HOP_COUNTER, "01");

        left.sends(iam(2, "200").with(HOP_COUNTER, "01"));

        left.expects(IAA);
        left.expects(REL).hasCause(25);
        spare.expectsNothing();
    }

    @Test
    void endOfPulsingIsNotPartOfTheNumber() {
        left.sends(iam(1, "500f"));
        left.expects(IAA);
        left.expects(REL).hasCause(21, REMOTE_NETWORK);
    }
}
