package org.bisup.codec.bisup;

import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.jspecify.annotations.Nullable;

/**
 * Writes a message in place: {@code begin}, then {@code add} or {@code copy} for each parameter, then {@link #end}.
 * It never writes at or past the limit. A mistake is remembered, and {@link #end} reports the first.
 */
public final class MessageBuilder {
    /** The message does not fit before the limit, or in its length field. */
    public static final int OVERFLOW = -1;

    /** A value does not fit its subfield, or a flyweight was set after another parameter had been added. */
    public static final int INVALID = -2;

    private static final int MAX_LENGTH = Message.HEADER + 0xFFFF;
    private static final int PARAMETER_HEADER = Message.HEADER + 2;
    private static final int LAST_OCTET = 0x80;

    private MutableDirectBuffer buffer = new UnsafeBuffer();
    private Edition edition = Edition.ITU_1999;
    private int start;
    private int position;
    private int limit;
    private int failure = INVALID;

    /** Counts parameters, so that a flyweight can tell whether its own is still the open one. */
    private long serial;

    /** The open parameter, if it is one that is written only when it is complete. */
    private @Nullable Fields pending;

    /** Begins a message whose instruction indicators are all zero. */
    public MessageBuilder begin(MutableDirectBuffer out, int offset, int end, MessageType type, Edition peerEdition) {
        return begin(out, offset, end, type.code(), 0, peerEdition);
    }

    /** Begins a message with any type code and {@link Instructions}. */
    public MessageBuilder begin(
            MutableDirectBuffer out, int offset, int end, int code, int instructions, Edition peerEdition) {
        reset(out, offset, end, peerEdition);
        if (require((code & ~0xFF) == 0 && (instructions & ~0x7F) == 0) && room(Message.HEADER + 1)) {
            out.putInt(offset, code << 24 | LAST_OCTET | instructions, ByteOrder.BIG_ENDIAN);
            position += Message.HEADER + 1;
        }
        return this;
    }

    /** Begins a message with the type and compatibility information of a received one, known or not. */
    public MessageBuilder begin(MutableDirectBuffer out, int offset, int end, Message received, Edition peerEdition) {
        reset(out, offset, end, peerEdition);
        int header = received.parametersOffset() - received.offset();
        if (require(header > 0)) {
            append(received.buffer(), received.offset(), header);
        }
        return this;
    }

    private void reset(MutableDirectBuffer out, int offset, int end, Edition peerEdition) {
        // Storing a reference costs a collector barrier, and these two seldom change.
        if (buffer != out) {
            buffer = out;
        }
        if (edition != peerEdition) {
            edition = peerEdition;
        }
        pending = null;
        serial++;
        start = offset;
        position = offset;
        limit = (int) Math.min(Math.min(end, out.capacity()), (long) offset + MAX_LENGTH);
        failure = offset < 0 || offset > limit ? OVERFLOW : 0;
    }

    /**
     * Adds the flyweight's parameter with its default instructions and initial content, and returns the flyweight. Set
     * it before adding anything else.
     */
    public <T extends Flyweight> T add(T flyweight) {
        return add(flyweight, flyweight.parameter().defaultInstructions());
    }

    /** As {@link #add(Flyweight)}, with other {@link Instructions}. */
    public <T extends Flyweight> T add(T flyweight, int instructions) {
        byte[] initial = flyweight.initialContent();
        boolean opened = open(edition.code(flyweight.parameter()), instructions, initial.length);
        flyweight.attach(this, serial, position, opened ? initial.length : 0);
        if (opened) {
            for (int i = 0; i < initial.length; i++) {
                buffer.putByte(position + i, initial[i]);
            }
            position += initial.length;
        }
        if (flyweight instanceof Fields fields) {
            fields.clear();
            pending = fields;
        }
        return flyweight;
    }

    /** Adds a parameter with any name code and content, unchecked: a national one, say. */
    public MessageBuilder add(int code, int instructions, DirectBuffer content, int offset, int length) {
        if (require(inside(content, offset, length)) && open(code, instructions, length)) {
            append(content, offset, length);
        }
        return this;
    }

    /**
     * Copies a received parameter unchanged, but for its code where the editions differ.
     *
     * @return false if it was left out because this peer would take its code for another parameter
     */
    public boolean copy(Message received, int index) {
        close();
        int code = received.code(index);
        boolean translated = received.edition() != edition;
        if (translated) {
            Parameter parameter = received.parameter(index);
            code = parameter == null ? code : edition.code(parameter);
            if (code == Edition.NO_CODE || edition.parameter(code) != parameter) {
                return false;
            }
        }
        int from = received.parameterOffset(index);
        int at = position;
        if (append(received.buffer(), from, received.parameterEnd(index) - from) && translated) {
            buffer.putByte(at, (byte) code);
        }
        return true;
    }

    /** Completes the message, and returns its length from the type on, or {@link #OVERFLOW} or {@link #INVALID}. */
    public int end() {
        close();
        if (failure != 0) {
            return failure;
        }
        putLength(start);
        return position - start;
    }

    private boolean open(int code, int instructions, int length) {
        close();
        if (!require((code & ~0xFF) == 0 && (instructions & ~0x7F7F) == 0) || !room(PARAMETER_HEADER + length)) {
            return false;
        }
        buffer.putInt(position, code << 24 | (2 + length) << 8 | (instructions & 0x7F), ByteOrder.BIG_ENDIAN);
        buffer.putByte(position + PARAMETER_HEADER - 1, (byte) (LAST_OCTET | instructions >> 8));
        position += PARAMETER_HEADER;
        return true;
    }

    private void close() {
        Fields fields = pending;
        if (fields != null) {
            pending = null;
            fields.complete(this);
        }
        serial++;
    }

    private boolean append(DirectBuffer source, int offset, int length) {
        if (!room(length)) {
            return false;
        }
        // Most parameters are short, and two overlapping words copy them faster than a call does.
        if (length < Integer.BYTES || length > 2 * Long.BYTES) {
            buffer.putBytes(position, source, offset, length);
        } else if (length >= Long.BYTES) {
            long tail = source.getLong(offset + length - Long.BYTES);
            buffer.putLong(position, source.getLong(offset));
            buffer.putLong(position + length - Long.BYTES, tail);
        } else {
            int tail = source.getInt(offset + length - Integer.BYTES);
            buffer.putInt(position, source.getInt(offset));
            buffer.putInt(position + length - Integer.BYTES, tail);
        }
        position += length;
        return true;
    }

    private void putLength(int header) {
        buffer.putShort(header + 1, (short) (position - header - Message.HEADER), ByteOrder.BIG_ENDIAN);
    }

    private boolean room(int octets) {
        if (octets > limit - position) {
            fail(OVERFLOW);
        }
        return failure == 0;
    }

    static boolean inside(DirectBuffer source, int offset, int length) {
        return offset >= 0 && length >= 0 && length <= source.capacity() - offset;
    }

    /** Whether all is still well, once the condition is taken into account. */
    boolean require(boolean condition) {
        if (!condition) {
            fail(INVALID);
        }
        return failure == 0;
    }

    void fail(int why) {
        if (failure == 0) {
            failure = why;
        }
    }

    boolean isOpen(long parameterSerial) {
        return parameterSerial == serial;
    }

    /** Gives the open parameter, whose content starts at {@code content}, a new length. */
    boolean resize(int content, int length) {
        if (!room(length - (position - content))) {
            return false;
        }
        position = content + length;
        putLength(content - PARAMETER_HEADER);
        return true;
    }

    MutableDirectBuffer buffer() {
        return buffer;
    }

    int limit() {
        return limit;
    }
}
