package org.bisup.stack.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ACM;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.CFN;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.RAM;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.MessageType.SGM;
import static org.bisup.codec.bisup.MessageType.SUS;
import static org.bisup.codec.bisup.Parameter.SEGMENTATION_INDICATOR;
import static org.bisup.stack.calls.Samples.GATEWAY;
import static org.bisup.stack.calls.Samples.MAINTENANCE;
import static org.bisup.stack.calls.Samples.clear;
import static org.bisup.stack.calls.Samples.names;
import static org.bisup.stack.calls.Samples.sample;
import static org.bisup.stack.testing.Wire.iam;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.bisup.codec.bisup.MessageType;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every message, from either side, in every state of a transit node and of a gateway. */
class TransitStatesTest {
    enum State {
        COLLECTING,
        AWAITING_IAA,
        RELEASED_BEFORE_IAA,
        ROUTED,
        ALERTING,
        AWAITING_SGM,
        ANSWERED,
        SUSPENDED,
        AWAITING_RLC
    }

    private static final String ANY_TIME = " APM CFN CPG FAC NRM PRI USR";
    private static final List<Bench> BENCHES =
            List.of(new Bench("").inService(), new Bench("", "", GATEWAY).inService());
    private static final int CALLING_ID = 1;
    private static final int CALLED_ID = 2;

    private int inId;
    private int outId;

    /**
     * The third column lists what crosses, where * is {@link #ANY_TIME}. The fourth has "message=reply/onward". Any
     * other message draws nothing. IAM here uses the association's identifier again.
     */
    @ParameterizedTest(name = "{0}, from the {1} side")
    @CsvSource(delimiter = '|', textBlock = """
            COLLECTING          | calling | -                              | REL=RLC/, IAM=IAR/, SAM=/IAM
            AWAITING_IAA        | calling | -                              | REL=RLC/, IAM=IAR/
            AWAITING_IAA        | called  | -                              | IAR=/REL, IAM=IAR/
            RELEASED_BEFORE_IAA | called  | -                              | IAA=REL/, IAM=IAR/
            ROUTED              | calling | SAM IRS *                      | REL=RLC/REL, IAM=IAR/REL
            ROUTED              | called  | ACM ANM IDR *                  | REL=RLC/REL, IAM=IAM IAR/
            ALERTING            | calling | IRS CTM LOP FOT *              | REL=RLC/REL, IAM=IAR/REL
            ALERTING            | called  | ANM IDR CTM LOP *              | REL=RLC/REL, IAM=IAR/REL
            AWAITING_SGM        | called  | ANM IDR CTM LOP *              | REL=RLC/REL, IAM=IAM IAR/
            ANSWERED            | calling | IRS CTM LOP FOT COA SUS MOD *  | REL=RLC/REL, IAM=IAR/REL
            ANSWERED            | called  | IDR CTM LOP SUS *              | REL=RLC/REL, IAM=IAR/REL, MOD=MOR/
            SUSPENDED           | calling | IRS CTM LOP FOT COA RES MOD *  | REL=RLC/REL, IAM=IAR/REL
            SUSPENDED           | called  | IDR CTM LOP RES *              | REL=RLC/REL, IAM=IAR/REL, MOD=MOR/
            AWAITING_RLC        | calling | -                              | REL=RLC/, IAM=IAR/
            AWAITING_RLC        | called  | -                              | REL=RLC/, IAM=IAR/
            """)
    void eachMessageCrossesIsAnsweredOrIsDropped(State state, String side, String crossing, String answered) {
        Map<String, String> table = new HashMap<>();
        Stream.of(crossing.replace(" *", ANY_TIME).split(" ")).forEach(name -> table.put(name, "/" + name));
        Stream.of(answered.split(", ")).forEach(entry -> table.put(entry.substring(0, 3), entry.substring(4)));
        assertThat(MessageType.values()).hasSize(39);

        for (Bench bench : BENCHES) {
            for (MessageType type : MessageType.values()) {
                String expected = table.getOrDefault(type.name(), "/");
                if (state == State.AWAITING_SGM && type != IAM && !MAINTENANCE.contains(type)) {
                    // Any message of the call lets the held ACM go on first.
                    expected = expected.replace("/", "/ACM ").strip();
                }
                assertThat(outcome(bench, state, side.equals("calling"), type))
                        .as("%s", type)
                        .isEqualTo(expected);
            }
        }
    }

    @Test
    void anUnknownIdentifierDrawsAResetUnlessTheMessageIsItselfAReply() {
        Bench bench = new Bench("").inService();
        Set<MessageType> replies = EnumSet.of(IAA, IAR, RLC, CFN, SGM);
        for (MessageType type : MessageType.values()) {
            if (type != IAM && !MAINTENANCE.contains(type)) {
                bench.left.sends(sample(type, 77, 1));
                assertThat(bench.left.acknowledgesResets()).as("%s", type).hasSize(replies.contains(type) ? 0 : 1);
            }
        }
        bench.assertIdle();
    }

    @Test
    void anAssociationThatAwaitsRoomForItsResetIgnoresEveryMessage() {
        Bench bench = new Bench("").inService();
        reach(bench, State.AWAITING_IAA, false);
        for (int stranger = 1; stranger <= 256; stranger++) {
            bench.spare.sends(sample(ANM, outId + stranger));
            bench.settle();
        }
        bench.waitsSeconds(4.2);
        bench.left.expects(REL).hasCause(102);
        bench.left.sends(sample(RLC, inId));
        List<Wire> resets = bench.spare.takesAll();

        for (MessageType type : MessageType.values()) {
            if (type != IAM && !MAINTENANCE.contains(type)) {
                bench.spare.sends(sample(type, outId, CALLED_ID));
                bench.spare.expectsNothing();
            }
        }

        resets.forEach(reset -> bench.spare.sends(sample(RAM, reset.id())));
        bench.waitsSeconds(0.6);
        assertThat(bench.spare.acknowledgesResets()).hasSize(1);
        bench.assertIdle();
    }

    private String outcome(Bench bench, State state, boolean calling, MessageType type) {
        reach(bench, state, calling);
        ScriptedPeer sender = calling ? bench.left : bench.spare;
        sender.sends(calling ? sample(type, inId, CALLING_ID) : sample(type, outId, CALLED_ID));
        List<Wire> back = sender.takesAll();
        List<Wire> onward = (calling ? bench.spare : bench.left).takesAll();

        clear(bench.left, inId, CALLING_ID);
        Stream.concat(back.stream(), onward.stream())
                .filter(message -> message.type == IAM.code())
                .forEach(iam -> bench.spare.sends(sample(IAR, iam.id())));
        clear(bench.spare, outId, CALLED_ID);
        bench.assertIdle();
        return (MAINTENANCE.contains(type) ? "" : names(back)) + "/" + names(onward);
    }

    private void reach(Bench bench, State state, boolean calling) {
        bench.left.sends(iam(CALLING_ID, state == State.COLLECTING ? "2" : "290"));
        inId = bench.left.expects(IAA).id();
        if (state == State.COLLECTING) {
            return;
        }
        outId = bench.spare.expects(IAM).id();
        if (state.compareTo(State.ROUTED) >= 0) {
            bench.spare.sends(sample(IAA, outId, CALLED_ID));
        }
        if (state.compareTo(State.ANSWERED) >= 0) {
            bench.spare.sends(sample(ANM, outId));
        }
        bench.settle();
        switch (state) {
            case RELEASED_BEFORE_IAA -> bench.left.sends(sample(REL, inId));
            case ALERTING -> bench.spare.sends(sample(ACM, outId));
            case AWAITING_SGM -> bench.spare.sends(sample(ACM, outId).with(SEGMENTATION_INDICATOR, "01"));
            case SUSPENDED -> (calling ? bench.left : bench.spare).sends(sample(SUS, calling ? inId : outId));
            case AWAITING_RLC -> (calling ? bench.spare : bench.left).sends(sample(REL, calling ? outId : inId));
            default -> {}
        }
        bench.left.takesAll();
        bench.spare.takesAll();
    }
}
