package org.bisup.stack.internal.congestion;

import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.bisup.Subfield;

/** Reads from an IAM how much congestion the call may pass through. */
final class Priorities {
    static final int ORDINARY = 0;

    private static final int LOW = 1;
    private static final int HIGH = 2;
    private static final int SUBSCRIBER_WITH_PRIORITY = 11;

    // Q.2763 7.89 codes level 1, the highest, as 0.
    private static final int LEVEL_2 = 1;
    private static final int LEVEL_5 = 4;
    private static final Subfield LEVEL = Parameter.PRIORITY.subfield("level");

    private final Scalar category = new Scalar(Parameter.CALLING_PARTY_CATEGORY);
    private final Fields priority = new Fields(Parameter.PRIORITY);

    /** Returns the highest congestion level at which the call is still taken. */
    int of(Message iam) {
        if (iam.read(category) && category.value() == SUBSCRIBER_WITH_PRIORITY) {
            return HIGH;
        }
        if (!iam.has(Parameter.PRIORITY) || !iam.read(priority) || priority.get(LEVEL) > LEVEL_5) {
            return ORDINARY;
        }
        return priority.get(LEVEL) <= LEVEL_2 ? HIGH : LOW;
    }
}
