package org.bisup.codec.internal.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.bisup.codec.internal.layout.Element.Attempt;
import org.bisup.codec.internal.layout.Element.Case;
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

/** The words in which layouts are written. Fields are listed as the figures draw them, from bit 8 down to bit 1. */
public final class Notation {
    private static final int OCTET_VALUES = 256;

    private Notation() {}

    public static Field field(String name, int width) {
        return of(name, Field.Kind.NUMBER, width, null);
    }

    /**
     * A field with named values, parted by bars or line ends. They count up from 0; {@code 10=name} skips ahead, and
     * {@code 0x70-0x7E=name} names a range.
     */
    public static Field field(String name, int width, String meanings) {
        return field(name, width, parse(meanings));
    }

    public static Field field(String name, int width, Field.Meanings meanings) {
        return of(name, Field.Kind.NUMBER, width, meanings);
    }

    public static Field symbol(String name, int width, String meanings) {
        return of(name, Field.Kind.SYMBOL, width, parse(meanings));
    }

    public static Field bcd(String name, int digits) {
        return of(name, Field.Kind.BCD, 4 * digits, null);
    }

    /** Spare or reserved bits. They take their name from a neighbour. */
    public static Field spare(int width) {
        return of("", Field.Kind.SPARE, width, null);
    }

    /** A bit that is sent as 1 and ignored on receipt. */
    public static Field one() {
        return spare(1).initially(1);
    }

    public static Field odd() {
        return of("odd-even", Field.Kind.ODD, 1, parse("even|odd"));
    }

    public static Field length(int width) {
        return of("length", Field.Kind.LENGTH, width, null).in("octets");
    }

    /** Fields that fill one to four octets, the highest octet first. */
    public static Word word(Field... fields) {
        return place(false, List.of(fields));
    }

    public static Word lowOctetFirst(Field... fields) {
        return place(true, List.of(fields));
    }

    /** Bits 7-1 of an octet whose bit 8 is the extension indicator. */
    public static Word octet(Field... fields) {
        Field extension = of("extension", Field.Kind.EXTENSION, 1, parse("continues|last octet"));
        return place(
                false, Stream.concat(Stream.of(extension), Stream.of(fields)).toList());
    }

    public static Extended extended(Word... octets) {
        return new Extended(List.of(octets), octets(firstName(octets[0].fields()) + "-extension"));
    }

    /** An extended group of which only the first octet is defined. */
    public static Extended extended(Field... fields) {
        return extended(octet(fields));
    }

    public static Digits digits(String name) {
        return new Digits(name, new Word(1, false, List.of(spare(4).placed(name + "-filler", 4))));
    }

    public static Octets octets(String name) {
        return octets(name, Octets.REST);
    }

    public static Octets octets(String name, int length) {
        return new Octets(name, length, false);
    }

    public static Octets text(String name) {
        return new Octets(name, Octets.REST, true);
    }

    public static Tag tag(int code, Field... fields) {
        return new Tag(code, word(fields));
    }

    /** Subfields that differ in length, so that an unknown one cannot be skipped. */
    public static Tagged tagged(Tag... tags) {
        return new Tagged(identifierOf(List.of(tags)), List.of(tags), null);
    }

    /** Subfields whose values all have one width, known or not. */
    public static Tagged tagged(int width, List<Tag> tags) {
        Word other = word(field("unknown-subfield", 8), field("unknown-subfield-value", width));
        return new Tagged(identifierOf(tags), tags, other);
    }

    public static Repeated repeated(String name, Element... body) {
        return new Repeated(name, List.of(body));
    }

    /** A choice on the field {@code on} of the word that comes just before it. */
    public static Choice choice(Word before, String on, Element otherwise, Case... cases) {
        return new Choice(Objects.requireNonNull(before.field(on)), false, List.of(cases), List.of(otherwise));
    }

    /** A choice on the field {@code on} of the octet with which every body starts. */
    public static Choice choiceAhead(String on, Case special, Element... otherwise) {
        Word first = otherwise[0] instanceof Extended group ? group.words().get(0) : (Word) otherwise[0];
        return new Choice(Objects.requireNonNull(first.field(on)), true, List.of(special), List.of(otherwise));
    }

    public static Case when(int value, Element... body) {
        return when(List.of(value), body);
    }

    public static Case when(List<Integer> values, Element... body) {
        return new Case(values, List.of(body));
    }

    public static IfPresent ifPresent(Element... body) {
        return new IfPresent(List.of(body));
    }

    public static Sized sized(Element... body) {
        return new Sized(List.of(body));
    }

    public static Attempt attempt(String otherwise, Element... body) {
        return new Attempt(List.of(body), octets(otherwise));
    }

    private static Field of(String name, Field.Kind kind, int width, Field.@Nullable Meanings meanings) {
        return new Field(name, kind, 0, width, 0, "", meanings);
    }

    private static Word identifierOf(List<Tag> tags) {
        String[] names = new String[OCTET_VALUES];
        tags.forEach(tag -> names[tag.code()] = firstName(tag.word().fields()));
        return word(of("subfield", Field.Kind.TAG, 8, value -> names[value]));
    }

    private static Word place(boolean lowOctetFirst, List<Field> fields) {
        int bits = fields.stream().mapToInt(Field::width).sum();
        if (bits % Byte.SIZE != 0 || bits > Integer.SIZE) {
            throw new IllegalArgumentException("the word of " + firstName(fields) + " has " + bits + " bits");
        }
        List<Field> placed = new ArrayList<>();
        int below = bits;
        for (Field field : fields) {
            below -= field.width();
            String name = field.name().isEmpty() ? spareName(fields, placed.size()) : field.name();
            placed.add(field.placed(name, below));
        }
        return new Word(bits / Byte.SIZE, lowOctetFirst, List.copyOf(placed));
    }

    private static String spareName(List<Field> fields, int index) {
        if (fields.get(index).initial() != 0) {
            return "one-before-" + firstName(fields);
        }
        String next = firstName(fields.subList(index, fields.size()));
        if (!next.isEmpty()) {
            return "spare-before-" + next;
        }
        Field previous = fields.get(index - 1);
        return previous.kind().derived() ? "spare" : "spare-after-" + previous.name();
    }

    private static String firstName(List<Field> fields) {
        return fields.stream()
                .filter(field ->
                        field.kind() != Field.Kind.SPARE && !field.kind().derived())
                .map(Field::name)
                .findFirst()
                .orElse("");
    }

    private static Field.Meanings parse(String meanings) {
        String[] names = new String[OCTET_VALUES];
        int next = 0;
        for (String entry : meanings.strip().split("[|\n]", -1)) {
            int equals = Character.isDigit(entry.charAt(0)) ? entry.indexOf('=') : -1;
            int last = next;
            if (equals > 0) {
                String[] range = entry.substring(0, equals).split("-", -1);
                next = Integer.decode(range[0]);
                last = Integer.decode(range[range.length - 1]);
            }
            Arrays.fill(names, next, last + 1, entry.substring(equals + 1));
            next = last + 1;
        }
        return value -> names[value];
    }
}
