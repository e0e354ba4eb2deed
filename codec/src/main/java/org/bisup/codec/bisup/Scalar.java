package org.bisup.codec.bisup;

import java.util.List;
import java.util.Objects;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.internal.layout.Element;
import org.bisup.codec.internal.layout.Element.Extended;
import org.bisup.codec.internal.layout.Element.Word;
import org.bisup.codec.internal.layout.Field;
import org.jspecify.annotations.Nullable;

/**
 * A parameter that holds one number: a signalling or connection link identifier, a delay, a category, the hop counter,
 * a congestion level, or any single indicator. Spare bits are left out of the value.
 */
public final class Scalar extends Flyweight {
    private final int octets;
    private final boolean lowOctetFirst;
    private final int shift;
    private final int mask;

    /** The other bits of a new parameter. */
    private final int otherBits;

    /**
     * Binds the flyweight to a parameter.
     *
     * @throws IllegalArgumentException if the parameter is not a single number
     */
    public Scalar(Parameter parameter) {
        super(parameter, wordOf(parameter) != null && valuesOf(parameter).size() == 1);
        Word word = Objects.requireNonNull(wordOf(parameter));
        octets = word.octets();
        lowOctetFirst = word.lowOctetFirst();
        Field field = valuesOf(parameter).get(0);
        shift = field.shift();
        mask = field.mask();
        otherBits = field.insert(word.read(new UnsafeBuffer(initialContent()), 0), 0);
    }

    private static @Nullable Word wordOf(Parameter parameter) {
        List<Element> elements = parameter.layout().elements();
        Element only = elements.get(0) instanceof Extended group ? group.words().get(0) : elements.get(0);
        return elements.size() == 1 && only instanceof Word word ? word : null;
    }

    private static List<Field> valuesOf(Parameter parameter) {
        return parameter.layout().fields().stream()
                .filter(field -> field.kind() == Field.Kind.NUMBER)
                .toList();
    }

    /** The number. An identifier uses all 32 bits, and so may be negative. */
    public int value() {
        return (reorder(number(0, octets)) >>> shift) & mask;
    }

    public Scalar value(int value) {
        if (settable((value & ~mask) == 0)) {
            put(0, octets, reorder(otherBits | value << shift));
        }
        return this;
    }

    private int reorder(int word) {
        return lowOctetFirst ? Integer.reverseBytes(word) >>> (Integer.SIZE - Byte.SIZE * octets) : word;
    }
}
