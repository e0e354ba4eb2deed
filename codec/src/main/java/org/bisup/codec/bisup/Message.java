package org.bisup.codec.bisup;

import java.nio.ByteOrder;
import java.util.Objects;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.internal.layout.Walker;
import org.jspecify.annotations.Nullable;

/**
 * A received message, read in place. {@link #wrap} checks the framing and indexes the parameters; their content is
 * checked when it is read. Wrap one instance again for each message: nothing of the last one survives.
 *
 * <p>Every offset is an index into {@link #buffer()}. An index of a parameter runs from 0 to {@link #count()}.
 */
public final class Message {
    /** More than fit in the 4,091 octets that MTP-3b carries. */
    public static final int MAX_PARAMETERS = 1024;

    /** The name code that says a second one follows in the content, Q.2763 5.10. */
    public static final int NAME_EXTENSION = 0xFF;

    /** Stands for an index or a code that is not there. */
    public static final int ABSENT = -1;

    /** The name and the two octets of length that start a message or a parameter. */
    static final int HEADER = 3;

    private final Walker walker = new Walker();

    /** Where each parameter starts, and then where the last one ends. */
    private final int[] starts = new int[MAX_PARAMETERS + 1];

    private final int[] contents = new int[MAX_PARAMETERS];
    private final byte[] codes = new byte[MAX_PARAMETERS];

    /** The first index of each parameter, by ordinal. An entry counts only if its bit below is set. */
    private final short[] firsts = new short[2 * Long.SIZE];

    private long presentLow;
    private long presentHigh;
    private DirectBuffer buffer = new UnsafeBuffer();
    private Edition edition = Edition.ITU_1999;
    private int offset;
    private int length;
    private int code = ABSENT;
    private int instructions;
    private int count;
    private int errorOffset = ABSENT;
    private boolean unknown;

    /**
     * Wraps the octets from the message type on. After a fault, the type and the parameters before it can still be
     * read. The range must lie inside the buffer, and stay unchanged while it is read.
     */
    public Status wrap(DirectBuffer source, int start, int size, Edition peerEdition) {
        // Storing a reference costs a collector barrier, and these two seldom change.
        if (buffer != source) {
            buffer = source;
        }
        if (edition != peerEdition) {
            edition = peerEdition;
        }
        offset = start;
        length = size;
        presentLow = 0;
        presentHigh = 0;
        count = 0;
        instructions = 0;
        unknown = false;
        errorOffset = ABSENT;
        starts[0] = start;
        code = size > 0 ? source.getByte(start) & 0xFF : ABSENT;
        if (size <= HEADER) {
            return fault(Status.TOO_SHORT, start + Math.max(size, 0));
        }
        int declared = HEADER + (source.getShort(start + 1, ByteOrder.BIG_ENDIAN) & 0xFFFF);
        Status status = index(source, start + HEADER, start + Math.min(declared, size));
        if (declared > size) {
            return fault(Status.LENGTH_PAST_END, start + 1);
        }
        return status == Status.OK && declared < size ? fault(Status.TRAILING_OCTETS, start + declared) : status;
    }

    private Status index(DirectBuffer source, int compatibility, int end) {
        int position = Walker.skipExtended(source, compatibility, end);
        if (position > end) {
            return fault(Status.BAD_COMPATIBILITY, compatibility);
        }
        instructions = source.getByte(compatibility) & 0x7F;
        starts[0] = position;
        while (position < end) {
            if (end - position <= HEADER) {
                return fault(Status.PARAMETER_PAST_END, position);
            }
            int header = source.getInt(position, ByteOrder.BIG_ENDIAN);
            int next = position + HEADER + ((header >>> 8) & 0xFFFF);
            if (next > end) {
                return fault(Status.PARAMETER_PAST_END, position);
            }
            int content = position + HEADER + 1;
            if ((header & 0x80) == 0) {
                content = Walker.skipExtended(source, content, next);
            }
            if (content > next) {
                return fault(Status.BAD_PARAMETER_COMPATIBILITY, position + HEADER);
            }
            if (count == MAX_PARAMETERS) {
                return fault(Status.TOO_MANY_PARAMETERS, position);
            }
            note(header >>> 24, content, next);
            position = next;
        }
        return Status.OK;
    }

    private void note(int name, int content, int next) {
        int index = count++;
        codes[index] = (byte) name;
        contents[index] = content;
        starts[index + 1] = next;
        Parameter parameter = edition.parameter(name);
        if (parameter == null) {
            unknown = true;
        } else if (!has(parameter)) {
            int ordinal = parameter.ordinal();
            firsts[ordinal] = (short) index;
            if (ordinal < Long.SIZE) {
                presentLow |= 1L << ordinal;
            } else {
                presentHigh |= 1L << ordinal;
            }
        }
    }

    private Status fault(Status status, int at) {
        errorOffset = at;
        return status;
    }

    public DirectBuffer buffer() {
        return buffer;
    }

    public int offset() {
        return offset;
    }

    public int length() {
        return length;
    }

    public Edition edition() {
        return edition;
    }

    /** Where the fault that {@link #wrap} returned lies, or {@link #ABSENT}. */
    public int errorOffset() {
        return errorOffset;
    }

    /** The type, or null if the code is unknown. */
    public @Nullable MessageType type() {
        return MessageType.of(code);
    }

    /** The message type code, or {@link #ABSENT} if there were no octets. */
    public int code() {
        return code;
    }

    /** The message's {@link Instructions}. */
    public int instructions() {
        return instructions;
    }

    /** Where the message compatibility information ends; {@link #offset()} if it was not readable. */
    public int parametersOffset() {
        return starts[0];
    }

    /** Whether the parameter is there, well-formed or not. */
    public boolean has(Parameter parameter) {
        return parameter.isIn(presentLow, presentHigh);
    }

    /** Whether any parameter has an unknown code. */
    public boolean hasUnknown() {
        return unknown;
    }

    /** The index of the parameter's first occurrence, or {@link #ABSENT}. */
    public int indexOf(Parameter parameter) {
        return has(parameter) ? firsts[parameter.ordinal()] : ABSENT;
    }

    /**
     * Points the flyweight at the first occurrence of its parameter, if that is there and well-formed. Otherwise it
     * returns false and leaves the flyweight empty.
     */
    public boolean read(Flyweight flyweight) {
        return lend(indexOf(flyweight.parameter()), flyweight);
    }

    /** As {@link #read(Flyweight)}, for the parameter at an index. It also returns false if that is another one. */
    public boolean read(int index, Flyweight flyweight) {
        return lend(parameter(index) == flyweight.parameter() ? index : ABSENT, flyweight);
    }

    private boolean lend(int index, Flyweight flyweight) {
        boolean readable = index != ABSENT && fits(index, flyweight.parameter());
        flyweight.wrap(buffer, readable ? contents[index] : offset, readable ? starts[index + 1] - contents[index] : 0);
        if (flyweight instanceof Fields fields) {
            fields.clear();
        }
        return readable;
    }

    private boolean fits(int index, Parameter parameter) {
        return walker.fits(parameter.layout(), buffer, contents[index], starts[index + 1] - contents[index]);
    }

    /** How many parameters there are, with repeats and unknown ones. */
    public int count() {
        return count;
    }

    /** The parameter at an index, or null if its code is unknown. */
    public @Nullable Parameter parameter(int index) {
        return edition.parameter(code(index));
    }

    /** The name code as it was received. */
    public int code(int index) {
        return codes[checked(index)] & 0xFF;
    }

    /** The second name code that follows {@link #NAME_EXTENSION}, or {@link #ABSENT}. */
    public int extendedCode(int index) {
        return code(index) == NAME_EXTENSION && contentLength(index) > 0
                ? buffer.getByte(contents[index]) & 0xFF
                : ABSENT;
    }

    /** The parameter's {@link Instructions}. An octet 1a that was not sent reads as zeros. */
    public int instructions(int index) {
        int compatibility = parameterOffset(index) + HEADER;
        int first = buffer.getByte(compatibility);
        return first < 0 ? first & 0x7F : first | (buffer.getByte(compatibility + 1) & 0x7F) << 8;
    }

    /** Where the parameter's name code is. */
    public int parameterOffset(int index) {
        return starts[checked(index)];
    }

    int parameterEnd(int index) {
        return starts[index + 1];
    }

    public int contentOffset(int index) {
        return contents[checked(index)];
    }

    public int contentLength(int index) {
        return starts[checked(index) + 1] - contents[index];
    }

    /** Whether the parameter is known, and its content has the form that clause 7 gives. Spare values do not count. */
    public boolean wellFormed(int index) {
        Parameter parameter = parameter(index);
        return parameter != null && fits(index, parameter);
    }

    private int checked(int index) {
        return Objects.checkIndex(index, count);
    }
}
