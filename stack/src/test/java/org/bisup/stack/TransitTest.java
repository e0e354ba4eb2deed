package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.RAM;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.MessageType.RSM;
import static org.bisup.codec.bisup.Parameter.ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.CALLED_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALLING_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CAUSE_INDICATORS;
import static org.bisup.codec.bisup.Parameter.CONNECTION_ELEMENT_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.HOP_COUNTER;
import static org.bisup.codec.bisup.Parameter.PROPAGATION_DELAY_COUNTER;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A basic call through a transit node. Ports are numbered customer 0, left 1, right 2 and spare 3. */
class TransitTest {
    private final Bench bench = new Bench("", "propagation-delay = \"7ms\"").inService();
    private final ScriptedPeer left = bench.left;
    private final ScriptedPeer right = bench.right;

    @Test
    void aCallIsConnectedOnAcknowledgementAndLeavesNothingBehind() {
        TransitCall call = new TransitCall(bench, iam(1, "200").channel(2, 35));
        call.iam
                .hasChannel(1, 32)
                .has(CALLED_PARTY_NUMBER, "84 10 02 00")
                .has(ATM_CELL_RATE, "84 0003e8 85 0001f4")
                .has(PROPAGATION_DELAY_COUNTER, "0007")
                .has(HOP_COUNTER, "1f");
        assertThat(bench.fabric.crossConnects()).isEmpty();

        call.answered();
        assertThat(bench.fabric.crossConnects()).containsExactly("1/2/35 2/1/32 1000 500");

        call.cleared();
        bench.assertIdle();
    }

    @Test
    void theCalledSideMayRelease() {
        TransitCall call = TransitCall.offered(bench, 1).answered();

        right.sends(of(REL).to(call.outId).with(CAUSE_INDICATORS, "80 95 80 41").plus(0xF0, "0080", "beef"));

        right.expects(RLC).isFor(call.rightId);
        Wire passedOn = call.leftIsReleased(21).has(CAUSE_INDICATORS, "80 95 80 41");
        assertThat(passedOn.content(0xF0)).isEqualTo("beef");
        bench.assertIdle();
    }

    @Test
    void anIamWithoutAChannelGetsOneInTheAcknowledgement() {
        left.sends(iam(1, "200"));
        left.expects(IAA).hasChannel(1, 32);
    }

    @Test
    void withItsOwnPathFullTheNodeLetsThePeerAssign() {
        new TransitCall(bench, iam(1, "200").rates(10_000, 0)).answered();

        TransitCall second = new TransitCall(bench, iam(2, "200").channel(2, 32));
        second.iam.lacks(CONNECTION_ELEMENT_IDENTIFIER);
        right.sends(of(IAA).to(second.outId).from(second.rightId).channel(2, 38));

        bench.settle();
        assertThat(bench.fabric.crossConnects()).contains("1/2/32 2/2/38 1000 500");
    }

    @Test
    void eachDirectionHasItsOwnBandwidth() {
        new TransitCall(bench, iam(1, "200").rates(10_000, 0)).answered();

        new TransitCall(bench, iam(2, "200").rates(0, 10_000)).iam.hasChannel(1, 33);

        left.sends(iam(3, "200").rates(1, 0));
        left.expects(IAR).isFor(3).hasCause(37);
    }

    @Test
    void withNoVciLeftTheCallIsRejected() {
        for (int id = 1; id <= 8; id++) {
            TransitCall.offered(bench, id).answered();
        }
        left.sends(iam(9, "200"));
        left.expects(IAR).isFor(9).hasCause(45);
    }

    @ParameterizedTest
    @CsvSource({"2, 33, 35", "1, 34, 36", "9, 34, 36", "2, 5, 36", "2, 40, 36", "4, 34, 36"})
    void aChannelThatThePeerMayNotAssignIsRejected(int vpci, int vci, int cause) {
        new TransitCall(bench, iam(1, "200").channel(2, 33));

        left.sends(iam(2, "200").channel(vpci, vci));

        left.expects(IAR).isFor(2).hasCause(cause);
    }

    @Test
    void aWholePathHasNoVci() {
        TransitCall call =
                new TransitCall(bench, iam(1, "200").wholePath().with(CONNECTION_ELEMENT_IDENTIFIER, "0004"));
        call.iam.has(CONNECTION_ELEMENT_IDENTIFIER, "0003");
        call.answered();

        assertThat(bench.fabric.crossConnects()).containsExactly("1/4 2/3 1000 500");
        call.cleared();
        bench.assertIdle();
    }

    @Test
    void aReleaseBeforeTheAcknowledgementWaitsForIt() {
        TransitCall call = TransitCall.offered(bench, 1);
        left.sends(of(REL).to(call.inId).cause(16, 0));
        left.expects(RLC);
        right.expectsNothing();

        call.acknowledged().rightIsReleased(16);
        bench.assertIdle();
    }

    @Test
    void crossingReleasesHoldTheChannelUntilOurOwnIsComplete() {
        TransitCall call = TransitCall.offered(bench, 1).answered();
        left.sends(of(REL).to(call.inId).cause(16, 0));
        left.expects(RLC);
        right.expects(REL);

        right.sends(of(REL).to(call.outId).cause(16, 0));
        right.expects(RLC);
        assertThat(bench.usage().channels()).isOne();

        right.sends(of(RLC).to(call.outId));
        bench.assertIdle();
    }

    @Test
    void anAnswerThatCrossesTheReleaseIsIgnored() {
        TransitCall call = TransitCall.offered(bench, 1).acknowledged();
        left.sends(of(REL).to(call.inId).cause(16, 0));
        left.expects(RLC);
        right.sends(of(ANM).to(call.outId));

        call.rightIsReleased(16);
        bench.assertIdle();
    }

    @Test
    void noFieldSurvivesInAReusedSlot() {
        Wire full = iam(1, "200")
                .with(CALLING_PARTY_NUMBER, Wire.number("100", 0x13))
                .plus(0xF0, "0080", "beef");
        new TransitCall(bench, full).answered().cleared();

        Wire next = TransitCall.offered(bench, 2).iam.lacks(CALLING_PARTY_NUMBER);

        assertThat(next.content(0xF0)).isNull();
    }

    @Test
    void anotherPeerCannotTouchACall() {
        TransitCall call = TransitCall.offered(bench, 1).answered();

        bench.spare.sends(of(REL).to(call.inId).cause(16, 0));
        bench.spare.acknowledgesResets();
        bench.spare.sends(of(RSM).from(5).resource("81%08x".formatted(call.inId)));
        bench.spare.expects(RAM);

        call.cleared();
        bench.assertIdle();
    }

    @Test
    void withNoAnswerTheCallIsReleasedAfterT7b() {
        TransitCall call = TransitCall.offered(bench, 1).acknowledged();
        bench.waitsSeconds(29.9);
        left.expectsNothing();

        bench.waitsSeconds(0.2);
        call.leftIsReleased(102);
        call.rightIsReleased(102);
        bench.assertIdle();
    }

    @Test
    void aFabricThatRefusesLeavesNothingBehind() {
        bench.fabric.failing = true;
        TransitCall call = TransitCall.offered(bench, 1).acknowledged();

        call.leftIsReleased(47);
        call.rightIsReleased(47);
        bench.assertIdle();
    }

    @Test
    void aCrossConnectThatWillNotGoKeepsItsChannelsOutOfUse() {
        TransitCall first = new TransitCall(bench, iam(1, "200").channel(2, 32)).answered();
        TransitCall second = TransitCall.offered(bench, 2).answered();
        bench.fabric.failing = true;
        first.cleared();
        second.cleared();
        bench.waitsSeconds(1);

        left.sends(iam(3, "200").channel(2, 32));
        left.expects(IAR).hasCause(35);

        bench.fabric.failing = false;
        bench.waitsSeconds(0.2);
        bench.assertIdle();
        assertThat(bench.events)
                .endsWith("ALARM fabric raised disconnect-refused", "ALARM fabric cleared disconnect-refused");
    }

    @Test
    void pastItsLimitTheNodeRefusesWithACauseThatASoftPvcRetries() {
        Bench small = new Bench("[limits]\nconnections = 1").inService();
        TransitCall.offered(small, 1).answered();

        small.left.sends(iam(2, "200"));
        small.left.expects(IAR).hasCause(42);
        small.left.sends(iam(3, "200").with(CALLED_SOFT_PVC_ENDPOINT, "80 00"));
        small.left.expects(IAR).hasCause(47);
    }

    @Test
    void theCallingEndpointIsTranslatedForAPeerOf1998() {
        Bench old = new Bench("", "soft-pvc-edition = 1998").inService();

        Wire passedOn = new TransitCall(old, iam(1, "200").with(CALLING_SOFT_PVC_ENDPOINT, "80 01 000a")).iam;

        assertThat(passedOn.content(0x79)).isEqualTo("8001000a");
        assertThat(passedOn.content(0x98)).isNull();
    }
}
