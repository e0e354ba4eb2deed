package org.bisup.codec.bisup;

import java.nio.charset.StandardCharsets;
import java.util.BitSet;
import java.util.HexFormat;
import java.util.StringJoiner;
import org.agrona.DirectBuffer;
import org.bisup.codec.internal.layout.Element.Digits;
import org.bisup.codec.internal.layout.Element.Octets;
import org.bisup.codec.internal.layout.Element.Repeated;
import org.bisup.codec.internal.layout.Element.Word;
import org.bisup.codec.internal.layout.Field;
import org.bisup.codec.internal.layout.FieldValues;
import org.bisup.codec.internal.layout.Visitor;

/** Keeps what a walk reports: as text, as values to compose again, and as the bits that were covered. */
final class Recorder implements Visitor {
    final StringJoiner text = new StringJoiner(" ");
    final FieldValues values = new FieldValues(512, 512);
    final BitSet covered = new BitSet();
    private final DirectBuffer content;

    Recorder(DirectBuffer content) {
        this.content = content;
    }

    @Override
    public void field(Word word, Field field, int offset, int value) {
        cover(8 * (offset + word.octets()) - field.shift() - field.width(), field.width());
        if (!field.kind().derived() && (field.kind() != Field.Kind.SPARE || value != field.initial())) {
            text.add(field.name() + "=" + Integer.toUnsignedString(value));
            values.number(field.name(), value);
        }
    }

    @Override
    public void digits(Digits digits, int offset, int count) {
        cover(8 * offset, 8 * (count / 2));
        cover(8 * (offset + count / 2) + 4, 4 * (count % 2));
        characters(digits.name(), Digits.append(content, offset, count, new StringBuilder()));
    }

    @Override
    public void octets(Octets octets, int offset, int length) {
        cover(8 * offset, 8 * length);
        byte[] copy = new byte[length];
        content.getBytes(offset, copy);
        if (octets.text()) {
            characters(octets.name(), new String(copy, StandardCharsets.ISO_8859_1));
        } else {
            text.add(octets.name() + "=#" + HexFormat.of().formatHex(copy));
            values.octets(octets.name(), content, offset, length);
        }
    }

    @Override
    public void item(Repeated group, int offset) {
        text.add("+");
        values.item();
    }

    private void characters(String name, CharSequence characters) {
        text.add(name + "='" + characters + "'");
        values.characters(name, characters);
    }

    private void cover(int firstBit, int bits) {
        if (!covered.get(firstBit, firstBit + bits).isEmpty()) {
            throw new AssertionError("bit " + firstBit + " is reported twice: " + text);
        }
        covered.set(firstBit, firstBit + bits);
    }
}
