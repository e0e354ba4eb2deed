package org.bisup.stack.internal.association;

import java.nio.ByteOrder;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.association.Association.State;
import org.bisup.stack.internal.call.MessageEditor;
import org.bisup.stack.internal.call.MessageRules;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.MessageStore;
import org.jspecify.annotations.Nullable;

/** Carries a call's messages over its association: holds them until IAA, and segments and reassembles long ones. */
final class Transfer {
    private static final int SEGMENT_FOLLOWS = 1;

    /** The octets of messages that may wait for one IAA. */
    private static final int MAX_HELD = MessageEditor.MAX_LENGTH;

    private final Context context;
    private final Sender sender;
    private final MessageStore store;
    private final MessageEditor editor = new MessageEditor();
    private final Scalar indicator = new Scalar(Parameter.SEGMENTATION_INDICATOR);
    private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[MAX_HELD]);
    private final Message held = new Message();

    Transfer(Context context, Sender sender, MessageStore store) {
        this.context = context;
        this.sender = sender;
        this.store = store;
    }

    /** Returns false if the message can be neither sent nor held. */
    boolean send(Association association, Message message, long nowNs) {
        if (!association.remoteIdKnown) {
            return hold(association, message);
        }
        Peer peer = association.peer();
        sender.begin(peer, message).to(association.remoteId).passOn(message, false);
        if (sender.fits()) {
            return sender.send(peer, association.sls, nowNs);
        }
        Message segment = secondSegment(association, message);
        return segment != null
                && sender.begin(peer, message)
                        .to(association.remoteId)
                        .passOn(message, true)
                        .send(peer, association.sls, nowNs)
                && send(association, segment, nowNs);
    }

    /** Returns the SGM for a message that is too long, or null if it cannot be segmented. */
    @Nullable
    Message secondSegment(Association association, Message message) {
        MessageType type = message.type();
        if (type == null || !type.mayCarry(Parameter.SEGMENTATION_INDICATOR)) {
            return null;
        }
        editor.begin(MessageType.SGM, message);
        for (int i = 0; i < message.count(); i++) {
            if (Sender.goesInSecondSegment(message.parameter(i))) {
                editor.copy(message, i);
            }
        }
        Message segment = editor.tryEnd();
        return segment != null
                        && sender.begin(association.peer(), segment)
                                .to(0)
                                .passOn(segment, false)
                                .fits()
                ? segment
                : null;
    }

    /** Adds a message to those that the association holds. Each one's length field tells them apart. */
    boolean hold(Association association, Message message) {
        int length = take(association);
        if (length + message.length() <= MAX_HELD) {
            buffer.putBytes(length, message.buffer(), message.offset(), message.length());
            association.held = store.put(buffer, 0, length + message.length());
        }
        boolean added = association.held != MessageStore.NONE;
        if (!added && length > 0) {
            association.held = store.put(buffer, 0, length);
        }
        return added;
    }

    /** Sends what waited for IAA. Returns false if the call cannot do without something that is lost. */
    boolean flush(Association association, long nowNs) {
        int end = take(association);
        for (int at = 0; at < end; at += held.length()) {
            held.wrap(
                    buffer,
                    at,
                    3 + (buffer.getShort(at + 1, ByteOrder.BIG_ENDIAN) & 0xFFFF),
                    association.peer().edition);
            if (!send(association, held, nowNs)) {
                if (!MessageRules.isDispensable(held.type())) {
                    return false;
                }
                context.count(Counter.MESSAGES_SHED);
            }
        }
        return true;
    }

    /** Holds a message if it announces a second segment, and returns whether it did. */
    boolean awaitsSegment(Association association, Message message, long nowNs) {
        if (!message.has(Parameter.SEGMENTATION_INDICATOR)
                || !message.read(indicator)
                || indicator.value() != SEGMENT_FOLLOWS
                || !hold(association, message)) {
            return false;
        }
        association.state = State.AWAITING_SGM;
        context.start(association, Timer.T34B, nowNs);
        return true;
    }

    /** Returns the held message joined to its second segment, or by itself if none came. */
    Message reassemble(Association association, @Nullable Message segment) {
        context.timers.stop(association);
        association.state = State.ESTABLISHED;
        held.wrap(buffer, 0, take(association), association.peer().edition);
        editor.without(held, Parameter.SEGMENTATION_INDICATOR);
        for (int i = 0; segment != null && i < segment.count(); i++) {
            // Anything else could change the routing or the rates of a call that has been admitted.
            Parameter parameter = segment.parameter(i);
            if (parameter == null || Sender.goesInSecondSegment(parameter)) {
                editor.copy(segment, i);
            }
        }
        Message whole = editor.tryEnd();
        if (segment == null || whole == null) {
            context.count(Counter.SEGMENTS_MISSING);
        }
        return whole == null
                ? editor.without(held, Parameter.SEGMENTATION_INDICATOR).end()
                : whole;
    }

    /** Drops what the association holds, and returns whether that was the first segment of a REL. */
    boolean discard(Association association) {
        return take(association) > 0
                && association.state == State.AWAITING_SGM
                && buffer.getByte(0) == MessageType.REL.code();
    }

    /** Moves what the association holds into the buffer, and returns its length. */
    private int take(Association association) {
        if (association.held == MessageStore.NONE) {
            return 0;
        }
        int length = store.get(association.held, buffer);
        store.remove(association.held);
        association.held = MessageStore.NONE;
        return length;
    }
}
