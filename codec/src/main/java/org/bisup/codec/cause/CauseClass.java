package org.bisup.codec.cause;

import java.util.Objects;

/** The classes of Q.850 2.2.5: bits 7-5 of a cause value. */
public enum CauseClass {
    NORMAL("normal event"),
    RESOURCE_UNAVAILABLE("resource unavailable"),
    SERVICE_NOT_AVAILABLE("service or option not available"),
    SERVICE_NOT_IMPLEMENTED("service or option not implemented"),
    INVALID_MESSAGE("invalid message"),
    PROTOCOL_ERROR("protocol error"),
    INTERWORKING("interworking");

    private static final CauseClass[] ALL = values();

    private final String title;

    CauseClass(String title) {
        this.title = title;
    }

    /** The class of any cause value, assigned or not. Classes 000 and 001 are both normal. */
    public static CauseClass of(int value) {
        return ALL[Math.max(0, ((value >> 4) & 7) - 1)];
    }

    public String title() {
        return title;
    }

    /** The last value of the class, which stands for any that a node does not know. */
    public Cause unspecified() {
        return Objects.requireNonNull(Cause.of((ordinal() + 1) << 4 | 0x0F));
    }
}
