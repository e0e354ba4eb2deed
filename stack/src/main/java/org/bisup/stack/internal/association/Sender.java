package org.bisup.stack.internal.association;

import java.util.EnumSet;
import java.util.Set;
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
import org.bisup.config.internal.Role;
import org.bisup.stack.internal.call.Locations;
import org.bisup.stack.internal.congestion.Overload;
import org.bisup.stack.internal.mtp3.Mtp3;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Encodes B-ISUP messages in place in MTP-3b's buffer, one at a time, and sends them. */
public final class Sender {
    /** What each hop sets for itself. */
    private static final Set<Parameter> OF_THE_HOP = EnumSet.of(
            Parameter.DESTINATION_SIGNALLING_IDENTIFIER,
            Parameter.ORIGINATION_SIGNALLING_IDENTIFIER,
            Parameter.CONNECTION_ELEMENT_IDENTIFIER,
            Parameter.EXCLUSIVE_CONNECTION_ELEMENT_IDENTIFIER,
            Parameter.DESTINATION_CONNECTION_LINK_IDENTIFIER,
            Parameter.ORIGINATION_CONNECTION_LINK_IDENTIFIER,
            Parameter.LEAF_PARTY_TYPE,
            Parameter.PROPAGATION_DELAY_COUNTER,
            Parameter.HOP_COUNTER,
            Parameter.AUTOMATIC_CONGESTION_LEVEL,
            Parameter.SEGMENTATION_INDICATOR);

    private final Context context;
    private final Mtp3 mtp3;
    private final Overload overload;
    private final MutableDirectBuffer buffer;
    private final MessageBuilder builder = new MessageBuilder();
    private final Scalar originationId = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final Scalar destinationId = new Scalar(Parameter.DESTINATION_SIGNALLING_IDENTIFIER);
    private final CauseIndicators cause = new CauseIndicators();
    private final ConnectionElement element = new ConnectionElement();
    private final CauseIndicators receivedCause = new CauseIndicators();
    private final Scalar segmentation = new Scalar(Parameter.SEGMENTATION_INDICATOR);
    private final Scalar congestionLevel = new Scalar(Parameter.AUTOMATIC_CONGESTION_LEVEL);
    private boolean releasing;
    private Role peerRole = Role.TRANSIT;
    private int maxLength;

    public Sender(Context context, Mtp3 mtp3, Overload overload) {
        this.context = context;
        this.mtp3 = mtp3;
        this.overload = overload;
        buffer = mtp3.buffer();
    }

    public Sender begin(Peer peer, MessageType type) {
        builder.begin(buffer, Mtp3.USER_OFFSET, buffer.capacity(), type, peer.edition);
        return toward(peer, type);
    }

    /** Begins a message with the type and compatibility information of one that is being passed on. */
    public Sender begin(Peer peer, Message received) {
        builder.begin(buffer, Mtp3.USER_OFFSET, buffer.capacity(), received, peer.edition);
        return toward(peer, received.type());
    }

    private Sender toward(Peer peer, @Nullable MessageType type) {
        releasing = type == MessageType.REL || type == MessageType.IAR;
        peerRole = peer.spec.role();
        maxLength = peer.spec.maxMessageLength();
        return this;
    }

    public Sender from(int localId) {
        builder.add(originationId).value(localId);
        return this;
    }

    /** Names the peer's association. In REL and IAR, this node's congestion level follows if it has one. */
    public Sender to(int remoteId) {
        builder.add(destinationId).value(remoteId);
        if (releasing && overload.level() > 0) {
            builder.add(congestionLevel).value(overload.level());
        }
        return this;
    }

    /** Adds a cause, with its location as the peer should see it. */
    public CauseIndicators cause(int value, int location) {
        return builder.add(cause).value(value).locationCode(Locations.toward(peerRole, location));
    }

    public Sender channel(Channel channel) {
        VirtualPath path = channel.path();
        builder.add(element).vpci(path.vpci()).vci(path.isWholePath() ? Flyweight.ABSENT : channel.vci());
        return this;
    }

    /** Copies every parameter but those of the last hop and, for a first segment, those that SGM will carry. */
    Sender passOn(Message received, boolean firstSegment) {
        for (int i = 0; i < received.count(); i++) {
            Parameter parameter = received.parameter(i);
            if (parameter == Parameter.CAUSE_INDICATORS) {
                passOnCause(received, i);
            } else if (!OF_THE_HOP.contains(parameter) && !(firstSegment && goesInSecondSegment(parameter))) {
                builder.copy(received, i);
            }
        }
        if (firstSegment) {
            builder.add(segmentation).value(1);
        }
        return this;
    }

    private void passOnCause(Message received, int index) {
        if (!received.read(index, receivedCause)
                || Locations.toward(peerRole, receivedCause.locationCode()) == receivedCause.locationCode()) {
            builder.copy(received, index);
            return;
        }
        cause(receivedCause.value(), receivedCause.locationCode()).codingStandard(receivedCause.codingStandard());
        for (int i = 0; i < receivedCause.diagnosticLength(); i++) {
            cause.addDiagnostic(receivedCause.diagnostic(i));
        }
    }

    /** Table 30/Q.2763. */
    static boolean goesInSecondSegment(@Nullable Parameter parameter) {
        return parameter != null && MessageType.SGM.mayCarry(parameter) && !OF_THE_HOP.contains(parameter);
    }

    /** Returns whether the message so far is short enough for the peer. */
    boolean fits() {
        int length = builder.end();
        return length > 0 && length <= maxLength;
    }

    public <T extends Flyweight> T add(T flyweight) {
        return builder.add(flyweight);
    }

    /** Returns false if the message is too long or no link takes it. A timer at one end or the other then recovers. */
    public boolean send(Peer peer, int sls, long nowNs) {
        int length = builder.end();
        boolean sent = length > 0
                && length <= maxLength
                && mtp3.transfer(peer.destination, Mtp3Header.BISUP, sls, length, nowNs);
        context.count(sent ? Counter.MESSAGES_SENT : Counter.MESSAGES_NOT_SENT);
        return sent;
    }
}
