package org.bisup.codec.bisup;

import org.bisup.codec.internal.layout.Element.Tagged;

/** The ATM cell rate, or the additional, alternative or minimum one: identified values in any order, Q.2763 7.5. */
public final class CellRates extends Flyweight {
    /** The largest rate or burst size. */
    public static final int MAX = 0xFF_FFFF;

    private static final int VALUE_OCTETS = 3;

    /**
     * Binds the flyweight to a parameter.
     *
     * @throws IllegalArgumentException if the parameter is not a list of cell rates
     */
    public CellRates(Parameter parameter) {
        super(parameter, parameter.layout().elements().get(0) instanceof Tagged);
    }

    /** Cells a second, or cells for a burst size, or {@link #ABSENT}. Of two with one identifier, the first counts. */
    public int get(Rate rate) {
        return subfield(0, VALUE_OCTETS, rate.code());
    }

    public CellRates set(Rate rate, int value) {
        putSubfield(0, VALUE_OCTETS, rate.code(), value);
        return this;
    }
}
