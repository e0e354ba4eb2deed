package org.bisup.stack.internal.application;

import org.agrona.concurrent.ringbuffer.OneToOneRingBuffer;
import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.config.internal.NodeSpec;
import org.bisup.stack.internal.call.Locations;
import org.bisup.stack.internal.call.MessageEditor;
import org.jspecify.annotations.Nullable;

/** Writes to the application's ring, on the signalling thread. Nothing reaches the ring but through {@link Privacy}. */
final class Indications {
    final OneToOneRingBuffer ring;

    private final Envelope envelope = new Envelope();
    private final Privacy privacy = new Privacy();
    private final MessageEditor editor = new MessageEditor();
    private final CauseIndicators cause = new CauseIndicators();

    Indications(NodeSpec node) {
        ring = Envelope.newRing(node);
    }

    /** Returns false if the ring is full. */
    boolean message(Endpoint endpoint, int kind, Message message) {
        boolean hasCause = message.has(Parameter.CAUSE_INDICATORS) && message.read(cause);
        envelope.cause = hasCause ? cause.value() : Flyweight.ABSENT;
        envelope.location = hasCause ? Locations.towardUser(cause.locationCode()) : Flyweight.ABSENT;
        return write(endpoint, kind, message);
    }

    /** Tells of a release, with the parameters of the message that brought it, if one did. */
    boolean release(Endpoint endpoint, @Nullable Message received) {
        envelope.cause = endpoint.cause;
        envelope.location = endpoint.location;
        if (received != null && received.type() == MessageType.REL) {
            return write(endpoint, Envelope.MESSAGE, received);
        }
        editor.begin(MessageType.REL).add(cause).value(endpoint.cause).locationCode(endpoint.location);
        return write(endpoint, Envelope.MESSAGE, editor.end());
    }

    private boolean write(Endpoint endpoint, int kind, Message message) {
        endpoint.restricted |= privacy.restricted(message);
        Message shown = privacy.screen(message, endpoint.restricted);
        envelope.withheld = shown != message;
        envelope.handle = endpoint.handle;
        envelope.access = endpoint.access;
        envelope.vpci = endpoint.vpci;
        envelope.vci = endpoint.vci;
        envelope.forwardPeak = endpoint.isInCall() ? endpoint.call().traffic.forwardPeak : 0;
        envelope.backwardPeak = endpoint.isInCall() ? endpoint.call().traffic.backwardPeak : 0;
        return envelope.write(ring, kind, shown);
    }
}
