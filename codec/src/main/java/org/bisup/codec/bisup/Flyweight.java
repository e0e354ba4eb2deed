package org.bisup.codec.bisup;

import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.internal.layout.Composer;
import org.bisup.codec.internal.layout.Walker;
import org.jspecify.annotations.Nullable;

/**
 * A reusable view of one parameter's content. {@link Message#read} points it at received octets, and {@link
 * MessageBuilder#add} at octets to set. Make flyweights at start-up; using them allocates nothing.
 *
 * <p>A setter never throws: a value that does not fit makes {@link MessageBuilder#end} fail. Setters do nothing to a
 * received message. An empty flyweight reads as zeros, or as {@link #ABSENT} where a subfield is optional.
 */
public abstract class Flyweight {
    /** The value of an optional subfield that is not there. */
    public static final int ABSENT = -1;

    private final Parameter parameter;
    private final byte[] initialContent;
    private DirectBuffer received = new UnsafeBuffer();
    private @Nullable MessageBuilder builder;
    private boolean writing;
    private long serial;
    private int offset;
    private int length;

    Flyweight(Parameter parameter, boolean hasThisShape) {
        if (!hasThisShape) {
            throw new IllegalArgumentException(parameter.label() + " does not have the shape of "
                    + getClass().getSimpleName());
        }
        this.parameter = parameter;
        this.initialContent = Composer.initialContent(parameter.layout());
    }

    public final Parameter parameter() {
        return parameter;
    }

    /** The buffer that holds the content. */
    public final DirectBuffer buffer() {
        return writing && builder != null ? builder.buffer() : received;
    }

    public final int offset() {
        return offset;
    }

    /** The octets of content. */
    public final int length() {
        return length;
    }

    final byte[] initialContent() {
        return initialContent;
    }

    final void wrap(DirectBuffer source, int contentOffset, int contentLength) {
        if (received != source) {
            received = source;
        }
        writing = false;
        offset = contentOffset;
        length = contentLength;
    }

    final void attach(MessageBuilder owner, long parameterSerial, int contentOffset, int contentLength) {
        if (builder != owner) {
            builder = owner;
        }
        writing = true;
        serial = parameterSerial;
        offset = contentOffset;
        length = contentLength;
    }

    final boolean isLentBy(MessageBuilder owner) {
        return writing && builder == owner;
    }

    /** The octet at an index of the content, or 0 outside it. */
    final int octet(int index) {
        return index >= 0 && index < length ? buffer().getByte(offset + index) & 0xFF : 0;
    }

    /** One to four octets, the highest first, or 0 if they are not all there. */
    final int number(int index, int octets) {
        if (index < 0 || index + octets > length) {
            return 0;
        }
        DirectBuffer content = buffer();
        int at = offset + index;
        return switch (octets) {
            case 1 -> content.getByte(at) & 0xFF;
            case 2 -> content.getShort(at, ByteOrder.BIG_ENDIAN) & 0xFFFF;
            case 3 -> (content.getShort(at, ByteOrder.BIG_ENDIAN) & 0xFFFF) << 8 | (content.getByte(at + 2) & 0xFF);
            default -> content.getInt(at, ByteOrder.BIG_ENDIAN);
        };
    }

    /** The index after the extended group that starts at {@code index}. */
    final int after(int index) {
        return Walker.skipExtended(buffer(), offset + index, offset + length) - offset;
    }

    /** The index of the first subfield with this identifier among equal ones from {@code first} on, or ABSENT. */
    final int findSubfield(int first, int size, int identifier) {
        for (int index = first; index < length; index += size) {
            if (octet(index) == identifier) {
                return index;
            }
        }
        return ABSENT;
    }

    /** The value of an identified subfield, or ABSENT. */
    final int subfield(int first, int valueOctets, int identifier) {
        int index = findSubfield(first, 1 + valueOctets, identifier);
        return index == ABSENT ? ABSENT : number(index + 1, valueOctets);
    }

    /** Sets an identified subfield, adding it at the end if it is new. */
    final void putSubfield(int first, int valueOctets, int identifier, int value) {
        int index = findSubfield(first, 1 + valueOctets, identifier);
        if (index == ABSENT) {
            index = length;
            resize(length + 1 + valueOctets);
            put(index, 1, identifier);
        }
        put(index + 1, valueOctets, value);
    }

    /** Whether the content can be set. A value that is not {@code valid} fails the message. */
    final boolean settable(boolean valid) {
        return writing && builder != null && builder.require(valid && builder.isOpen(serial));
    }

    /** Changes the length of the content. The caller fills any new octets. */
    final boolean resize(int newLength) {
        if (!settable(true) || builder == null || !builder.resize(offset, newLength)) {
            return false;
        }
        length = newLength;
        return true;
    }

    /** Sets one to four octets, the highest first. */
    final void put(int index, int octets, int value) {
        boolean fits = octets == Integer.BYTES || value >>> (Byte.SIZE * octets) == 0;
        if (!settable(fits && index + octets <= length) || builder == null) {
            return;
        }
        MutableDirectBuffer out = builder.buffer();
        int at = offset + index;
        switch (octets) {
            case 1 -> out.putByte(at, (byte) value);
            case 2 -> out.putShort(at, (short) value, ByteOrder.BIG_ENDIAN);
            case 3 -> {
                out.putShort(at, (short) (value >>> 8), ByteOrder.BIG_ENDIAN);
                out.putByte(at + 2, (byte) value);
            }
            default -> out.putInt(at, value, ByteOrder.BIG_ENDIAN);
        }
    }

    /** Sets the bits of an octet that {@code mask} selects. */
    final void putBits(int index, int mask, int value) {
        int shift = Integer.numberOfTrailingZeros(mask);
        if (settable((value & ~(mask >>> shift)) == 0)) {
            put(index, 1, (octet(index) & ~mask) | value << shift);
        }
    }

    /** Replaces the content from {@code index} on. */
    final void putRest(int index, DirectBuffer source, int from, int octets) {
        if (settable(MessageBuilder.inside(source, from, octets)) && resize(index + octets) && builder != null) {
            builder.buffer().putBytes(offset + index, source, from, octets);
        }
    }
}
