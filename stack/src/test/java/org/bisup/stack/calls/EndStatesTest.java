package org.bisup.stack.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ACM;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RES;
import static org.bisup.codec.bisup.MessageType.SUS;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.stack.calls.Samples.MAINTENANCE;
import static org.bisup.stack.calls.Samples.SOFT_PVC;
import static org.bisup.stack.calls.Samples.names;
import static org.bisup.stack.calls.Samples.sample;
import static org.bisup.stack.calls.Samples.softPvcIam;

import java.util.EnumSet;
import java.util.Set;
import org.bisup.codec.bisup.MessageType;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Every message in every state of an originating and of a destination node. The ends are those of a soft PVC. */
class EndStatesTest {
    enum State {
        AWAITING_IAA,
        ROUTED,
        ALERTING,
        ANSWERED,
        DESTINATION
    }

    private static final Set<MessageType> CHANGES_STATE = EnumSet.of(IAM, IAA, IAR, ACM, ANM, REL);
    private static final int PEER_ID = 9;

    private Bench bench;
    private int id;

    /** The second column lists what the node takes, the third its replies. It counts and drops any other message. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            AWAITING_IAA | IAA IAR CFN IAM                                          | IAM=IAR
            ROUTED       | ACM ANM IDR REL APM CFN CPG FAC NRM PRI USR              | IAM=IAR REL=RLC
            ALERTING     | ANM IDR CTM LOP REL APM CFN CPG FAC NRM PRI USR          | IAM=IAR REL=RLC
            ANSWERED     | IDR CTM LOP SUS RES MOD REL APM CFN CPG FAC NRM PRI USR  | IAM=IAR REL=RLC MOD=MOR
            DESTINATION  | IRS CTM LOP FOT COA SUS RES MOD REL APM CFN CPG FAC NRM PRI USR | IAM=IAR REL=RLC MOD=MOA
            """)
    void eachMessageIsTakenOrCountedAndDropped(State state, String taken, String replies) {
        reach(state);
        for (MessageType type : MessageType.values()) {
            if (type == RES && taken.contains("RES")) {
                bench.left.sends(sample(SUS, id));
            }
            long unexpected = bench.count(Counter.MESSAGES_UNEXPECTED);
            bench.left.sends(type == ANM ? answer() : sample(type, id, PEER_ID));
            // A soft PVC that has lost its call may try again at once.
            String reply = names(bench.left.takesAll()).replace("IAM", "").strip();

            if (!MAINTENANCE.contains(type)) {
                int at = replies.indexOf(type + "=");
                assertThat(reply).as("reply to %s", type).isEqualTo(at < 0 ? "" : replies.substring(at + 4, at + 7));
                assertThat(bench.count(Counter.MESSAGES_UNEXPECTED) == unexpected)
                        .as("%s is taken", type)
                        .isEqualTo(taken.contains(type.name()));
            }
            if (type == IAM || (CHANGES_STATE.contains(type) && taken.contains(type.name()))) {
                reach(state);
            }
            assertThat(bench.usage().calls()).as("calls after %s", type).isOne();
        }
    }

    private void reach(State state) {
        bench = new Bench(state == State.DESTINATION ? "" : SOFT_PVC).inService();
        if (state == State.DESTINATION) {
            bench.left.sends(softPvcIam(PEER_ID));
            id = bench.left.expects(IAA).id();
            bench.left.expects(ANM);
            return;
        }
        id = bench.left.expects(IAM).id();
        if (state != State.AWAITING_IAA) {
            bench.left.sends(sample(IAA, id, PEER_ID));
        }
        if (state == State.ALERTING || state == State.ANSWERED) {
            bench.left.sends(state == State.ALERTING ? sample(ACM, id) : answer());
        }
        bench.left.expectsNothing();
    }

    private Wire answer() {
        return sample(ANM, id).with(CALLED_SOFT_PVC_ENDPOINT, "80 04 01 0007 02 0046");
    }
}
