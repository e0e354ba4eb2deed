package org.bisup.codec.internal.layout;

import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.jspecify.annotations.Nullable;

/** One step of a {@link Layout}. Each takes octets from the front of what the steps before it left. */
public sealed interface Element {

    /** One to four octets read as a number, and cut into fields from the highest bit down. */
    record Word(int octets, boolean lowOctetFirst, List<Field> fields) implements Element {
        public int read(DirectBuffer buffer, int offset) {
            int word = 0;
            for (int i = 0; i < octets; i++) {
                word |= (buffer.getByte(offset + i) & 0xFF) << shiftOf(i);
            }
            return word;
        }

        public void write(MutableDirectBuffer buffer, int offset, int word) {
            for (int i = 0; i < octets; i++) {
                buffer.putByte(offset + i, (byte) (word >>> shiftOf(i)));
            }
        }

        private int shiftOf(int octet) {
            return Byte.SIZE * (lowOctetFirst ? octet : octets - 1 - octet);
        }

        public @Nullable Field field(String name) {
            for (int i = 0; i < fields.size(); i++) {
                if (fields.get(i).name().equals(name)) {
                    return fields.get(i);
                }
            }
            return null;
        }
    }

    /** Octets 1, 1a, 1b and so on, up to the first whose bit 8 is set. Any past the known ones are {@code beyond}. */
    record Extended(List<Word> words, Octets beyond) implements Element {}

    /** Address signals to the end, two an octet with the first in bits 4-1. An odd count ends in a filler. */
    record Digits(String name, Word filler) implements Element {
        private static final String SIGNALS = "0123456789ABCDEF";

        /** The signal at {@code index} of those that start at {@code offset}. */
        public static int signal(DirectBuffer buffer, int offset, int index) {
            return (buffer.getByte(offset + (index >> 1)) >> (4 * (index & 1))) & 0x0F;
        }

        /** Appends signals as hexadecimal digits: B and C are codes 11 and 12, and F is ST. */
        public static StringBuilder append(DirectBuffer buffer, int offset, int count, StringBuilder out) {
            for (int i = 0; i < count; i++) {
                out.append(SIGNALS.charAt(signal(buffer, offset, i)));
            }
            return out;
        }

        /** The signal that a hexadecimal digit of either case stands for, or -1. */
        public static int parse(int character) {
            return character < 0x80 ? Character.digit(character, 16) : -1;
        }
    }

    /** Octets kept as they are: {@code length} of them, or all that are left. {@code text} marks IA5 characters. */
    record Octets(String name, int length, boolean text) implements Element {
        public static final int REST = -1;
    }

    /**
     * Subfields in any order to the end, each an identifier octet and a word. An unknown identifier starts the word
     * {@code other}, of which it is the first field; with no such word it is a fault.
     */
    record Tagged(Word identifier, List<Tag> tags, @Nullable Word other) implements Element {
        public @Nullable Word find(int code) {
            for (int i = 0; i < tags.size(); i++) {
                if (tags.get(i).code() == code) {
                    return tags.get(i).word();
                }
            }
            return null;
        }
    }

    /** One subfield of a {@link Tagged}. */
    record Tag(int code, Word word) {}

    /** The body again and again, to the end. Such groups do not nest. */
    record Repeated(String name, List<Element> body) implements Element {}

    /**
     * One of several bodies, by the value of a field. The field is in the word just before (the first octet, if that
     * was an extended group), or, when {@code ahead}, in the next octet, which each body then describes.
     */
    record Choice(Field on, boolean ahead, List<Case> cases, List<Element> otherwise) implements Element {
        public List<Element> select(int value) {
            for (int i = 0; i < cases.size(); i++) {
                List<Integer> values = cases.get(i).values();
                for (int j = 0; j < values.size(); j++) {
                    if (values.get(j) == value) {
                        return cases.get(i).body();
                    }
                }
            }
            return otherwise;
        }
    }

    /** One branch of a {@link Choice}. */
    record Case(List<Integer> values, List<Element> body) {}

    /** The body, unless no octet is left. */
    record IfPresent(List<Element> body) implements Element {}

    /** A body that ends where the last length field says. */
    record Sized(List<Element> body) implements Element {}

    /**
     * The rest, if there is any: as the body when that fits it exactly, and as {@code otherwise} when it does not. It
     * describes what a switch only passes on, which must never make a parameter malformed.
     */
    record Attempt(List<Element> body, Octets otherwise) implements Element {}
}
