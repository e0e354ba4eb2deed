package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.RAM;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.MessageType.RSM;
import static org.bisup.codec.bisup.Parameter.RESOURCE_IDENTIFIER;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.List;
import org.bisup.codec.bisup.MessageType;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class ResetTest {
    private final Bench bench = new Bench("").inService();
    private final ScriptedPeer left = bench.left;
    private final ScriptedPeer right = bench.right;

    @Test
    void aNodeResetsEveryPathAndUsesNoneBeforeTheAcknowledgement() {
        Bench fresh = new Bench("");
        fresh.waitsSeconds(0.5);

        fresh.left.sends(iam(1, "200").channel(2, 32));

        assertThat(fresh.right.acknowledgesResets()).containsExactly("830001", "830002", "830003", "830004");
        assertThat(fresh.left.takesAll())
                .last()
                .satisfies(reject -> reject.isFor(1).hasCause(41));
    }

    @Test
    void aPathResetReleasesItsCallsTowardTheirOtherSideOnly() {
        TransitCall onPath = new TransitCall(bench, iam(1, "200").channel(2, 32)).answered();
        TransitCall elsewhere = TransitCall.offered(bench, 2).answered();

        left.sends(of(RSM).from(77).resource("83 0002"));

        left.expects(RAM).isFor(77);
        onPath.rightIsReleased(41);
        elsewhere.cleared();
        bench.assertIdle();
    }

    @ParameterizedTest
    @ValueSource(strings = {"80 00000001", "81 %08x", "82 0002 0021"})
    void aResetMayNameOneCall(String resource) {
        TransitCall named = new TransitCall(bench, iam(1, "200").channel(2, 33)).answered();
        TransitCall other = new TransitCall(bench, iam(2, "200").channel(2, 34)).answered();

        left.sends(of(RSM).from(77).resource(resource.formatted(named.inId)));

        left.expects(RAM).isFor(77);
        named.rightIsReleased(41);
        other.cleared();
        bench.assertIdle();
    }

    @ParameterizedTest
    @ValueSource(strings = {"80 00000009", "81 00000009", "82 0002 0021", "82 0002 ffff", "83 0001"})
    void resettingWhatIsIdleIsAcknowledged(String resource) {
        left.sends(of(RSM).from(77).resource(resource));
        left.expects(RAM).isFor(77);
        bench.assertIdle();
    }

    @Test
    void aResetOfAPathThatWeLackIsNotAcknowledged() {
        left.sends(of(RSM).from(77).resource("83 0063"));
        bench.assertIdle();
        assertThat(bench.count(Counter.UNKNOWN_RESOURCES)).isOne();
    }

    @Test
    void resetsFromBothEndsWithOneDuplicatedComeToAnEnd() {
        Bench fresh = new Bench("");
        fresh.waitsSeconds(0.5);
        List<Wire> ours = fresh.left.takesAll();

        fresh.left.sends(of(RSM).from(77).resource("83 0001"));
        fresh.left.sends(of(RSM).from(77).resource("83 0001"));
        fresh.left.expects(RAM);
        fresh.left.expects(RAM);
        ours.forEach(reset -> fresh.left.sends(of(RAM).to(reset.id())));
        fresh.left.sends(of(RAM).to(ours.get(0).id()));

        fresh.inService().waitsSeconds(60);
        fresh.assertIdle();
    }

    @Test
    void aCallMessageForAnUnknownIdentifierDrawsAResetThatNamesIt() {
        left.sends(of(ANM).to(0x1234));
        assertThat(left.acknowledgesResets()).containsExactly("8000001234");
        bench.assertIdle();
    }

    @ParameterizedTest
    @EnumSource(names = {"IAA", "IAR", "RLC", "RAM"})
    void aStrayAcknowledgementIsCountedAndDropped(MessageType type) {
        left.sends(of(type).to(0x1234));
        bench.assertIdle();
        assertThat(bench.count(Counter.UNKNOWN_IDENTIFIERS)).isOne();
    }

    @Test
    void withNoAcknowledgementOfTheIamTheCallIsResetAndRoutedAgain() {
        TransitCall call = TransitCall.offered(bench, 1);
        bench.waitsSeconds(3.9);
        right.expectsNothing();

        bench.waitsSeconds(0.2);
        bench.spare.expects(IAM);
        assertThat(bench.usage().channels()).isEqualTo(3);
        assertThat(right.acknowledgesResets()).containsExactly("80%08x".formatted(call.outId));
        assertThat(bench.usage().channels()).isEqualTo(2);
    }

    @Test
    void aResetThatIsNeverAnsweredIsRepeatedAndThenRaisesAnAlarm() {
        TransitCall call = TransitCall.offered(bench, 1).answered();
        left.sends(of(REL).to(call.inId).cause(16, 0));
        left.expects(RLC);
        right.expects(REL);

        bench.waitsSeconds(15.1);
        Wire reset = right.expects(RSM).has(RESOURCE_IDENTIFIER, "81%08x".formatted(call.rightId));
        bench.waitsSeconds(301);
        assertThat(right.takesAll()).hasSize(20);
        assertThat(bench.events).endsWith("ALARM reset right raised no-acknowledgement");
        bench.waitsSeconds(301);
        assertThat(right.takesAll()).hasSize(1);

        right.sends(of(RAM).to(reset.id()));
        bench.assertIdle();
        assertThat(bench.events).endsWith("ALARM reset right cleared no-acknowledgement");
    }

    @Test
    void aFloodOfUnknownIdentifiersIsBoundedAndDoesNotCostARealReset() {
        TransitCall call = TransitCall.offered(bench, 1).answered();
        for (int id = 1; id <= 300; id++) {
            right.sends(of(ANM).to(0x7000_0000 + id));
        }
        assertThat(right.takesAll()).hasSize(256);
        left.sends(of(REL).to(call.inId).cause(16, 0));
        left.expects(RLC);
        right.expects(REL);
        bench.waitsSeconds(16);

        assertThat(right.acknowledgesResets()).hasSize(256);
        bench.waitsSeconds(1);
        assertThat(right.acknowledgesResets()).containsExactly("81%08x".formatted(call.rightId));
        bench.assertIdle();
    }

    @Test
    void anIdentifierThatThePeerUsesAgainEndsItsOldCall() {
        TransitCall old = TransitCall.offered(bench, 1).answered();

        left.sends(iam(1, "200"));

        left.expects(IAA);
        old.rightIsReleased(41);
        right.expects(IAM);
        assertThat(bench.usage().calls()).isOne();
    }

    @Test
    void aPortFailureReleasesItsCallsAndItsPathsAreResetWhenItReturns() {
        TransitCall call = TransitCall.offered(bench, 1).answered();

        bench.line("right").cut();
        call.leftIsReleased(41);
        bench.assertIdle();

        bench.line("right").restore();
        bench.waitsSeconds(3);
        assertThat(right.acknowledgesResets()).hasSize(4);
        TransitCall.offered(bench, 2).answered();
    }

    @Test
    void anAnsweredCallOutlivesAFailureOfSignallingAlone() {
        TransitCall call = TransitCall.offered(bench, 1).answered();

        bench.line("right").lossRatio(1);
        bench.waitsSeconds(3);
        assertThat(bench.events).contains("PEER right unavailable no-link");
        bench.line("right").lossRatio(0);
        bench.waitsSeconds(3);

        call.cleared();
        bench.assertIdle();
    }

    @Test
    void aResetThatArrivesDuringTheLinkTestIsAcknowledgedOnceItPasses() {
        Bench starting = new Bench("");
        starting.left.answersLinkTests = false;
        starting.waitsSeconds(0.5);
        starting.left.sends(of(RSM).from(77).resource("83 0001"));
        starting.left.expectsNothing();

        starting.left.answersLinkTests = true;
        starting.waitsSeconds(5);

        starting.left.expects(RAM).isFor(77);
    }
}
