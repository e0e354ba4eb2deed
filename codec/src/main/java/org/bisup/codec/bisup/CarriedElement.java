package org.bisup.codec.bisup;

import org.agrona.DirectBuffer;
import org.bisup.codec.internal.layout.Element.Extended;

/**
 * A parameter that carries one element of the access protocol from its octet 5 on, Q.2763 5.11: AAL parameters, an
 * AESA, a subaddress and the like. This view keeps the element as octets; {@link Fields} reaches into it.
 */
public final class CarriedElement extends Flyweight {
    private static final int CODING_STANDARD = 0x60;

    /**
     * Binds the flyweight to a parameter.
     *
     * @throws IllegalArgumentException if the parameter does not start with a coding standard octet
     */
    public CarriedElement(Parameter parameter) {
        super(
                parameter,
                parameter.layout().elements().get(0) instanceof Extended group
                        && group.words().get(0).field("coding-standard") != null);
    }

    public int codingStandard() {
        return (octet(0) & CODING_STANDARD) >> 5;
    }

    public CarriedElement codingStandard(int value) {
        putBits(0, CODING_STANDARD, value);
        return this;
    }

    /** Where the element's octet 5 is in {@link #buffer()}. */
    public int elementOffset() {
        return offset() + length() - elementLength();
    }

    public int elementLength() {
        return Math.max(0, length() - after(0));
    }

    /** Sets the element from its octet 5 on. */
    public CarriedElement element(DirectBuffer source, int offset, int length) {
        putRest(1, source, offset, length);
        return this;
    }
}
