package org.bisup.stack.internal.mtp3;

import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.sar.internal.Saal;

/** A bounded queue of messages. One that starts near the end of the ring runs on into spare room, and so is whole. */
final class HoldBuffer {
    final UnsafeBuffer octets;

    private final int capacity;
    private long head;
    private long tail;

    HoldBuffer(int capacity) {
        this.capacity = capacity;
        octets = new UnsafeBuffer(new byte[capacity + Short.BYTES + Saal.MAX_MESSAGE_LENGTH]);
    }

    boolean isEmpty() {
        return head == tail;
    }

    boolean isHalfFull() {
        return tail - head >= capacity / 2;
    }

    boolean add(DirectBuffer message, int offset, int length) {
        if (tail - head + Short.BYTES + length > capacity) {
            return false;
        }
        int at = (int) (tail % capacity);
        octets.putShort(at, (short) length);
        octets.putBytes(at + Short.BYTES, message, offset, length);
        tail += Short.BYTES + length;
        return true;
    }

    int firstOffset() {
        return (int) (head % capacity) + Short.BYTES;
    }

    int firstLength() {
        return octets.getShort((int) (head % capacity));
    }

    void removeFirst() {
        head += Short.BYTES + firstLength();
    }
}
