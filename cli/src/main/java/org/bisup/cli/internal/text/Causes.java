package org.bisup.cli.internal.text;

import org.bisup.codec.cause.Cause;

/** Words for cause values. */
public final class Causes {
    private Causes() {}

    /** Returns a value and its name, as in "cause 17 (user busy)". */
    public static String describe(int value) {
        Cause cause = Cause.of(value);
        return "cause " + value + (cause == null ? "" : " (" + cause.title() + ")");
    }
}
