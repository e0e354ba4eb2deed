package org.bisup.codec.bisup;

import org.bisup.codec.internal.layout.Element.Digits;

/**
 * A called, calling, connected, redirecting or like number (Q.2763 7.33, 7.36), or a subsequent number (7.106). A new
 * one is an international E.164 number with no digits. As text, B and C are codes 11 and 12, and F is {@link #ST}.
 *
 * <p>An indicator that the parameter does not have reads as {@link #ABSENT}, and cannot be set.
 */
public final class PartyNumber extends Flyweight {
    /** The address signal for end of pulsing. */
    public static final int ST = 15;

    public static final int NATURE_SUBSCRIBER = 1;
    public static final int NATURE_UNKNOWN = 2;
    public static final int NATURE_NATIONAL = 3;
    public static final int NATURE_INTERNATIONAL = 4;
    public static final int PLAN_E164 = 1;
    public static final int PRESENTATION_ALLOWED = 0;
    public static final int PRESENTATION_RESTRICTED = 1;
    public static final int ADDRESS_NOT_AVAILABLE = 2;
    public static final int USER_PROVIDED_VERIFIED = 1;
    public static final int NETWORK_PROVIDED = 3;

    private static final int ODD = 0x80;

    /** The octets before the digits. */
    private final int header;

    // Each indicator's mask within its octet, or 0.
    private final int nature;
    private final int plan;
    private final int presentation;
    private final int screening;
    private final int internalNetworkNumber;
    private final int incomplete;

    /**
     * Binds the flyweight to a parameter.
     *
     * @throws IllegalArgumentException if the parameter is not a number
     */
    public PartyNumber(Parameter parameter) {
        super(parameter, parameter.layout().elements().stream().anyMatch(Digits.class::isInstance));
        header = initialContent().length;
        nature = maskOf("nature-of-address");
        plan = maskOf("numbering-plan");
        presentation = maskOf("presentation");
        screening = maskOf("screening");
        internalNetworkNumber = maskOf("internal-network-number");
        incomplete = maskOf("number-incomplete");
    }

    private int maskOf(String name) {
        return parameter().layout().fields().stream()
                .filter(field -> field.name().equals(name))
                .mapToInt(field -> field.mask() << field.shift())
                .sum();
    }

    /** How many address signals there are, a final ST included and a filler not. */
    public int digitCount() {
        return length() <= header ? 0 : 2 * (length() - header) - (octet(0) >> 7);
    }

    /** The address signal at an index, from 0 to 15, or {@link #ABSENT} past the last. */
    public int digit(int index) {
        return index >= 0 && index < digitCount() ? Digits.signal(buffer(), offset() + header, index) : ABSENT;
    }

    public StringBuilder appendDigits(StringBuilder out) {
        return Digits.append(buffer(), offset() + header, digitCount(), out);
    }

    /** Replaces the address signals. */
    public PartyNumber digits(CharSequence digits) {
        int count = digits.length();
        if (resize(header + (count + 1) / 2)) {
            putBits(0, ODD, count & 1);
            for (int i = 0; i < count; i += 2) {
                int second = i + 1 < count ? Digits.parse(digits.charAt(i + 1)) : 0;
                put(header + i / 2, 1, second << 4 | Digits.parse(digits.charAt(i)));
            }
        }
        return this;
    }

    /** Adds one address signal, from 0 to 15. */
    public PartyNumber addDigit(int signal) {
        boolean odd = (octet(0) & ODD) != 0;
        if (!odd && resize(length() + 1)) {
            put(length() - 1, 1, 0);
        }
        putBits(length() - 1, odd ? 0xF0 : 0x0F, signal);
        putBits(0, ODD, odd ? 0 : 1);
        return this;
    }

    public int natureOfAddress() {
        return indicator(0, nature);
    }

    public PartyNumber natureOfAddress(int value) {
        return indicator(0, nature, value);
    }

    public int numberingPlan() {
        return indicator(1, plan);
    }

    public PartyNumber numberingPlan(int value) {
        return indicator(1, plan, value);
    }

    public int presentation() {
        return indicator(1, presentation);
    }

    public PartyNumber presentation(int value) {
        return indicator(1, presentation, value);
    }

    public int screening() {
        return indicator(1, screening);
    }

    public PartyNumber screening(int value) {
        return indicator(1, screening, value);
    }

    /** 1 if routing to an internal network number is not allowed. */
    public int internalNetworkNumber() {
        return indicator(1, internalNetworkNumber);
    }

    public PartyNumber internalNetworkNumber(int value) {
        return indicator(1, internalNetworkNumber, value);
    }

    /** 1 if a calling party number is incomplete. */
    public int incomplete() {
        return indicator(1, incomplete);
    }

    public PartyNumber incomplete(int value) {
        return indicator(1, incomplete, value);
    }

    private int indicator(int index, int mask) {
        return mask == 0 ? ABSENT : (octet(index) & mask) >> Integer.numberOfTrailingZeros(mask);
    }

    private PartyNumber indicator(int index, int mask, int value) {
        if (settable(mask != 0)) {
            putBits(index, mask, value);
        }
        return this;
    }
}
