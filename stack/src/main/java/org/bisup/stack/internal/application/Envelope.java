package org.bisup.stack.internal.application;

import java.nio.ByteBuffer;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.agrona.concurrent.ringbuffer.OneToOneRingBuffer;
import org.agrona.concurrent.ringbuffer.RingBufferDescriptor;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Message;
import org.bisup.config.internal.Limit;
import org.bisup.config.internal.NodeSpec;

/** One record of either ring: what it says of the call, and then a message. Each thread has its own envelopes. */
final class Envelope {
    /** A message of the call, in either direction. IAM begins the call and REL ends it. */
    static final int MESSAGE = 1;

    /** Toward the application: its own message, which the state of the call did not allow. */
    static final int REFUSED = 2;

    private static final Edition[] EDITIONS = Edition.values();
    private static final int SLOT_BITS = 24;

    private static final int HANDLE = 0;
    private static final int SIBLING = 8;
    private static final int ACCESS = 16;
    private static final int VPCI = 20;
    private static final int VCI = 24;
    private static final int FORWARD_PEAK = 28;
    private static final int BACKWARD_PEAK = 32;
    private static final int CAUSE = 36;
    private static final int LOCATION = 40;
    private static final int WITHHELD = 44;
    private static final int EDITION = 45;
    private static final int HEADER = 48;

    final Message message = new Message();

    long handle;

    /** For a further leaf, one that the call already has. */
    long sibling;

    int access;
    int vpci;
    int vci;
    int forwardPeak;
    int backwardPeak;
    int cause;
    int location;
    boolean withheld;

    static OneToOneRingBuffer newRing(NodeSpec node) {
        int length = node.limit(Limit.APPLICATION_RING);
        return new OneToOneRingBuffer(
                new UnsafeBuffer(ByteBuffer.allocateDirect(length + RingBufferDescriptor.TRAILER_LENGTH)));
    }

    /** A handle is a generation above a slot. Generations start at 1. */
    static long handle(long generation, int slot) {
        return generation << SLOT_BITS | slot;
    }

    static int slot(long handle) {
        return (int) handle & ((1 << SLOT_BITS) - 1);
    }

    /** Returns false if the ring is full. */
    boolean write(OneToOneRingBuffer ring, int kind, Message content) {
        int at = ring.tryClaim(kind, HEADER + content.length());
        if (at < 0) {
            return false;
        }
        MutableDirectBuffer out = ring.buffer();
        out.putLong(at + HANDLE, handle);
        out.putLong(at + SIBLING, sibling);
        out.putInt(at + ACCESS, access);
        out.putInt(at + VPCI, vpci);
        out.putInt(at + VCI, vci);
        out.putInt(at + FORWARD_PEAK, forwardPeak);
        out.putInt(at + BACKWARD_PEAK, backwardPeak);
        out.putInt(at + CAUSE, cause);
        out.putInt(at + LOCATION, location);
        out.putByte(at + WITHHELD, (byte) (withheld ? 1 : 0));
        out.putByte(at + EDITION, (byte) content.edition().ordinal());
        out.putBytes(at + HEADER, content.buffer(), content.offset(), content.length());
        ring.commit(at);
        return true;
    }

    void read(DirectBuffer in, int at, int length) {
        handle = in.getLong(at + HANDLE);
        sibling = in.getLong(at + SIBLING);
        access = in.getInt(at + ACCESS);
        vpci = in.getInt(at + VPCI);
        vci = in.getInt(at + VCI);
        forwardPeak = in.getInt(at + FORWARD_PEAK);
        backwardPeak = in.getInt(at + BACKWARD_PEAK);
        cause = in.getInt(at + CAUSE);
        location = in.getInt(at + LOCATION);
        withheld = in.getByte(at + WITHHELD) != 0;
        message.wrap(in, at + HEADER, length - HEADER, EDITIONS[in.getByte(at + EDITION)]);
    }
}
