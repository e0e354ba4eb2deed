package org.bisup.codec.bisup;

import org.agrona.DirectBuffer;
import org.bisup.codec.internal.layout.Composer;
import org.bisup.codec.internal.layout.Element;
import org.bisup.codec.internal.layout.Element.Digits;
import org.bisup.codec.internal.layout.Element.Octets;
import org.bisup.codec.internal.layout.Element.Repeated;
import org.bisup.codec.internal.layout.Element.Word;
import org.bisup.codec.internal.layout.Field;
import org.bisup.codec.internal.layout.FieldValues;
import org.bisup.codec.internal.layout.Visitor;
import org.bisup.codec.internal.layout.Walker;
import org.jspecify.annotations.Nullable;

/**
 * Any parameter, by its {@link Subfield}s: flags, lists of carried elements, diagnostics and all else that has no shape
 * of its own. Each read walks the layout, so the other flyweights are quicker.
 *
 * <p>When writing, set each subfield once, in any order; identified subfields go out in that order. The rest get their
 * initial values. The octets are written when the next parameter is added or the message ends.
 */
public final class Fields extends Flyweight {
    /** The most subfields that one parameter can be given. */
    public static final int MAX_VALUES = 128;

    /** The most digits, characters and octets that one parameter can be given. */
    public static final int MAX_OCTETS = 4096;

    private final FieldValues values = new FieldValues(MAX_VALUES, MAX_OCTETS);
    private final Composer composer = new Composer(values);
    private final Walker walker = new Walker();
    private final Finder finder = new Finder();

    /** The item of the repeated group that getters look at. */
    private int selectedItem;

    public Fields(Parameter parameter) {
        super(parameter, true);
    }

    public boolean has(Subfield subfield) {
        return find(subfield);
    }

    /** The value of a numeric subfield, or {@link #ABSENT}. A subfield of 32 bits can hold that value too. */
    public int get(Subfield subfield) {
        return find(subfield) && finder.element instanceof Word ? finder.value : ABSENT;
    }

    /** Where a subfield starts in {@link #buffer()}, or {@link #ABSENT}. */
    public int offset(Subfield subfield) {
        return find(subfield) ? finder.offset : ABSENT;
    }

    /** How many octets or digits a subfield has; 0 if it is absent or numeric. */
    public int length(Subfield subfield) {
        return find(subfield) && !(finder.element instanceof Word) ? finder.value : 0;
    }

    /** Appends a subfield of digits or text. */
    public StringBuilder append(Subfield subfield, StringBuilder out) {
        int count = length(subfield);
        if (finder.element instanceof Digits) {
            return Digits.append(buffer(), finder.offset, count, out);
        }
        for (int i = 0; i < count; i++) {
            out.append((char) (buffer().getByte(finder.offset + i) & 0xFF));
        }
        return out;
    }

    /** How many items the parameter's repeated group has. */
    public int itemCount() {
        search("");
        return finder.item + 1;
    }

    /** Chooses the item of the repeated group that getters look at. Reading a message chooses the first. */
    public Fields item(int index) {
        selectedItem = index;
        return this;
    }

    public Fields set(Subfield subfield, int value) {
        settable(owns(subfield) && values.number(subfield.name(), value));
        return this;
    }

    /** Sets digits or text. */
    public Fields set(Subfield subfield, CharSequence characters) {
        settable(owns(subfield) && values.characters(subfield.name(), characters));
        return this;
    }

    public Fields set(Subfield subfield, DirectBuffer source, int offset, int length) {
        settable(owns(subfield)
                && MessageBuilder.inside(source, offset, length)
                && values.octets(subfield.name(), source, offset, length));
        return this;
    }

    /** Begins an item of the repeated group. Set the subfields outside the group before the first. */
    public Fields addItem() {
        settable(values.item());
        return this;
    }

    /** Forgets the last parameter. */
    void clear() {
        selectedItem = 0;
        values.clear();
    }

    void complete(MessageBuilder builder) {
        if (isLentBy(builder) && settable(true)) {
            switch (composer.compose(parameter().layout(), builder.buffer(), offset(), builder.limit())) {
                case NONE -> resize(composer.position() - offset());
                case OVERFLOW -> builder.fail(MessageBuilder.OVERFLOW);
                case BAD_VALUE, UNUSED_VALUE -> builder.fail(MessageBuilder.INVALID);
            }
        } else {
            // The flyweight was lent elsewhere before its values were written.
            builder.fail(MessageBuilder.INVALID);
        }
    }

    private boolean owns(Subfield subfield) {
        return subfield.parameter() == parameter();
    }

    private boolean find(Subfield subfield) {
        search(owns(subfield) ? subfield.name() : "");
        return finder.element != null;
    }

    private void search(String name) {
        finder.name = name;
        finder.element = null;
        finder.item = ABSENT;
        walker.walk(parameter().layout(), buffer(), offset(), length(), finder);
    }

    /** Keeps the first part with the wanted name that lies outside the repeated group or in the chosen item. */
    private final class Finder implements Visitor {
        private String name = "";
        private @Nullable Element element;
        private int item;
        private int offset;
        private int value;

        @Override
        public void field(Word word, Field field, int at, int number) {
            offer(field.name(), word, at, number);
        }

        @Override
        public void digits(Digits digits, int at, int count) {
            offer(digits.name(), digits, at, count);
        }

        @Override
        public void octets(Octets octets, int at, int length) {
            offer(octets.name(), octets, at, length);
        }

        @Override
        public void item(Repeated group, int at) {
            item++;
        }

        private void offer(String candidate, Element part, int at, int number) {
            if (element == null && (item == ABSENT || item == selectedItem) && candidate.equals(name)) {
                element = part;
                offset = at;
                value = number;
            }
        }
    }
}
