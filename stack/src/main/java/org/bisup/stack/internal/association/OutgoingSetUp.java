package org.bisup.stack.internal.association;

import org.bisup.codec.bisup.ConnectionElement;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.Limit;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.association.Association.State;
import org.bisup.stack.internal.call.Call;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Sends a call on to a peer, and follows it until it is answered. */
final class OutgoingSetUp {
    private static final int MAX_DELAY_MS = 0xFFFF;

    private final Context context;
    private final CallControl calls;
    private final Channels channels;
    private final Associations associations;
    private final Sender sender;
    private final ReleaseProcedure release;
    private final int initialHopCount;
    private final Scalar originationId = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final Scalar delay = new Scalar(Parameter.PROPAGATION_DELAY_COUNTER);
    private final Scalar hopCounter = new Scalar(Parameter.HOP_COUNTER);
    private final ConnectionElement element = new ConnectionElement();

    OutgoingSetUp(CallProcedures procedures) {
        context = procedures.context;
        calls = procedures.calls;
        channels = procedures.channels;
        associations = procedures.associations;
        sender = procedures.sender;
        release = procedures.release;
        initialHopCount = context.spec.limit(Limit.HOP_COUNT);
    }

    /** Returns null once the call is dealt with, and otherwise why this peer cannot take it. */
    @Nullable
    Cause sendIam(Peer peer, Call call, Message iam, long nowNs) {
        if (call.calling() instanceof Association incoming && incoming.peer() == peer) {
            return Cause.NO_ROUTE_TO_DESTINATION;
        }
        int hops = iam.read(hopCounter) ? hopCounter.value() - 1 : initialHopCount;
        if (hops <= 0) {
            calls.fail(call, Cause.EXCHANGE_ROUTING_ERROR, nowNs);
            return null;
        }
        if (!peer.destination.isAvailable()) {
            return Cause.TEMPORARY_FAILURE;
        }
        Association association = peer.destination.isCongested() ? null : associations.open(peer, peer.nextSls());
        if (association == null) {
            return call.overload();
        }
        Cause refusal = send(association, call, iam, hops, nowNs);
        if (refusal != null) {
            associations.close(association);
            return refusal;
        }
        association.state = State.AWAITING_IAA;
        context.start(association, Timer.T40B, nowNs);
        calls.attach(call, association);
        return null;
    }

    /** Our own paths come first. With no room on them, the IAM leaves the choice to the peer. */
    private @Nullable Cause send(Association association, Call call, Message iam, int hops, long nowNs) {
        Peer peer = association.peer();
        Channel channel = channels.assign(peer.paths, call.traffic, Side.CALLED);
        if (channel == null && !peer.paths.farEndMayAssign(call.traffic)) {
            return channels.refusal();
        }
        iam.read(delay);
        int delayMs = Math.min(delay.value() + peer.spec.propagationDelayMs(), MAX_DELAY_MS);
        sender.begin(peer, iam).from(association.localId).passOn(iam);
        sender.add(delay).value(delayMs);
        sender.add(hopCounter).value(hops);
        if (channel != null) {
            association.occupy(channel);
            sender.channel(channel);
        }
        return sender.send(peer, association.sls, nowNs) ? null : Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED;
    }

    void onIaa(Association association, Message iaa, long nowNs) {
        if (!iaa.read(originationId)) {
            context.count(Counter.MESSAGES_MALFORMED);
            release.reset(association, Cause.PROTOCOL_ERROR_UNSPECIFIED, nowNs);
            return;
        }
        associations.learnRemoteId(association, originationId.value());
        if (association.state == State.AWAITING_IAA_TO_RELEASE) {
            release.sendDeferred(association, nowNs);
            return;
        }
        association.state = State.AWAITING_ANM;
        context.start(association, Timer.T7B, nowNs);
        Cause refusal = association.channel() == null ? takeAssigned(association, iaa) : null;
        if (refusal == null) {
            calls.throughConnect(association.call(), nowNs);
        } else {
            release.onHopFailure(association, refusal, nowNs);
        }
    }

    void onAnm(Association association, Message answer, long nowNs) {
        context.timers.stop(association);
        association.state = State.ANSWERED;
        calls.answer(association.call(), answer, nowNs);
    }

    private @Nullable Cause takeAssigned(Association association, Message iaa) {
        if (!iaa.read(element)) {
            return Cause.VPCI_VCI_ASSIGNMENT_FAILURE;
        }
        Channel channel =
                channels.seizeAssigned(association.peer().paths, element, association.call().traffic, Side.CALLED);
        if (channel == null) {
            return channels.refusal();
        }
        association.occupy(channel);
        return null;
    }
}
