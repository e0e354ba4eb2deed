package org.bisup.codec.internal.layout;

import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.internal.layout.Element.Attempt;
import org.bisup.codec.internal.layout.Element.Choice;
import org.bisup.codec.internal.layout.Element.Digits;
import org.bisup.codec.internal.layout.Element.Extended;
import org.bisup.codec.internal.layout.Element.IfPresent;
import org.bisup.codec.internal.layout.Element.Octets;
import org.bisup.codec.internal.layout.Element.Repeated;
import org.bisup.codec.internal.layout.Element.Sized;
import org.bisup.codec.internal.layout.Element.Tagged;
import org.bisup.codec.internal.layout.Element.Word;
import org.jspecify.annotations.Nullable;

/** Checks content against a layout, and reports its fields. It allocates nothing, and is for one thread. */
public final class Walker {
    /** Why content does not fit its layout. */
    public enum Fault {
        NONE("well-formed"),
        TOO_SHORT("the content ends too soon"),
        TOO_LONG("octets follow the last subfield"),
        UNKNOWN_SUBFIELD("a subfield has an unknown identifier"),
        NO_DIGITS("the count of digits is odd, but there are none");

        private final String description;

        Fault(String description) {
            this.description = description;
        }

        public String description() {
            return description;
        }
    }

    private DirectBuffer buffer = new UnsafeBuffer();
    private @Nullable Visitor visitor;
    private Fault fault = Fault.NONE;
    private int position;
    private int lastWord;
    private int lastLength;
    private boolean odd;

    /** The offset after the first octet with bit 8 set, or one past {@code end} if none comes before it. */
    public static int skipExtended(DirectBuffer buffer, int offset, int end) {
        int position = offset;
        while (position < end && buffer.getByte(position) >= 0) {
            position++;
        }
        return position + 1;
    }

    /** Whether the content is well-formed. The common shapes take no walk. */
    public boolean fits(Layout layout, DirectBuffer content, int offset, int length) {
        return layout.outline().accepts(content, offset, length)
                || walk(layout, content, offset, length, null) == Fault.NONE;
    }

    /** Reports everything before the first fault to the visitor. */
    public Fault walk(Layout layout, DirectBuffer content, int offset, int length, @Nullable Visitor listener) {
        buffer = content;
        visitor = listener;
        fault = Fault.NONE;
        position = offset;
        exactly(layout.elements(), offset + length);
        return fault;
    }

    /** The offset of the first octet that the last walk did not report: where its fault is. */
    public int position() {
        return position;
    }

    private boolean exactly(List<Element> body, int end) {
        return sequence(body, end) && (position == end || fail(Fault.TOO_LONG));
    }

    private boolean sequence(List<Element> body, int end) {
        for (int i = 0; i < body.size(); i++) {
            if (!element(body.get(i), end)) {
                return false;
            }
        }
        return true;
    }

    private boolean element(Element element, int end) {
        if (element instanceof Word word) {
            return word(word, end);
        } else if (element instanceof Extended group) {
            return extended(group, end);
        } else if (element instanceof Digits digits) {
            return digits(digits, end);
        } else if (element instanceof Octets octets) {
            return octets(octets, octets.length() == Octets.REST ? end - position : octets.length(), end);
        } else if (element instanceof Tagged tagged) {
            return tagged(tagged, end);
        } else if (element instanceof Repeated group) {
            return repeated(group, end);
        } else if (element instanceof Choice choice) {
            return choice(choice, end);
        } else if (element instanceof IfPresent optional) {
            return position == end || sequence(optional.body(), end);
        } else if (element instanceof Sized sized) {
            return has(lastLength, end) && exactly(sized.body(), position + lastLength);
        }
        return attempt((Attempt) element, end);
    }

    private boolean word(Word word, int end) {
        if (!has(word.octets(), end)) {
            return false;
        }
        lastWord = word.read(buffer, position);
        List<Field> fields = word.fields();
        for (int i = 0; i < fields.size(); i++) {
            Field field = fields.get(i);
            int value = field.extract(lastWord);
            if (field.kind() == Field.Kind.ODD) {
                odd = value != 0;
            } else if (field.kind() == Field.Kind.LENGTH) {
                lastLength = value;
            }
            if (visitor != null) {
                visitor.field(word, field, position, value);
            }
        }
        position += word.octets();
        return true;
    }

    private boolean extended(Extended group, int end) {
        int start = position;
        int groupEnd = skipExtended(buffer, start, end);
        for (int i = 0; i < group.words().size() && position < groupEnd; i++) {
            if (!word(group.words().get(i), end)) {
                return false;
            }
        }
        lastWord = buffer.getByte(start) & 0xFF;
        return octets(group.beyond(), groupEnd - position, end);
    }

    private boolean digits(Digits digits, int end) {
        if (odd && position == end) {
            return fail(Fault.NO_DIGITS);
        }
        if (visitor != null) {
            visitor.digits(digits, position, 2 * (end - position) - (odd ? 1 : 0));
        }
        position = odd ? end - 1 : end;
        return !odd || word(digits.filler(), end);
    }

    private boolean octets(Octets octets, int length, int end) {
        if (!has(length, end)) {
            return false;
        }
        if (visitor != null && length > 0) {
            visitor.octets(octets, position, length);
        }
        position += length;
        return true;
    }

    private boolean tagged(Tagged tagged, int end) {
        boolean fits = true;
        while (fits && position < end) {
            Word known = tagged.find(buffer.getByte(position) & 0xFF);
            Word other = tagged.other();
            if (known != null) {
                fits = word(tagged.identifier(), end) && word(known, end);
            } else {
                fits = other == null ? fail(Fault.UNKNOWN_SUBFIELD) : word(other, end);
            }
        }
        return fits;
    }

    private boolean repeated(Repeated group, int end) {
        while (position < end) {
            if (visitor != null) {
                visitor.item(group, position);
            }
            if (!sequence(group.body(), end)) {
                return false;
            }
        }
        return true;
    }

    private boolean choice(Choice choice, int end) {
        if (choice.ahead() && !has(1, end)) {
            return false;
        }
        int word = choice.ahead() ? buffer.getByte(position) : lastWord;
        return sequence(choice.select(choice.on().extract(word)), end);
    }

    private boolean attempt(Attempt attempt, int end) {
        Visitor listener = visitor;
        if (listener == null || position == end) {
            position = end;
            return true;
        }
        int start = position;
        int wordBefore = lastWord;
        visitor = null;
        boolean fits = exactly(attempt.body(), end);
        visitor = listener;
        fault = Fault.NONE;
        position = start;
        lastWord = wordBefore;
        return fits ? sequence(attempt.body(), end) : octets(attempt.otherwise(), end - start, end);
    }

    private boolean has(int octets, int end) {
        return octets <= end - position || fail(Fault.TOO_SHORT);
    }

    private boolean fail(Fault why) {
        fault = why;
        return false;
    }
}
