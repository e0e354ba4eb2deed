package org.bisup.codec.internal.layout;

import org.bisup.codec.internal.layout.Element.Digits;
import org.bisup.codec.internal.layout.Element.Octets;
import org.bisup.codec.internal.layout.Element.Repeated;
import org.bisup.codec.internal.layout.Element.Word;

/** Hears of each part of a content in the order of its octets. Together the calls cover every bit once. */
public interface Visitor {
    /** A field of the word that starts at {@code offset}. A value of 32 bits is unsigned. */
    void field(Word word, Field field, int offset, int value);

    /** Address signals, perhaps none. A filler follows as a spare field. */
    void digits(Digits digits, int offset, int count);

    /** At least one octet. */
    void octets(Octets octets, int offset, int length);

    /** An item of a repeated group begins. It lasts until the next one, or the end. */
    void item(Repeated group, int offset);
}
