package org.bisup.stack.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ACM;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.CFN;
import static org.bisup.codec.bisup.MessageType.COA;
import static org.bisup.codec.bisup.MessageType.CPG;
import static org.bisup.codec.bisup.MessageType.FAC;
import static org.bisup.codec.bisup.MessageType.FOT;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RES;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.MessageType.SAM;
import static org.bisup.codec.bisup.MessageType.SGM;
import static org.bisup.codec.bisup.MessageType.SUS;
import static org.bisup.codec.bisup.Parameter.ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.AUTOMATIC_REROUTING;
import static org.bisup.codec.bisup.Parameter.BROADBAND_LOW_LAYER_INFORMATION;
import static org.bisup.codec.bisup.Parameter.CALLED_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALL_HISTORY_INFORMATION;
import static org.bisup.codec.bisup.Parameter.CONNECTION_ELEMENT_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.SEGMENTATION_INDICATOR;
import static org.bisup.codec.bisup.Parameter.SUBSEQUENT_NUMBER;
import static org.bisup.codec.bisup.Parameter.SUSPEND_RESUME_INDICATORS;
import static org.bisup.codec.bisup.Parameter.USER_TO_USER_INFORMATION;
import static org.bisup.stack.calls.Samples.clear;
import static org.bisup.stack.calls.Samples.crosses;
import static org.bisup.stack.calls.Samples.names;
import static org.bisup.stack.calls.Samples.sample;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.List;
import java.util.function.Consumer;
import org.bisup.codec.bisup.MessageType;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;

/** Call flows through a transit node. Each starts and ends with nothing held, so one bench can run them all. */
enum CallFlows {
    OVERLAP_DIGITS_ARE_COLLECTED_THEN_HELD_FOR_IAA_THEN_PASSED_ON(CallFlows::overlap),
    T35B_ROUTES_ON_THE_DIGITS_IT_HAS_OR_GIVES_CAUSE_28(CallFlows::lastDigit),
    A_CALL_ALERTS_IS_ANSWERED_SUSPENDED_AND_RESUMED(CallFlows::wholeCall),
    T9B_GIVES_CAUSE_19(bench -> {
        TransitCall call = TransitCall.offered(bench, 1).acknowledged();
        backward(bench, call, sample(ACM, call.outId));
        expires(bench, call, 90, 19);
    }),
    T6B_ENDS_A_SUSPENSION_BY_THE_NETWORK(bench -> {
        TransitCall call = TransitCall.offered(bench, 1).answered();
        backward(bench, call, byNetwork(SUS, call.outId));
        // The user cannot resume what the network suspended.
        bench.right.sends(sample(RES, call.outId));
        expires(bench, call, 30, 102);
    }),
    EACH_SAM_RESTARTS_T7B(bench -> {
        TransitCall call = TransitCall.offered(bench, 1).acknowledged();
        bench.waitsSeconds(10);
        forward(bench, call, sample(SAM, call.inId));
        expires(bench, call, 30, 102);
    }),
    T40B_RESETS_THE_HOP_AND_TRIES_THE_NEXT(CallFlows::noAcknowledgement),
    T1B_RESETS_A_RELEASE_THAT_IS_NOT_COMPLETED(CallFlows::noReleaseComplete),
    A_RELEASE_CROSSES_SUS_ANM_AND_REL(CallFlows::collisions),
    A_CHANNEL_COLLISION_GETS_ONE_REPEAT_ATTEMPT(CallFlows::repeatAttempt),
    CRANKBACKS_ARE_COUNTED_FORWARD_AND_REPORTED_BACK(CallFlows::crankback),
    SEGMENTS_ARE_JOINED_AND_SPLIT_AGAIN(CallFlows::segments),
    T34B_LETS_THE_CALL_GO_ON_WITHOUT_THE_SEGMENT(CallFlows::lostSegment),
    OUR_RELEASE_CROSSES_A_SEGMENTED_ONE(CallFlows::segmentedCollision),
    A_MESSAGE_TOO_LONG_FOR_THE_NEXT_HOP_IS_SHED_IF_THE_CALL_CAN_SPARE_IT(CallFlows::tooLong),
    UNKNOWN_INFORMATION_IS_STRIPPED_PASSED_ON_OR_RELEASES(CallFlows::unknown);

    /** The keys that the flows need for the peer {@code right}. */
    static final String RIGHT_KEYS = "max-message-length = 268";

    private static final String USER_DATA = "5a".repeat(120);
    private static final String LOW_LAYER = "80" + "a5".repeat(100);

    @SuppressWarnings("ImmutableEnumChecker") // The lambdas capture nothing.
    final Consumer<Bench> flow;

    CallFlows(Consumer<Bench> flow) {
        this.flow = flow;
    }

    private static void overlap(Bench bench) {
        bench.left.sends(iam(1, "2"));
        int inId = bench.left.expects(IAA).id();
        bench.right.expectsNothing();
        bench.left.sends(of(SAM).to(inId).with(SUBSEQUENT_NUMBER, "00 10"));
        int outId =
                bench.right.expects(IAM).has(CALLED_PARTY_NUMBER, "84 10 02 01").id();

        bench.left.sends(of(SAM).to(inId).with(SUBSEQUENT_NUMBER, "80 07"));
        bench.right.expectsNothing();
        bench.right.sends(sample(IAA, outId, 2));
        bench.right.expects(SAM).isFor(2).has(SUBSEQUENT_NUMBER, "80 07");
        bench.left.sends(of(SAM).to(inId).with(SUBSEQUENT_NUMBER, "80 0f"));
        bench.right.expects(SAM);
        bench.left.sends(sample(SAM, inId));
        bench.right.expectsNothing();

        // The next route gets every digit at once.
        bench.right.sends(of(REL).to(outId).cause(41, 3));
        bench.right.expects(RLC);
        int spareId = bench.spare
                .expects(IAM)
                .has(CALLED_PARTY_NUMBER, "84 10 02 71 0f")
                .id();
        clear(bench.left, inId, 1);
        clear(bench.spare, spareId, 3);
    }

    private static void lastDigit(Bench bench) {
        bench.left.sends(iam(1, "2"));
        bench.left.sends(iam(2, "50"));
        int routed = bench.left.expects(IAA).id();
        int tooShort = bench.left.expects(IAA).id();
        bench.waitsSeconds(14.8);
        bench.left.expectsNothing();
        bench.right.expectsNothing();
        bench.waitsSeconds(0.4);

        bench.left.expects(REL).isFor(2).hasCause(28);
        int outId =
                bench.right.expects(IAM).has(CALLED_PARTY_NUMBER, "84 10 02").id();
        clear(bench.left, tooShort, 2);
        clear(bench.left, routed, 1);
        clear(bench.right, outId, 3);
    }

    private static void wholeCall(Bench bench) {
        TransitCall call = TransitCall.offered(bench, 1).acknowledged();
        backward(bench, call, sample(ACM, call.outId));
        backward(bench, call, sample(CPG, call.outId));
        forward(bench, call, sample(FOT, call.inId));
        backward(bench, call, sample(ANM, call.outId).with(CALL_HISTORY_INFORMATION, "0007"));
        forward(bench, call, sample(COA, call.inId));
        forward(bench, call, sample(SUS, call.inId));
        backward(bench, call, byNetwork(SUS, call.outId));
        backward(bench, call, byNetwork(RES, call.outId));

        // No timer runs while only the user has suspended the call.
        bench.waitsSeconds(31);
        forward(bench, call, sample(RES, call.inId));
        call.cleared();
    }

    private static void noAcknowledgement(Bench bench) {
        TransitCall call = TransitCall.offered(bench, 1);
        bench.waitsSeconds(3.8);
        bench.right.expectsNothing();
        bench.waitsSeconds(0.4);

        assertThat(bench.right.acknowledgesResets()).hasSize(1);
        bench.spare.sends(sample(IAR, bench.spare.expects(IAM).id()));
        call.leftIsReleased(102);
    }

    private static void noReleaseComplete(Bench bench) {
        TransitCall call = TransitCall.offered(bench, 1).answered();
        bench.left.sends(sample(REL, call.inId));
        bench.left.expects(RLC);
        bench.right.expects(REL);
        bench.waitsSeconds(14.8);
        bench.right.expectsNothing();
        bench.waitsSeconds(0.4);

        assertThat(bench.right.acknowledgesResets()).hasSize(1);
    }

    private static void collisions(Bench bench) {
        for (MessageType crossing : List.of(SUS, ANM, REL)) {
            TransitCall call = TransitCall.offered(bench, 1);
            call = crossing == ANM ? call.acknowledged() : call.answered();
            bench.left.sends(sample(REL, call.inId));
            bench.left.expects(RLC);
            bench.right.expects(REL);

            bench.right.sends(sample(crossing, call.outId));
            assertThat(names(bench.right.takesAll())).isEqualTo(crossing == REL ? "RLC" : "");
            assertThat(bench.usage().vcis()).isOne();
            bench.right.sends(of(RLC).to(call.outId));
            bench.assertIdle();
        }
    }

    private static void repeatAttempt(Bench bench) {
        TransitCall call = TransitCall.offered(bench, 1);
        bench.right.sends(of(IAR).to(call.outId).cause(35, 3));
        Wire again = bench.right.expects(IAM).lacks(AUTOMATIC_REROUTING);
        assertThat(again.content(CONNECTION_ELEMENT_IDENTIFIER))
                .isNotEqualTo(call.iam.content(CONNECTION_ELEMENT_IDENTIFIER));

        bench.right.sends(of(IAR).to(again.id()).cause(35, 3));
        bench.spare.sends(of(IAR).to(bench.spare.expects(IAM).id()).cause(35, 3));
        call.leftIsReleased(35);
    }

    private static void crankback(Bench bench) {
        TransitCall call = new TransitCall(bench, iam(1, "200").with(AUTOMATIC_REROUTING, "00 81")).acknowledged();
        bench.right.sends(of(REL).to(call.outId).cause(41, 3).with(AUTOMATIC_REROUTING, "00 83"));
        bench.right.expects(RLC);

        int id = bench.spare.expects(IAM).has(AUTOMATIC_REROUTING, "00 84").id();
        bench.spare.sends(sample(IAA, id, 3));
        bench.spare.sends(of(REL).to(id).cause(41, 3));
        bench.spare.expects(RLC);
        call.leftIsReleased(41).has(AUTOMATIC_REROUTING, "00 84");
    }

    private static void segments(Bench bench) {
        bench.left.sends(iam(1, "200").with(SEGMENTATION_INDICATOR, "01"));
        int inId = bench.left.expects(IAA).id();
        bench.right.expectsNothing();
        bench.left.sends(bulky(of(SGM).to(inId)).rates(9000, 9000));

        Wire first = bench.right.expects(IAM).has(SEGMENTATION_INDICATOR, "01").lacks(USER_TO_USER_INFORMATION);
        first.has(ATM_CELL_RATE, "84 0003e8 85 0001f4");
        bench.right.expectsNothing();
        bench.right.sends(sample(IAA, first.id(), 2));
        isBulky(bench.right.expects(SGM).isFor(2));

        bench.right.sends(of(ANM).to(first.id()).with(SEGMENTATION_INDICATOR, "01"));
        bench.left.expectsNothing();
        bench.right.sends(bulky(of(SGM).to(first.id())));
        isBulky(bench.left.expects(ANM).lacks(SEGMENTATION_INDICATOR));

        bench.left.sends(bulky(sample(REL, inId)).plus(0xF0, "0080", "00".repeat(40)));
        bench.left.expects(RLC);
        bench.right.expects(REL).hasCause(17).has(SEGMENTATION_INDICATOR, "01");
        isBulky(bench.right.expects(SGM));
        bench.right.sends(of(RLC).to(first.id()));
    }

    private static void lostSegment(Bench bench) {
        bench.left.sends(iam(1, "200").with(SEGMENTATION_INDICATOR, "01"));
        int inId = bench.left.expects(IAA).id();
        bench.waitsSeconds(1.8);
        bench.right.expectsNothing();
        bench.waitsSeconds(0.4);

        int outId = bench.right.expects(IAM).lacks(SEGMENTATION_INDICATOR).id();
        bench.left.sends(bulky(of(SGM).to(inId)));
        bench.right.sends(sample(IAA, outId, 2));
        bench.right.expectsNothing();
        clear(bench.left, inId, 1);
        clear(bench.right, outId, 2);
    }

    private static void segmentedCollision(Bench bench) {
        TransitCall call = TransitCall.offered(bench, 1).answered();
        bench.right.sends(sample(REL, call.outId).with(SEGMENTATION_INDICATOR, "01"));
        bench.right.expectsNothing();
        bench.left.sends(sample(REL, call.inId));
        bench.left.expects(RLC);

        // After RLC the peer would no longer know the identifier in our REL.
        assertThat(names(bench.right.takesAll())).isEqualTo("REL RLC");
        bench.right.sends(of(SGM).to(call.outId));
        bench.right.sends(of(RLC).to(call.outId));
    }

    private static void tooLong(Bench bench) {
        TransitCall call = TransitCall.offered(bench, 1);
        bench.left.sends(sample(SAM, call.inId));
        for (int i = 0; i < 3; i++) {
            bench.left.sends(sample(FAC, call.inId).plus(0xF0, "0080", "00".repeat(4000)));
            bench.settle();
        }
        call.answered();
        bench.right.expects(SAM);
        bench.left.sends(sample(FAC, call.inId).plus(0xF0, "0080", "00".repeat(300)));
        bench.right.expectsNothing();

        bench.left.sends(sample(SUS, call.inId).plus(0xF0, "0080", "00".repeat(300)));
        call.leftIsReleased(47);
        call.rightIsReleased(47);
    }

    private static void unknown(Bench bench) {
        TransitCall call = TransitCall.offered(bench, 1).answered();
        bench.left.sends(sample(FAC, call.inId).plus(0xF0, "1580", "beef"));
        bench.left.expects(CFN).hasCause(99);
        assertThat(bench.right.expects(FAC).content(0xF0)).isNull();
        bench.left.sends(new Wire(0xF0).to(call.inId));
        assertThat(bench.right.takesAll()).hasSize(1);

        bench.left.sends(new Wire(0xF0).instructing("83").to(call.inId));
        call.leftIsReleased(97);
        call.rightIsReleased(97);
    }

    private static Wire bulky(Wire message) {
        return message.with(USER_TO_USER_INFORMATION, USER_DATA).with(BROADBAND_LOW_LAYER_INFORMATION, LOW_LAYER);
    }

    private static void isBulky(Wire message) {
        message.has(USER_TO_USER_INFORMATION, USER_DATA).has(BROADBAND_LOW_LAYER_INFORMATION, LOW_LAYER);
    }

    private static Wire byNetwork(MessageType type, int to) {
        return of(type).to(to).with(SUSPEND_RESUME_INDICATORS, "01");
    }

    private static void forward(Bench bench, TransitCall call, Wire message) {
        crosses(message, bench.left, bench.right, call.rightId);
    }

    private static void backward(Bench bench, TransitCall call, Wire message) {
        crosses(message, bench.right, bench.left, call.leftId);
    }

    private static void expires(Bench bench, TransitCall call, int seconds, int cause) {
        bench.waitsSeconds(seconds - 0.2);
        bench.left.expectsNothing();
        bench.waitsSeconds(0.4);
        call.leftIsReleased(cause);
        call.rightIsReleased(cause);
    }
}
