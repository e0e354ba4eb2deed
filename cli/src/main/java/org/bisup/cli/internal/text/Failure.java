package org.bisup.cli.internal.text;

/** Ends a command with status 1. The message is for the user, and names the place and the cause. */
public final class Failure extends RuntimeException {
    private static final long serialVersionUID = 1;

    public Failure(String message) {
        super(message);
    }
}
