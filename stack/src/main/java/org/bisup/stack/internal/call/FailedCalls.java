package org.bisup.stack.internal.call;

import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.jspecify.annotations.Nullable;

/** The latest calls that ended before their answer, for the operator. The oldest gives way. */
public final class FailedCalls {
    private static final int CAPACITY = 128;
    private static final int MAX_DIGITS = 32;

    /** One failed call. A number that it lacked, or that the node no longer held, is empty. */
    public static final class Entry {
        public final StringBuilder calling = new StringBuilder(MAX_DIGITS);
        public final StringBuilder called = new StringBuilder(MAX_DIGITS);
        public long timeNs;
        public int cause;
        public int location;
    }

    private final Entry[] ring = Stream.generate(Entry::new).limit(CAPACITY).toArray(Entry[]::new);
    private final PartyNumber calling = new PartyNumber(Parameter.CALLING_PARTY_NUMBER);
    private final PartyNumber called = new PartyNumber(Parameter.CALLED_PARTY_NUMBER);
    private long total;
    private long copiedNs;

    public void add(@Nullable Message iam, int cause, int location, long nowNs) {
        Entry entry = at(total++);
        entry.timeNs = nowNs;
        entry.cause = cause;
        entry.location = location;
        digits(iam, calling, entry.calling);
        digits(iam, called, entry.called);
    }

    /** Becomes a copy of {@code other}, without allocating. */
    public void copy(FailedCalls other, long nowNs) {
        total = other.total;
        copiedNs = nowNs;
        for (int i = 0; i < CAPACITY; i++) {
            Entry from = other.ring[i];
            Entry to = ring[i];
            to.timeNs = from.timeNs;
            to.cause = from.cause;
            to.location = from.location;
            to.calling.setLength(0);
            to.calling.append(from.calling);
            to.called.setLength(0);
            to.called.append(from.called);
        }
    }

    /** Returns how long before the {@link #copy} a call failed. */
    public long ageNs(Entry entry) {
        return copiedNs - entry.timeNs;
    }

    /** Returns the entries, oldest first. This allocates. */
    public List<Entry> list() {
        return LongStream.range(Math.max(0, total - CAPACITY), total)
                .mapToObj(this::at)
                .toList();
    }

    private Entry at(long serial) {
        return ring[(int) (serial % CAPACITY)];
    }

    private static void digits(@Nullable Message iam, PartyNumber number, StringBuilder out) {
        out.setLength(0);
        int count = iam != null && iam.read(number) ? Math.min(number.digitCount(), MAX_DIGITS) : 0;
        for (int i = 0; i < count && number.digit(i) != PartyNumber.ST; i++) {
            out.append(Character.forDigit(number.digit(i), 16));
        }
    }
}
