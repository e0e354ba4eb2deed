package org.bisup.codec.bisup;

import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.CauseClass;
import org.bisup.codec.cause.Location;
import org.jspecify.annotations.Nullable;

/**
 * The cause indicators, Q.2763 7.39, in the format of Figure 1/Q.850. {@link Fields} reads the subfields of a
 * diagnostic. A new one is "normal, unspecified" from the user, in the ITU-T coding.
 */
public final class CauseIndicators extends Flyweight {
    /** The coding standard under which a value means what {@link Cause} says. */
    public static final int ITU_T = 0;

    private static final int CODING_STANDARD = 0x60;
    private static final int LOCATION = 0x0F;
    private static final int VALUE = 0x7F;

    public CauseIndicators() {
        super(Parameter.CAUSE_INDICATORS, true);
    }

    /** The cause; for a value that is not assigned, or is from another standard, the "unspecified" one of its class. */
    public Cause cause() {
        return codingStandard() == ITU_T
                ? Cause.orUnspecified(value())
                : CauseClass.of(value()).unspecified();
    }

    public CauseIndicators cause(Cause cause) {
        return value(cause.value());
    }

    /** The cause value as it was sent, from 0 to 127. */
    public int value() {
        return octet(after(0)) & VALUE;
    }

    public CauseIndicators value(int value) {
        putBits(1, VALUE, value);
        return this;
    }

    /** The location, or null for a spare code. */
    public @Nullable Location location() {
        return Location.of(locationCode());
    }

    public CauseIndicators location(Location location) {
        return locationCode(location.code());
    }

    public int locationCode() {
        return octet(0) & LOCATION;
    }

    public CauseIndicators locationCode(int code) {
        putBits(0, LOCATION, code);
        return this;
    }

    public int codingStandard() {
        return (octet(0) & CODING_STANDARD) >> 5;
    }

    public CauseIndicators codingStandard(int value) {
        putBits(0, CODING_STANDARD, value);
        return this;
    }

    /** The recommendation of Q.850 2.2.4, or {@link #ABSENT}. The user part does not send it. */
    public int recommendation() {
        return length() > 0 && after(0) > 1 ? octet(1) & VALUE : ABSENT;
    }

    public int diagnosticLength() {
        return Math.max(0, length() - after(0) - 1);
    }

    /** An octet of the diagnostic, or {@link #ABSENT} past the last. */
    public int diagnostic(int index) {
        return index >= 0 && index < diagnosticLength() ? octet(after(0) + 1 + index) : ABSENT;
    }

    /** Adds an octet to the diagnostic: a message type or a parameter name, say. */
    public CauseIndicators addDiagnostic(int octet) {
        if (resize(length() + 1)) {
            put(length() - 1, 1, octet);
        }
        return this;
    }
}
