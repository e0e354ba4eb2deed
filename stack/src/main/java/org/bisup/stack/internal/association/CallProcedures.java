package org.bisup.stack.internal.association;

import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.cause.Cause;
import org.bisup.stack.internal.association.Association.State;
import org.bisup.stack.internal.call.Call;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.call.Outlet;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Gives each call message and timer to the procedure that the association's state calls for. */
public final class CallProcedures {
    public final Associations associations;

    final Context context;
    final CallControl calls;
    final Channels channels;
    final Sender sender;
    final Resetter resetter;
    final IncomingSetUp incoming;
    final OutgoingSetUp outgoing;
    final ReleaseProcedure release;

    private final Scalar destinationId = new Scalar(Parameter.DESTINATION_SIGNALLING_IDENTIFIER);

    public CallProcedures(Context context, CallControl calls, Channels channels, Sender sender, Resetter resetter) {
        this.context = context;
        this.calls = calls;
        this.channels = channels;
        this.sender = sender;
        this.resetter = resetter;
        associations = new Associations(context, channels, this);
        release = new ReleaseProcedure(this);
        incoming = new IncomingSetUp(this);
        outgoing = new OutgoingSetUp(this);
    }

    /** Returns the way for routing to send calls to a peer. */
    public Outlet outlet(Peer peer) {
        return new Outlet() {
            @Override
            public @Nullable Cause offer(Call call, Message iam, long nowNs) {
                return outgoing.sendIam(peer, call, iam, nowNs);
            }

            @Override
            public boolean isDown(boolean wholePath) {
                return !peer.destination.isAvailable() || peer.paths.isDown(wholePath);
            }
        };
    }

    public void onMessage(Peer peer, int sls, MessageType type, Message message, long nowNs) {
        if (type == MessageType.IAM) {
            incoming.onIam(peer, sls, message, nowNs);
            return;
        }
        if (!message.read(destinationId)) {
            context.count(Counter.MESSAGES_MALFORMED);
            return;
        }
        Association association = associations.findLocal(peer, destinationId.value());
        if (association == null) {
            onUnknownIdentifier(peer, sls, type, destinationId.value(), nowNs);
        } else if (!dispatch(association, type, message, nowNs)) {
            context.count(Counter.MESSAGES_UNEXPECTED);
        }
    }

    /** Returns false if the association's state has no use for the message. */
    private boolean dispatch(Association association, MessageType type, Message message, long nowNs) {
        State state = association.state;
        boolean awaitsIaa = state == State.AWAITING_IAA || state == State.AWAITING_IAA_TO_RELEASE;
        if (type == MessageType.IAA && awaitsIaa) {
            outgoing.onIaa(association, message, nowNs);
        } else if (type == MessageType.IAR && awaitsIaa) {
            release.onIar(association, message, nowNs);
        } else if (type == MessageType.ANM && state == State.AWAITING_ANM) {
            outgoing.onAnm(association, message, nowNs);
        } else if (type == MessageType.REL && association.remoteIdKnown) {
            release.onRel(association, message, nowNs);
        } else if (type == MessageType.RLC && state == State.AWAITING_RLC) {
            associations.close(association);
        } else {
            // Whatever the peer sent before it saw our REL is no fault.
            return state == State.AWAITING_RLC;
        }
        return true;
    }

    /** The peer has a call that we lack, unless it is only acknowledging. */
    private void onUnknownIdentifier(Peer peer, int sls, MessageType type, int id, long nowNs) {
        context.count(Counter.UNKNOWN_IDENTIFIERS);
        if (type != MessageType.IAA && type != MessageType.IAR && type != MessageType.RLC) {
            resetter.reset(peer, true, id, null, sls, nowNs);
        }
    }

    void onTimeout(Association association, long nowNs) {
        if (association.state != State.AWAITING_RESET) {
            context.count(Counter.TIMER_EXPIRIES);
        }
        if (association.state == State.AWAITING_ANM) {
            calls.fail(association.call(), Cause.RECOVERY_ON_TIMER_EXPIRY, nowNs);
        } else {
            release.reset(association, Cause.RECOVERY_ON_TIMER_EXPIRY, nowNs);
        }
    }
}
