package org.bisup.stack.internal.association;

import org.agrona.MutableDirectBuffer;
import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.ConnectionElement;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageBuilder;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.stack.internal.mtp3.Mtp3;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Encodes B-ISUP messages in place in MTP-3b's buffer, one at a time, and sends them. */
public final class Sender {
    private final Context context;
    private final Mtp3 mtp3;
    private final MutableDirectBuffer buffer;
    private final MessageBuilder builder = new MessageBuilder();
    private final Scalar originationId = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final Scalar destinationId = new Scalar(Parameter.DESTINATION_SIGNALLING_IDENTIFIER);
    private final CauseIndicators cause = new CauseIndicators();
    private final ConnectionElement element = new ConnectionElement();

    public Sender(Context context, Mtp3 mtp3) {
        this.context = context;
        this.mtp3 = mtp3;
        buffer = mtp3.buffer();
    }

    public Sender begin(Peer peer, MessageType type) {
        builder.begin(buffer, Mtp3.USER_OFFSET, buffer.capacity(), type, peer.edition);
        return this;
    }

    /** Begins a message with the type and compatibility information of one that is being passed on. */
    public Sender begin(Peer peer, Message received) {
        builder.begin(buffer, Mtp3.USER_OFFSET, buffer.capacity(), received, peer.edition);
        return this;
    }

    public Sender from(int localId) {
        builder.add(originationId).value(localId);
        return this;
    }

    public Sender to(int remoteId) {
        builder.add(destinationId).value(remoteId);
        return this;
    }

    public Sender cause(int value, int location) {
        builder.add(cause).value(value).locationCode(location);
        return this;
    }

    public Sender channel(Channel channel) {
        VirtualPath path = channel.path();
        builder.add(element).vpci(path.vpci()).vci(path.isWholePath() ? Flyweight.ABSENT : channel.vci());
        return this;
    }

    /** Copies every parameter but those that belong to the hop that the message came over. */
    public Sender passOn(Message received) {
        for (int i = 0; i < received.count(); i++) {
            if (!belongsToHop(received.parameter(i))) {
                builder.copy(received, i);
            }
        }
        return this;
    }

    public <T extends Flyweight> T add(T flyweight) {
        return builder.add(flyweight);
    }

    /** Returns false if the message is too long or no link takes it. A timer at one end or the other then recovers. */
    public boolean send(Peer peer, int sls, long nowNs) {
        int length = builder.end();
        boolean sent = length > 0 && mtp3.transfer(peer.destination, Mtp3Header.BISUP, sls, length, nowNs);
        context.count(sent ? Counter.MESSAGES_SENT : Counter.MESSAGES_NOT_SENT);
        return sent;
    }

    private static boolean belongsToHop(@Nullable Parameter parameter) {
        return parameter == Parameter.DESTINATION_SIGNALLING_IDENTIFIER
                || parameter == Parameter.ORIGINATION_SIGNALLING_IDENTIFIER
                || parameter == Parameter.CONNECTION_ELEMENT_IDENTIFIER
                || parameter == Parameter.EXCLUSIVE_CONNECTION_ELEMENT_IDENTIFIER
                || parameter == Parameter.PROPAGATION_DELAY_COUNTER
                || parameter == Parameter.HOP_COUNTER
                || parameter == Parameter.AUTOMATIC_CONGESTION_LEVEL;
    }
}
