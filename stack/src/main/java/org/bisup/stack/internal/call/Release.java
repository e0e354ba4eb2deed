package org.bisup.stack.internal.call;

import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;
import org.jspecify.annotations.Nullable;

/** Why a call ends. It is valid only during the call that passes it. */
public final class Release {
    private int value;
    private int location;
    private int diagnostic;
    private @Nullable Message message;

    public Release set(Cause cause, Location where) {
        return set(cause.value(), where.code(), null);
    }

    /** Sets a cause as it was received, with the message whose parameters should travel on. */
    public Release set(int value, int location, @Nullable Message message) {
        this.value = value;
        this.location = location;
        this.message = message;
        diagnostic = Flyweight.ABSENT;
        return this;
    }

    /** Adds one octet of diagnostic to a cause that arises here. */
    public Release diagnostic(int octet) {
        diagnostic = octet;
        return this;
    }

    /** Returns that octet, or {@link Flyweight#ABSENT}. */
    public int diagnostic() {
        return diagnostic;
    }

    /** Returns the cause value, from 0 to 127. */
    public int value() {
        return value;
    }

    public int location() {
        return location;
    }

    public @Nullable Message message() {
        return message;
    }
}
