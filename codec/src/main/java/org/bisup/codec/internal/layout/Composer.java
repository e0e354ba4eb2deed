package org.bisup.codec.internal.layout;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.internal.layout.Element.Attempt;
import org.bisup.codec.internal.layout.Element.Choice;
import org.bisup.codec.internal.layout.Element.Digits;
import org.bisup.codec.internal.layout.Element.Extended;
import org.bisup.codec.internal.layout.Element.IfPresent;
import org.bisup.codec.internal.layout.Element.Octets;
import org.bisup.codec.internal.layout.Element.Repeated;
import org.bisup.codec.internal.layout.Element.Sized;
import org.bisup.codec.internal.layout.Element.Tag;
import org.bisup.codec.internal.layout.Element.Tagged;
import org.bisup.codec.internal.layout.Element.Word;
import org.jspecify.annotations.Nullable;

/**
 * Writes content from named values: the inverse of the {@link Walker}. A field with no value gets its initial one, an
 * optional part is written when it is given a value, and derived fields are worked out. It allocates nothing.
 */
public final class Composer {
    /** Why nothing usable was written. */
    public enum Fault {
        NONE,
        /** The content does not fit before the limit. */
        OVERFLOW,
        /** A value is too large, of the wrong sort or of the wrong length. */
        BAD_VALUE,
        /** A value has no place in the layout, or is given twice. */
        UNUSED_VALUE
    }

    private final FieldValues values;
    private final boolean[] used;
    private MutableDirectBuffer buffer = new UnsafeBuffer();
    private Fault fault = Fault.NONE;
    private String culprit = "";
    private int position;
    private int limit;

    /** The values in reach: those outside the repeated group, or those of one item. */
    private int scopeStart;

    private int scopeEnd;
    private int lastWord;

    /** The word with the last length field, which is completed once what it measures is written. */
    private @Nullable Word lengthWord;

    private int lengthOffset;
    private int oddOffset;

    public Composer(FieldValues values) {
        this.values = values;
        this.used = new boolean[values.capacity()];
    }

    /** The content of a parameter that is given no values. This allocates. */
    public static byte[] initialContent(Layout layout) {
        byte[] content = new byte[32];
        Composer composer = new Composer(new FieldValues(0, 0));
        composer.compose(layout, new UnsafeBuffer(content), 0, content.length);
        return Arrays.copyOf(content, composer.position());
    }

    /** Writes the values from {@code offset}, and never at or past {@code end}. */
    public Fault compose(Layout layout, MutableDirectBuffer out, int offset, int end) {
        buffer = out;
        position = offset;
        limit = end;
        fault = Fault.NONE;
        culprit = "";
        scopeStart = 0;
        scopeEnd = values.nextItem(0);
        Arrays.fill(used, 0, values.count(), false);
        sequence(layout.elements());
        for (int i = 0; i < values.count(); i++) {
            if (!used[i]) {
                fail(Fault.UNUSED_VALUE, values.name(i));
            }
        }
        return fault;
    }

    /** The offset after the content. */
    public int position() {
        return position;
    }

    /** The name of the value at fault, or empty. */
    public String culprit() {
        return culprit;
    }

    private void sequence(List<Element> body) {
        for (int i = 0; i < body.size(); i++) {
            element(body.get(i));
        }
    }

    private void element(Element element) {
        if (element instanceof Word word) {
            word(word, 0);
        } else if (element instanceof Extended group) {
            extended(group);
        } else if (element instanceof Digits digits) {
            digits(digits);
        } else if (element instanceof Octets octets) {
            octets(octets);
        } else if (element instanceof Tagged tagged) {
            tagged(tagged);
        } else if (element instanceof Repeated group) {
            repeated(group);
        } else if (element instanceof Choice choice) {
            sequence(choice.select(
                    choice.ahead() ? peek(choice.on()) : choice.on().extract(lastWord)));
        } else if (element instanceof Sized sized) {
            sized(sized);
        } else if (element instanceof IfPresent optional && anyGiven(optional.body())) {
            sequence(optional.body());
        } else if (element instanceof Attempt attempt) {
            attempt(attempt);
        }
    }

    /** Writes a word; {@code derived} is the value of its extension or identifier field. */
    private void word(Word word, int derived) {
        int bits = 0;
        for (int i = 0; i < word.fields().size(); i++) {
            Field field = word.fields().get(i);
            if (field.kind() == Field.Kind.ODD) {
                oddOffset = position;
            } else if (field.kind() == Field.Kind.LENGTH) {
                lengthWord = word;
                lengthOffset = position;
            } else {
                bits = field.insert(bits, field.kind().derived() ? derived : take(field));
            }
        }
        lastWord = bits;
        if (room(word.octets())) {
            word.write(buffer, position, bits);
            position += word.octets();
        }
    }

    private void extended(Extended group) {
        List<Word> words = group.words();
        boolean beyond = given(group.beyond());
        int last = words.size() - 1;
        while (!beyond && last > 0 && !given(words.get(last))) {
            last--;
        }
        int first = 0;
        for (int i = 0; i <= last; i++) {
            word(words.get(i), i == last && !beyond ? 1 : 0);
            first = i == 0 ? lastWord : first;
        }
        int start = position;
        octets(group.beyond());
        if (beyond && Walker.skipExtended(buffer, start, position) != position) {
            fail(Fault.BAD_VALUE, group.beyond().name());
        }
        lastWord = first;
    }

    private void digits(Digits digits) {
        int index = takeOctets(digits.name());
        int count = index < 0 ? 0 : values.length(index);
        for (int i = 0; i < count; i += 2) {
            int high = i + 1 < count
                    ? Digits.parse(values.octet(index, i + 1))
                    : take(digits.filler().fields().get(0));
            int low = Digits.parse(values.octet(index, i));
            if (high < 0 || low < 0) {
                fail(Fault.BAD_VALUE, digits.name());
            }
            put(high << 4 | low);
        }
        if (count % 2 == 1 && fault == Fault.NONE) {
            // Every figure has the odd/even indicator in bit 8.
            buffer.putByte(oddOffset, (byte) (buffer.getByte(oddOffset) | 0x80));
        }
    }

    private void octets(Octets octets) {
        int index = takeOctets(octets.name());
        int length = index < 0 ? Math.max(octets.length(), 0) : values.length(index);
        if (octets.length() != Octets.REST && length != octets.length()) {
            fail(Fault.BAD_VALUE, octets.name());
        }
        for (int i = 0; i < length; i++) {
            put(index < 0 ? 0 : values.octet(index, i));
        }
    }

    /** Subfields go out in the order of their values. */
    private void tagged(Tagged tagged) {
        Word other = tagged.other();
        for (int i = scopeStart; i < scopeEnd; i++) {
            for (int t = 0; t < tagged.tags().size() && !used[i]; t++) {
                Tag tag = tagged.tags().get(t);
                if (tag.word().field(values.name(i)) != null) {
                    word(tagged.identifier(), tag.code());
                    word(tag.word(), 0);
                }
            }
            if (!used[i] && other != null && other.field(values.name(i)) != null) {
                word(other, 0);
            }
        }
    }

    private void repeated(Repeated group) {
        while (scopeEnd < values.count()) {
            used[scopeEnd] = true;
            scopeStart = scopeEnd + 1;
            scopeEnd = values.nextItem(scopeStart);
            sequence(group.body());
        }
    }

    private void sized(Sized sized) {
        Word word = Objects.requireNonNull(lengthWord);
        Field length = Objects.requireNonNull(word.field("length"));
        int offset = lengthOffset;
        int start = position;
        sequence(sized.body());
        if (!length.holds(position - start)) {
            fail(Fault.BAD_VALUE, length.name());
        } else if (fault == Fault.NONE) {
            word.write(buffer, offset, length.insert(word.read(buffer, offset), position - start));
        }
    }

    private void attempt(Attempt attempt) {
        if (given(attempt.otherwise())) {
            octets(attempt.otherwise());
        } else if (anyLeft()) {
            sequence(attempt.body());
        }
    }

    /** An attempt comes last, so whatever is left must be meant for it. */
    private boolean anyLeft() {
        for (int i = scopeStart; i < values.count(); i++) {
            if (!used[i]) {
                return true;
            }
        }
        return false;
    }

    private boolean anyGiven(List<Element> body) {
        for (int i = 0; i < body.size(); i++) {
            if (body.get(i) instanceof Word word && given(word)) {
                return true;
            }
        }
        return false;
    }

    private boolean given(Word word) {
        for (int i = 0; i < word.fields().size(); i++) {
            if (find(word.fields().get(i).name()) >= 0) {
                return true;
            }
        }
        return false;
    }

    private boolean given(Octets octets) {
        return find(octets.name()) >= 0;
    }

    private int peek(Field field) {
        int index = find(field.name());
        return index < 0 ? field.initial() : values.value(index);
    }

    private int take(Field field) {
        int index = find(field.name());
        if (index < 0) {
            return field.initial();
        }
        used[index] = true;
        if (!values.isNumber(index) || !field.holds(values.value(index))) {
            fail(Fault.BAD_VALUE, field.name());
            return 0;
        }
        return values.value(index);
    }

    private int takeOctets(String name) {
        int index = find(name);
        if (index >= 0) {
            used[index] = true;
            if (values.isNumber(index)) {
                fail(Fault.BAD_VALUE, name);
                return -1;
            }
        }
        return index;
    }

    private int find(String name) {
        for (int i = scopeStart; i < scopeEnd; i++) {
            if (!used[i] && values.name(i).equals(name)) {
                return i;
            }
        }
        return -1;
    }

    private void put(int octet) {
        if (room(1)) {
            buffer.putByte(position++, (byte) octet);
        }
    }

    private boolean room(int octets) {
        if (octets > limit - position) {
            fail(Fault.OVERFLOW, "");
        }
        return fault == Fault.NONE;
    }

    private void fail(Fault why, String name) {
        if (fault == Fault.NONE) {
            fault = why;
            culprit = name;
        }
    }
}
