package org.bisup.stack.internal.association;

import org.bisup.codec.bisup.BearerCapability;
import org.bisup.codec.bisup.CellRates;
import org.bisup.codec.bisup.ConnectionElement;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Rate;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;
import org.bisup.stack.internal.association.Association.State;
import org.bisup.stack.internal.call.Call;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Takes an IAM from a peer: checks it, books its channel, and acknowledges or rejects it. */
final class IncomingSetUp {
    private static final Parameter[] REQUIRED = {
        Parameter.CALLED_PARTY_NUMBER,
        Parameter.CALLING_PARTY_CATEGORY,
        Parameter.ATM_CELL_RATE,
        Parameter.BROADBAND_BEARER_CAPABILITY,
        Parameter.PROPAGATION_DELAY_COUNTER
    };

    private final Context context;
    private final CallControl calls;
    private final Channels channels;
    private final Associations associations;
    private final Sender sender;
    private final Traffic traffic = new Traffic();
    private final Scalar originationId = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final ConnectionElement element = new ConnectionElement();
    private final CellRates rates = new CellRates(Parameter.ATM_CELL_RATE);
    private final BearerCapability bearer = new BearerCapability();

    IncomingSetUp(CallProcedures procedures) {
        context = procedures.context;
        calls = procedures.calls;
        channels = procedures.channels;
        associations = procedures.associations;
        sender = procedures.sender;
    }

    void onIam(Peer peer, int sls, Message iam, long nowNs) {
        if (!iam.read(originationId)) {
            context.count(Counter.MESSAGES_MALFORMED);
            return;
        }
        int remoteId = originationId.value();
        Association stale = associations.findRemote(peer, remoteId);
        if (stale != null) {
            // A peer that uses an identifier again has lost the call that had it.
            context.count(Counter.MESSAGES_UNEXPECTED);
            stale.onReset(nowNs);
        }
        Cause refusal = checkFormat(iam);
        if (refusal == null) {
            refusal = accept(peer, sls, remoteId, iam, nowNs);
        } else {
            context.count(Counter.MESSAGES_MALFORMED);
        }
        if (refusal != null) {
            context.count(Counter.CALLS_REJECTED);
            sender.begin(peer, MessageType.IAR)
                    .to(remoteId)
                    .cause(refusal.value(), Location.TRANSIT_NETWORK.code())
                    .send(peer, sls, nowNs);
        }
    }

    void sendAnswer(Association association, Message answer, long nowNs) {
        Peer peer = association.peer();
        if (sender.begin(peer, answer).to(association.remoteId).passOn(answer).send(peer, association.sls, nowNs)) {
            association.state = State.ANSWERED;
        } else {
            calls.fail(association.call(), Cause.TEMPORARY_FAILURE, nowNs);
        }
    }

    private static @Nullable Cause checkFormat(Message iam) {
        for (Parameter parameter : REQUIRED) {
            if (!iam.has(parameter)) {
                return Cause.MANDATORY_ELEMENT_MISSING;
            }
            int index = iam.indexOf(parameter);
            if (!iam.wellFormed(index) || iam.contentLength(index) == 0) {
                return Cause.INVALID_ELEMENT_CONTENTS;
            }
        }
        return null;
    }

    /** Returns null once the call is acknowledged and with call control, and otherwise the cause for IAR. */
    private @Nullable Cause accept(Peer peer, int sls, int remoteId, Message iam, long nowNs) {
        Cause overload = Call.overload(iam.has(Parameter.CALLED_SOFT_PVC_ENDPOINT));
        if (calls.isFull() || peer.destination.isCongested()) {
            return overload;
        }
        readTraffic(iam);
        boolean assignedByPeer = iam.has(Parameter.CONNECTION_ELEMENT_IDENTIFIER);
        if (assignedByPeer && !iam.read(element)) {
            return Cause.INVALID_ELEMENT_CONTENTS;
        }
        Channel channel = assignedByPeer
                ? channels.seizeAssigned(peer.paths, element, traffic, Side.CALLING)
                : channels.assign(peer.paths, traffic, Side.CALLING);
        if (channel == null) {
            return channels.refusal();
        }
        Association association = associations.open(peer, sls);
        if (association == null) {
            channels.release(channel);
            return overload;
        }
        association.occupy(channel);
        sender.begin(peer, MessageType.IAA).to(remoteId).from(association.localId);
        if (!assignedByPeer) {
            sender.channel(channel);
        }
        if (!sender.send(peer, sls, nowNs)) {
            associations.close(association);
            return Cause.TEMPORARY_FAILURE;
        }
        associations.learnRemoteId(association, remoteId);
        association.state = State.AWAITING_CALLED_PARTY;
        calls.setUp(association, iam, traffic, nowNs);
        return null;
    }

    private void readTraffic(Message iam) {
        iam.read(bearer);
        iam.read(rates);
        traffic.set(
                bearer.bearerClass() == BearerCapability.CLASS_VIRTUAL_PATH,
                peak(Rate.FORWARD_PEAK, Rate.FORWARD_PEAK_CLP0),
                peak(Rate.BACKWARD_PEAK, Rate.BACKWARD_PEAK_CLP0));
    }

    private int peak(Rate all, Rate clp0) {
        int rate = rates.get(all);
        return rate == Flyweight.ABSENT ? Math.max(rates.get(clp0), 0) : rate;
    }
}
