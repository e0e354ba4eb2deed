package org.bisup.codec.internal.layout;

import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * Named values, in order, for a {@link Composer} to write. All memory is taken at construction. The values before the
 * first {@link #item} lie outside the repeated group. Digits and text are given as their characters, one an octet.
 */
public final class FieldValues {
    private static final String ITEM = "(item)";
    private static final int NUMBER = -1;

    private final String[] names;

    /** A number, or the offset of some octets in {@link #store}. */
    private final int[] values;

    private final int[] lengths;
    private final UnsafeBuffer store;
    private int count;
    private int stored;

    public FieldValues(int maxValues, int maxOctets) {
        names = new String[maxValues];
        values = new int[maxValues];
        lengths = new int[maxValues];
        store = new UnsafeBuffer(new byte[maxOctets]);
    }

    public void clear() {
        count = 0;
        stored = 0;
    }

    /** Adds a number. Like the methods below, it returns false and changes nothing when there is no room. */
    public boolean number(String name, int value) {
        return add(name, value, NUMBER);
    }

    public boolean octets(String name, DirectBuffer source, int offset, int length) {
        if (!reserve(name, length)) {
            return false;
        }
        store.putBytes(stored - length, source, offset, length);
        return true;
    }

    /** Adds digits or text. It also returns false for a character that does not fit an octet. */
    public boolean characters(String name, CharSequence characters) {
        int length = characters.length();
        for (int i = 0; i < length; i++) {
            if (characters.charAt(i) > 0xFF) {
                return false;
            }
        }
        if (!reserve(name, length)) {
            return false;
        }
        for (int i = 0; i < length; i++) {
            store.putByte(stored - length + i, (byte) characters.charAt(i));
        }
        return true;
    }

    /** Begins the next item of the repeated group. */
    public boolean item() {
        return number(ITEM, 0);
    }

    private boolean reserve(String name, int length) {
        if (length < 0 || length > store.capacity() - stored || !add(name, stored, length)) {
            return false;
        }
        stored += length;
        return true;
    }

    private boolean add(String name, int value, int length) {
        if (count == names.length) {
            return false;
        }
        names[count] = name;
        values[count] = value;
        lengths[count++] = length;
        return true;
    }

    int capacity() {
        return names.length;
    }

    int count() {
        return count;
    }

    /** The index of the first item mark at or after {@code from}, or the count. */
    int nextItem(int from) {
        int index = from;
        while (index < count && !names[index].equals(ITEM)) {
            index++;
        }
        return index;
    }

    String name(int index) {
        return names[index];
    }

    boolean isNumber(int index) {
        return lengths[index] == NUMBER;
    }

    int value(int index) {
        return values[index];
    }

    int length(int index) {
        return lengths[index];
    }

    int octet(int index, int position) {
        return store.getByte(values[index] + position) & 0xFF;
    }
}
