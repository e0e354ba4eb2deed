package org.bisup.stack.internal.association;

import static java.util.Objects.requireNonNull;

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
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Sends a call on to a peer, and follows it until it is acknowledged. */
final class OutgoingSetUp {
    private static final int MAX_DELAY_MS = 0xFFFF;
    private static final int FIRST_LEAF = 0;
    private static final int LATER_LEAF = 1;

    private final CallProcedures procedures;
    private final Context context;
    private final CallControl calls;
    private final Channels channels;
    private final Associations associations;
    private final ConnectionLinks links;
    private final Sender sender;
    private final ReleaseProcedure release;
    private final Gateway gateway;
    private final int initialHopCount;
    private final Scalar originationId = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final Scalar originationLinkId = new Scalar(Parameter.ORIGINATION_CONNECTION_LINK_IDENTIFIER);
    private final Scalar destinationLinkId = new Scalar(Parameter.DESTINATION_CONNECTION_LINK_IDENTIFIER);
    private final Scalar leafType = new Scalar(Parameter.LEAF_PARTY_TYPE);
    private final Scalar delay = new Scalar(Parameter.PROPAGATION_DELAY_COUNTER);
    private final Scalar maxDelay = new Scalar(Parameter.MAXIMUM_END_TO_END_TRANSIT_DELAY);
    private final Scalar hopCounter = new Scalar(Parameter.HOP_COUNTER);
    private final ConnectionElement element = new ConnectionElement();

    OutgoingSetUp(CallProcedures procedures) {
        this.procedures = procedures;
        context = procedures.context;
        calls = procedures.calls;
        channels = procedures.channels;
        associations = procedures.associations;
        links = procedures.links;
        sender = procedures.sender;
        release = procedures.release;
        gateway = new Gateway(context.spec);
        initialHopCount = context.spec.limit(Limit.HOP_COUNT);
    }

    /** Returns null once the call is dealt with, and otherwise why this peer cannot take it. */
    @Nullable
    Cause sendIam(Peer peer, Call call, Message iam, long nowNs) {
        Peer from = call.calling() instanceof Association incoming ? incoming.peer() : null;
        if (from == peer) {
            return Cause.NO_ROUTE_TO_DESTINATION;
        }
        if (call.isSoftPvc() && !peer.spec.softPvcs()) {
            // Q.2767.1 6.1.4.
            return Cause.CALL_REJECTED;
        }
        int hops = iam.read(hopCounter) ? hopCounter.value() - 1 : initialHopCount;
        if (hops <= 0) {
            calls.fail(call, Cause.EXCHANGE_ROUTING_ERROR, nowNs);
            return null;
        }
        int delayMs = Math.min((iam.read(delay) ? delay.value() : 0) + peer.spec.propagationDelayMs(), MAX_DELAY_MS);
        if (iam.has(Parameter.MAXIMUM_END_TO_END_TRANSIT_DELAY) && iam.read(maxDelay) && delayMs > maxDelay.value()) {
            return Cause.QUALITY_OF_SERVICE_NOT_AVAILABLE;
        }
        if (!peer.isAvailable()) {
            return Cause.TEMPORARY_FAILURE;
        }
        if (!calls.isFabricReady()) {
            return Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED;
        }
        ConnectionLink link = call.traffic.multipoint ? links.findOutgoing(call, peer) : null;
        if (link != null && link.channel == null) {
            // The first leaf's IAA will say what the peer calls the link.
            calls.defer(call, nowNs);
            return null;
        }
        Association association = peer.destination.isCongested() || peer.throttle.sheds(iam, nowNs)
                ? null
                : associations.open(peer, link == null ? peer.nextSls() : link.sls);
        if (association == null) {
            return call.overload();
        }
        Cause refusal = link == null ? takeChannel(association, call) : shareLink(association, link, call);
        if (refusal == null && !send(association, gateway.mark(iam, from, peer), hops, delayMs, nowNs)) {
            refusal = Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED;
        }
        if (refusal != null) {
            associations.close(association);
            return refusal;
        }
        if (association.link != null) {
            links.onSent(association.link, call);
        }
        association.state = State.AWAITING_IAA;
        context.start(association, Timer.T40B, nowNs);
        calls.attach(call, association);
        return null;
    }

    /** Our own paths come first. With no room on them, the IAM leaves the choice to the peer. */
    private @Nullable Cause takeChannel(Association association, Call call) {
        PathGroup paths = association.peer().paths;
        Channel channel = channels.assign(paths, call.traffic, Side.CALLED);
        if (channel != null) {
            association.occupy(channel);
        } else if (!paths.farEndMayAssign(call.traffic)) {
            return channels.refusal();
        }
        return call.traffic.multipoint && links.open(association, true) == null
                ? Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED
                : null;
    }

    private @Nullable Cause shareLink(Association leaf, ConnectionLink link, Call call) {
        Cause refusal = requireNonNull(link.channel).refusalOfLeaf(call.traffic, Side.CALLED);
        if (refusal == null) {
            links.share(link, leaf);
        }
        return refusal;
    }

    /** The second segment of a long IAM names the peer's identifier, so it waits for IAA. */
    private boolean send(Association association, Message iam, int hops, int delayMs, long nowNs) {
        write(association, iam, hops, delayMs, false);
        if (!sender.fits()) {
            Message segment = procedures.transfer.secondSegment(association, iam);
            if (segment == null || !procedures.transfer.hold(association, segment)) {
                return false;
            }
            write(association, iam, hops, delayMs, true);
        }
        return sender.send(association.peer(), association.sls, nowNs);
    }

    private void write(Association association, Message iam, int hops, int delayMs, boolean firstSegment) {
        sender.begin(association.peer(), iam).from(association.localId).passOn(iam, firstSegment);
        sender.add(delay).value(delayMs);
        sender.add(hopCounter).value(hops);
        ConnectionLink link = association.link;
        if (link != null && link.channel != null) {
            sender.add(destinationLinkId).value(link.remoteId);
            sender.add(leafType).value(LATER_LEAF);
            return;
        }
        if (link != null) {
            sender.add(originationLinkId).value(link.localId);
            sender.add(leafType).value(FIRST_LEAF);
        }
        Channel channel = association.channel();
        if (channel != null) {
            sender.channel(channel);
        }
    }

    void onIaa(Association association, Message iaa, long nowNs) {
        if (!iaa.read(originationId)) {
            context.count(Counter.MESSAGES_MALFORMED);
            release.reset(association, Cause.PROTOCOL_ERROR_UNSPECIFIED, nowNs);
            return;
        }
        if (iaa.hasUnknown()
                && procedures.compatibility.examine(iaa, true) == null
                && !procedures.compatibility.releases()) {
            // Discarded as its sender asked. T40b ends the association.
            procedures.compatibility.notify(association.peer(), originationId.value(), association.sls, nowNs);
            return;
        }
        associations.learnRemoteId(association, originationId.value());
        if (association.state == State.AWAITING_IAA_TO_RELEASE) {
            release.sendDeferred(association, nowNs);
            return;
        }
        association.state = State.ESTABLISHED;
        context.timers.stop(association);
        if (iaa.hasUnknown() && procedures.compatibility.screen(association, iaa, true, nowNs) == null) {
            return;
        }
        Cause refusal = association.channel() == null ? takeAssigned(association, iaa) : null;
        refusal = refusal == null ? learnLink(association, iaa) : refusal;
        if (refusal == null && !procedures.transfer.flush(association, nowNs)) {
            refusal = Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED;
        }
        if (refusal == null) {
            calls.throughConnect(association.call(), nowNs);
        } else {
            release.onHopFailure(association, refusal, nowNs);
        }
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

    private @Nullable Cause learnLink(Association association, Message iaa) {
        ConnectionLink link = association.link;
        if (link == null || link.channel != null) {
            return null;
        }
        if (!iaa.read(originationLinkId)) {
            return Cause.MANDATORY_ELEMENT_MISSING;
        }
        link.remoteId = originationLinkId.value();
        link.channel = association.channel();
        return null;
    }
}
