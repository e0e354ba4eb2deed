package org.bisup.cli.internal.decode;

import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.Objects;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.cli.internal.decode.FieldNode.Shape;
import org.bisup.codec.internal.layout.Element.Digits;
import org.bisup.codec.internal.layout.Element.Octets;
import org.bisup.codec.internal.layout.Element.Repeated;
import org.bisup.codec.internal.layout.Element.Word;
import org.bisup.codec.internal.layout.Field;
import org.bisup.codec.internal.layout.Layout;
import org.bisup.codec.internal.layout.Visitor;
import org.bisup.codec.internal.layout.Walker;
import org.jspecify.annotations.Nullable;

/** Turns what the codec's walker reports into nodes. */
final class LayoutReader implements Visitor {
    private final byte[] octets;
    private final FieldNode group;
    private final int end;
    private FieldNode parent;
    private @Nullable FieldNode items;

    private LayoutReader(byte[] octets, FieldNode group, int end) {
        this.octets = octets;
        this.group = group;
        this.end = end;
        parent = group;
    }

    /** Adds the fields to the group. If they do not fit, it holds the octets, the fault and what was readable. */
    static void read(Layout layout, byte[] octets, int from, int to, FieldNode group) {
        UnsafeBuffer buffer = new UnsafeBuffer(octets);
        Walker walker = new Walker();
        Walker.Fault fault = walker.walk(layout, buffer, from, to - from, null);
        FieldNode fields = group;
        if (fault != Walker.Fault.NONE) {
            group.fault(walker.position(), group.name() + ": " + fault.description());
            group.addOctets("octets", octets, from, to);
            if (walker.position() == from) {
                return;
            }
            fields = group.add("readable", from, walker.position() - from).shape(Shape.OBJECT);
        }
        walker.walk(layout, buffer, from, to - from, new LayoutReader(octets, fields, to));
    }

    /** As {@link #read}, into a new object below the parent, which it returns. */
    static FieldNode group(String name, Layout layout, byte[] octets, int from, int to, FieldNode parent) {
        FieldNode group = parent.add(name, from, to - from).shape(Shape.OBJECT);
        read(layout, octets, from, to, group);
        return group;
    }

    @Override
    public void field(Word word, Field field, int offset, int value) {
        int lowest = field.shift() / Byte.SIZE;
        int highest = (field.shift() + field.width() - 1) / Byte.SIZE;
        int first = word.lowOctetFirst() ? lowest : word.octets() - 1 - highest;
        FieldNode node = parent.add(field.name(), offset + first, highest - lowest + 1);
        if (lowest == highest && field.width() < Byte.SIZE) {
            node.bits(bits(field, value));
        }
        if (field.kind() == Field.Kind.BCD) {
            node.value(HexFormat.of().withUpperCase().toHexDigits(value, field.width() / 4));
        } else {
            node.value(Integer.toUnsignedLong(value));
        }
        String meaning = field.meaning(value);
        node.meaning(Objects.requireNonNullElse(meaning, field.meanings() == null ? field.unit() : "unassigned"));
        boolean seldomUsed = field.kind() == Field.Kind.SPARE || field.name().equals("coding-standard");
        if (field.kind().derived() || (seldomUsed && value == field.initial())) {
            node.shape(Shape.IMPLIED);
        } else if (field.kind() == Field.Kind.SYMBOL && meaning != null) {
            node.shape(Shape.SYMBOL);
        }
    }

    private static String bits(Field field, int value) {
        StringBuilder bits = new StringBuilder();
        for (int bit = Byte.SIZE - 1; bit >= 0; bit--) {
            int inField = bit - field.shift() % Byte.SIZE;
            bits.append(inField < 0 || inField >= field.width() ? "." : Integer.toString(value >>> inField & 1));
        }
        return bits.toString();
    }

    @Override
    public void digits(Digits digits, int offset, int count) {
        StringBuilder signals = Digits.append(new UnsafeBuffer(octets), offset, count, new StringBuilder());
        parent.add(digits.name(), offset, (count + 1) / 2).value(signals.toString());
    }

    @Override
    public void octets(Octets element, int offset, int length) {
        FieldNode node = parent.addOctets(element.name(), octets, offset, offset + length);
        if (element.text()) {
            node.value(new String(octets, offset, length, StandardCharsets.ISO_8859_1));
        }
    }

    @Override
    public void item(Repeated repeated, int offset) {
        if (items == null) {
            items = group.add(repeated.name(), offset, end - offset).shape(Shape.ARRAY);
        } else {
            parent.length(offset - parent.offset());
        }
        String name = repeated.name() + "[" + items.parts().size() + "]";
        parent = items.add(name, offset, end - offset).shape(Shape.OBJECT);
    }
}
