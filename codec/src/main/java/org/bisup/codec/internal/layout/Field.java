package org.bisup.codec.internal.layout;

import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Some adjacent bits of a {@link Element.Word}.
 *
 * @param name the key that tools show, unique among the fields that can occur together
 * @param shift how many bits of the word lie below the field
 * @param initial what is sent when no value is given
 * @param unit what the value counts, or empty
 * @param meanings names the values; it gives null for a spare or reserved one, and is null for a plain number
 */
public record Field(
        String name,
        Kind kind,
        int shift,
        int width,
        int initial,
        String unit,
        @Nullable Meanings meanings) {

    /** What a field is for. */
    public enum Kind {
        /** An unsigned number, perhaps with named values. */
        NUMBER,
        /** A number that tools give by its meaning, when it has one. */
        SYMBOL,
        /** One decimal digit in each four bits, the first digit highest. */
        BCD,
        /** Bits that carry nothing. They matter only where they differ from the initial value. */
        SPARE,
        /** Bit 8 of an octet in a {@link Element.Extended} group. */
        EXTENSION,
        /** Set when the next {@link Element.Digits} end in a filler. */
        ODD,
        /** The octets in the next {@link Element.Sized}. */
        LENGTH,
        /** Identifies a known subfield of a {@link Element.Tagged}. */
        TAG;

        /** Whether the value follows from the other fields, so that nobody gives it when writing. */
        public boolean derived() {
            return this == EXTENSION || this == ODD || this == LENGTH || this == TAG;
        }
    }

    /** Names the values of a field of at most eight bits. */
    @FunctionalInterface
    public interface Meanings {
        @Nullable
        String of(int value);
    }

    /** The largest value; all ones, and so -1, for 32 bits. */
    public int mask() {
        return -1 >>> (Integer.SIZE - width);
    }

    public boolean holds(int value) {
        return (value & ~mask()) == 0;
    }

    public int extract(int word) {
        return (word >>> shift) & mask();
    }

    public int insert(int word, int value) {
        return (word & ~(mask() << shift)) | (value << shift);
    }

    public @Nullable String meaning(int value) {
        return meanings == null ? null : meanings.of(value);
    }

    /** Every value that has a meaning. This allocates. */
    public SortedMap<Integer, String> namedValues() {
        SortedMap<Integer, String> named = new TreeMap<>();
        for (int value = 0; meanings != null && value <= mask(); value++) {
            String meaning = meanings.of(value);
            if (meaning != null) {
                named.put(value, meaning);
            }
        }
        return named;
    }

    public Field initially(int value) {
        return new Field(name, kind, shift, width, value, unit, meanings);
    }

    public Field in(String counted) {
        return new Field(name, kind, shift, width, initial, counted, meanings);
    }

    public Field named(String key) {
        return placed(key, shift);
    }

    Field placed(String key, int bitsBelow) {
        return new Field(key, kind, bitsBelow, width, initial, unit, meanings);
    }
}
