package org.bisup.stack.internal.association;

import static org.bisup.codec.bisup.MessageType.ACM;
import static org.bisup.codec.bisup.MessageType.CFN;
import static org.bisup.codec.bisup.MessageType.CPG;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.RES;
import static org.bisup.codec.bisup.MessageType.SAM;
import static org.bisup.codec.bisup.MessageType.SUS;
import static org.bisup.codec.bisup.Parameter.ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.BROADBAND_BEARER_CAPABILITY;
import static org.bisup.codec.bisup.Parameter.CALLED_PARTY_INDICATORS;
import static org.bisup.codec.bisup.Parameter.CALLED_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_CATEGORY;
import static org.bisup.codec.bisup.Parameter.CAUSE_INDICATORS;
import static org.bisup.codec.bisup.Parameter.PROPAGATION_DELAY_COUNTER;
import static org.bisup.codec.bisup.Parameter.SUBSEQUENT_NUMBER;
import static org.bisup.codec.bisup.Parameter.SUSPEND_RESUME_INDICATORS;

import java.util.EnumMap;
import java.util.Map;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.cause.Cause;
import org.jspecify.annotations.Nullable;

/** The parameters without which a call message means nothing. A release needs none: it always releases. */
public final class RequiredParameters {
    private static final Map<MessageType, Parameter[]> REQUIRED = new EnumMap<>(MessageType.class);

    static {
        require(
                IAM,
                CALLED_PARTY_NUMBER,
                CALLING_PARTY_CATEGORY,
                ATM_CELL_RATE,
                BROADBAND_BEARER_CAPABILITY,
                PROPAGATION_DELAY_COUNTER);
        require(SAM, SUBSEQUENT_NUMBER);
        require(ACM, CALLED_PARTY_INDICATORS);
        require(CPG, CALLED_PARTY_INDICATORS);
        require(CFN, CAUSE_INDICATORS);
        require(SUS, SUSPEND_RESUME_INDICATORS);
        require(RES, SUSPEND_RESUME_INDICATORS);
    }

    private RequiredParameters() {}

    /** Returns null if the message has them all, and otherwise the cause. */
    public static @Nullable Cause check(Message message) {
        Parameter[] required = REQUIRED.get(message.type());
        for (int i = 0; required != null && i < required.length; i++) {
            int index = message.indexOf(required[i]);
            if (index == Message.ABSENT) {
                return Cause.MANDATORY_ELEMENT_MISSING;
            }
            if (!message.wellFormed(index) || message.contentLength(index) == 0) {
                return Cause.INVALID_ELEMENT_CONTENTS;
            }
        }
        return null;
    }

    private static void require(MessageType type, Parameter... parameters) {
        REQUIRED.put(type, parameters);
    }
}
