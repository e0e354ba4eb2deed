package org.bisup.stack.internal.provisioning;

import java.util.List;

/** A change was refused, and nothing of it was applied. The message is for the operator, with one reason a line. */
public final class RefusedException extends RuntimeException {
    private static final long serialVersionUID = 1;

    RefusedException(String reason) {
        super(reason);
    }

    RefusedException(List<String> reasons) {
        super(String.join("\n", reasons));
    }

    RefusedException(String reason, Throwable cause) {
        super(reason, cause);
    }
}
