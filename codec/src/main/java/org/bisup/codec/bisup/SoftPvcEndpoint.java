package org.bisup.codec.bisup;

/** The called or calling soft PVC endpoint, Q.2763 7.104 and 7.105. A new called one has the selection "any". */
public final class SoftPvcEndpoint extends Flyweight {
    private static final int VPCI = 1;
    private static final int VCI = 2;

    private final boolean called;

    /**
     * Binds the flyweight to a parameter.
     *
     * @throws IllegalArgumentException if the parameter is not one of the two endpoints
     */
    public SoftPvcEndpoint(Parameter parameter) {
        super(
                parameter,
                parameter == Parameter.CALLED_SOFT_PVC_ENDPOINT || parameter == Parameter.CALLING_SOFT_PVC_ENDPOINT);
        called = parameter == Parameter.CALLED_SOFT_PVC_ENDPOINT;
    }

    /** The selection type. Only the called endpoint has one; the calling one reads as {@link Selection#RESERVED}. */
    public Selection selection() {
        return called ? Selection.of(octet(after(0))) : Selection.RESERVED;
    }

    public SoftPvcEndpoint selection(Selection selection) {
        if (settable(called)) {
            put(1, 1, selection.code());
        }
        return this;
    }

    /** The path, or {@link #ABSENT}. */
    public int vpci() {
        return subfield(firstSubfield(), 2, VPCI);
    }

    /** Sets the path; {@link #ABSENT} adds nothing. */
    public SoftPvcEndpoint vpci(int value) {
        return set(VPCI, value);
    }

    /** The channel, or {@link #ABSENT}. */
    public int vci() {
        return subfield(firstSubfield(), 2, VCI);
    }

    /** Sets the channel; {@link #ABSENT} adds nothing. */
    public SoftPvcEndpoint vci(int value) {
        return set(VCI, value);
    }

    private SoftPvcEndpoint set(int identifier, int value) {
        if (value != ABSENT) {
            putSubfield(firstSubfield(), 2, identifier, value);
        }
        return this;
    }

    private int firstSubfield() {
        return after(0) + (called ? 1 : 0);
    }
}
