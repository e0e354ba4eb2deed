package org.bisup.stack.internal.provisioning;

import java.util.List;

/** A change was refused. The message is for the operator, with one reason a line. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;
    private static final int MAX_REASONS = 50;

    RefusedException(String reason) {
        super(reason);
    }

    RefusedException(String reason, Throwable cause) {
        super(reason, cause);
    }

    /** The message ends with {@code outcome}. */
    static void throwIfAny(String outcome, List<String> reasons) {
        if (!reasons.isEmpty()) {
            int shown = Math.min(reasons.size(), MAX_REASONS);
            String more = shown == reasons.size() ? "" : "and " + (reasons.size() - shown) + " more; ";
            throw new RefusedException(String.join("\n", reasons.subList(0, shown)) + "\n" + more + outcome);
        }
    }
}
