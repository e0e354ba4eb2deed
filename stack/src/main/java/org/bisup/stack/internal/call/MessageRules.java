package org.bisup.stack.internal.call;

import static org.bisup.codec.bisup.MessageType.ACM;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.APM;
import static org.bisup.codec.bisup.MessageType.CFN;
import static org.bisup.codec.bisup.MessageType.COA;
import static org.bisup.codec.bisup.MessageType.CPG;
import static org.bisup.codec.bisup.MessageType.CTM;
import static org.bisup.codec.bisup.MessageType.FAC;
import static org.bisup.codec.bisup.MessageType.FOT;
import static org.bisup.codec.bisup.MessageType.IDR;
import static org.bisup.codec.bisup.MessageType.IRS;
import static org.bisup.codec.bisup.MessageType.LOP;
import static org.bisup.codec.bisup.MessageType.MOA;
import static org.bisup.codec.bisup.MessageType.MOD;
import static org.bisup.codec.bisup.MessageType.MOR;
import static org.bisup.codec.bisup.MessageType.NRM;
import static org.bisup.codec.bisup.MessageType.PRI;
import static org.bisup.codec.bisup.MessageType.RES;
import static org.bisup.codec.bisup.MessageType.SAM;
import static org.bisup.codec.bisup.MessageType.SUS;
import static org.bisup.codec.bisup.MessageType.USR;

import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import org.bisup.codec.bisup.MessageType;
import org.bisup.stack.internal.call.Call.Phase;
import org.jspecify.annotations.Nullable;

/** Which party may send each message of a call, and in which phases. Any other is counted and dropped. */
public final class MessageRules {
    private enum Direction {
        FORWARD,
        BACKWARD,
        EITHER
    }

    private record Rule(Direction direction, Phase first, Phase last) {}

    private static final Map<MessageType, Rule> RULES = new EnumMap<>(MessageType.class);

    /** What may be shed, when a link is congested or it is too long, with no harm to the state of the call. */
    private static final Set<MessageType> DISPENSABLE = EnumSet.of(APM, CFN, FAC, NRM, USR);

    static {
        Phase routed = Phase.AWAITING_ADDRESS_COMPLETE;
        Phase alerting = Phase.AWAITING_ANSWER;
        Phase answered = Phase.ANSWERED;
        allow(Direction.FORWARD, Phase.COLLECTING_DIGITS, routed, SAM);
        allow(Direction.BACKWARD, routed, routed, ACM);
        allow(Direction.BACKWARD, routed, alerting, ANM);
        allow(Direction.BACKWARD, routed, answered, IDR);
        allow(Direction.FORWARD, routed, answered, IRS);
        allow(Direction.EITHER, routed, answered, APM, CFN, CPG, FAC, NRM, PRI, USR);
        allow(Direction.EITHER, alerting, answered, CTM, LOP);
        allow(Direction.FORWARD, alerting, answered, FOT);
        allow(Direction.FORWARD, answered, answered, COA);
        allow(Direction.EITHER, answered, answered, SUS, RES, MOD);
        allow(Direction.BACKWARD, answered, answered, MOA, MOR);
    }

    private MessageRules() {}

    /** A message of an unknown type has only come this far to be passed on. */
    static boolean allows(@Nullable MessageType type, boolean forward, Phase phase) {
        if (type == null) {
            return phase.compareTo(Phase.AWAITING_ADDRESS_COMPLETE) >= 0;
        }
        Rule rule = RULES.get(type);
        return rule != null
                && rule.direction != (forward ? Direction.BACKWARD : Direction.FORWARD)
                && phase.compareTo(rule.first) >= 0
                && phase.compareTo(rule.last) <= 0;
    }

    public static boolean isDispensable(@Nullable MessageType type) {
        return type == null || DISPENSABLE.contains(type);
    }

    private static void allow(Direction direction, Phase first, Phase last, MessageType... types) {
        for (MessageType type : types) {
            RULES.put(type, new Rule(direction, first, last));
        }
    }
}
