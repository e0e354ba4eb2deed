package org.bisup.cli.internal.simulate;

import java.util.function.Supplier;

/** An invariant does not hold. */
final class Violation extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** Picks out the calls involved. */
    final transient Clue clue;

    Violation(String text, Clue clue) {
        super(text, null, /* enableSuppression= */ false, /* writableStackTrace= */ false);
        this.clue = clue;
    }

    static void require(boolean holds, Clue clue, Supplier<String> otherwise) {
        if (!holds) {
            throw new Violation(otherwise.get(), clue);
        }
    }
}
