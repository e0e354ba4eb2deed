package org.bisup.stack.internal.association;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.ConnectionElement;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.cause.Cause;
import org.bisup.stack.internal.association.Association.State;
import org.bisup.stack.internal.call.Call;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.call.Negotiation;
import org.bisup.stack.internal.call.TrafficReader;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Takes an IAM from a peer: checks it, books its channel, and acknowledges or rejects it. */
final class IncomingSetUp {
    private final CallProcedures procedures;
    private final Context context;
    private final CallControl calls;
    private final Channels channels;
    private final Associations associations;
    private final Compatibility compatibility;
    private final Sender sender;
    private final Negotiation negotiation;
    private final TrafficReader reader = new TrafficReader();
    private final Traffic traffic = new Traffic();
    private final Scalar originationId = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final Scalar originationLinkId = new Scalar(Parameter.ORIGINATION_CONNECTION_LINK_IDENTIFIER);
    private final Scalar destinationLinkId = new Scalar(Parameter.DESTINATION_CONNECTION_LINK_IDENTIFIER);
    private final Scalar exclusiveVpci = new Scalar(Parameter.EXCLUSIVE_CONNECTION_ELEMENT_IDENTIFIER);
    private final ConnectionElement element = new ConnectionElement();

    IncomingSetUp(CallProcedures procedures) {
        this.procedures = procedures;
        context = procedures.context;
        calls = procedures.calls;
        channels = procedures.channels;
        associations = procedures.associations;
        compatibility = procedures.compatibility;
        sender = procedures.sender;
        negotiation = new Negotiation(context);
    }

    void onIam(Peer peer, int sls, Message received, long nowNs) {
        if (!received.read(originationId)) {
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
        Message iam = compatibility.examine(received, received.hasUnknown() && calls.endsHere(received));
        if (iam == null) {
            recordFailure(received, compatibility.cause(), nowNs);
        }
        if (compatibility.releases()) {
            compatibility.report(beginRejection(peer, remoteId));
            sender.send(peer, sls, nowNs);
        } else if (iam == null) {
            compatibility.notify(peer, remoteId, sls, nowNs);
        } else {
            Cause refusal = check(peer, iam);
            refusal = refusal == null ? accept(peer, sls, remoteId, iam, nowNs) : refusal;
            if (refusal != null) {
                recordFailure(iam, refusal, nowNs);
                beginRejection(peer, remoteId).cause(refusal.value(), procedures.location());
                sender.send(peer, sls, nowNs);
            }
        }
    }

    /** The second segment of an acknowledged IAM has come, or will not. */
    void onWholeIam(Association association, Message whole, long nowNs) {
        Message iam = compatibility.screen(association, whole, calls.endsHere(whole), nowNs);
        if (iam == null) {
            recordFailure(whole, compatibility.cause(), nowNs);
        } else {
            reader.read(iam, traffic);
            traffic.negotiated = association.negotiated;
            calls.setUp(association, iam, traffic, nowNs);
        }
    }

    /** For an IAM that gets no call record, which call control therefore never hears of. */
    private void recordFailure(Message iam, Cause cause, long nowNs) {
        calls.failures.add(iam, cause.value(), procedures.location(), nowNs);
    }

    private Sender beginRejection(Peer peer, int remoteId) {
        context.count(Counter.CALLS_REJECTED);
        return sender.begin(peer, MessageType.IAR).to(remoteId);
    }

    private @Nullable Cause check(Peer peer, Message iam) {
        if (calls.overload.refuses(iam)) {
            return overload(iam);
        }
        if (!peer.spec.softPvcs() && iam.has(Parameter.CALLED_SOFT_PVC_ENDPOINT)) {
            // Q.2767.1 6.1.5.
            return Cause.CALL_REJECTED;
        }
        Cause fault = RequiredParameters.check(iam);
        if (fault != null) {
            context.count(Counter.MESSAGES_MALFORMED);
            return fault;
        }
        if (!calls.isFabricReady()) {
            return Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED;
        }
        return peer.destination.isCongested() ? overload(iam) : reader.read(iam, traffic);
    }

    /** Returns null once the call is acknowledged, and otherwise the cause for IAR. */
    private @Nullable Cause accept(Peer peer, int sls, int remoteId, Message received, long nowNs) {
        Association association = associations.open(peer, sls);
        if (association == null) {
            return overload(received);
        }
        boolean laterLeaf = traffic.multipoint && received.has(Parameter.DESTINATION_CONNECTION_LINK_IDENTIFIER);
        boolean weAssign = !laterLeaf && !received.has(Parameter.CONNECTION_ELEMENT_IDENTIFIER);
        Message iam = received;
        Cause refusal = laterLeaf ? shareLink(association, iam) : takeChannel(association, iam, weAssign);
        if (weAssign && refusal == Cause.USER_CELL_RATE_NOT_AVAILABLE) {
            Message lowered = negotiation.lower(iam, traffic, channels.closestFit(), Side.CALLING);
            if (lowered != null) {
                iam = lowered;
                refusal = takeChannel(association, iam, true);
            }
        }
        if (refusal == null && traffic.multipoint && !laterLeaf) {
            refusal = openLink(association, iam);
        }
        if (refusal == null && !acknowledge(association, remoteId, weAssign, traffic.multipoint && !laterLeaf, nowNs)) {
            refusal = Cause.TEMPORARY_FAILURE;
        }
        if (refusal != null) {
            associations.close(association);
            return refusal;
        }
        associations.learnRemoteId(association, remoteId);
        association.state = State.ESTABLISHED;
        association.negotiated = traffic.negotiated;
        compatibility.notify(peer, remoteId, sls, nowNs);
        if (!procedures.transfer.awaitsSegment(association, iam, nowNs)) {
            calls.setUp(association, iam, traffic, nowNs);
        }
        return null;
    }

    private @Nullable Cause takeChannel(Association association, Message iam, boolean weAssign) {
        if (!weAssign && !iam.read(element)) {
            return Cause.INVALID_ELEMENT_CONTENTS;
        }
        PathGroup paths = association.peer().paths;
        VirtualPath only = null;
        if (iam.has(Parameter.EXCLUSIVE_CONNECTION_ELEMENT_IDENTIFIER)) {
            // Q.2763 7.59 names the one VPCI that the caller will accept on this hop.
            if (!iam.read(exclusiveVpci)) {
                return Cause.INVALID_ELEMENT_CONTENTS;
            }
            only = paths.find(exclusiveVpci.value());
            if (only == null || (weAssign ? !only.spec.assigning() : only.vpci() != element.vpci())) {
                return Cause.VPCI_VCI_ASSIGNMENT_FAILURE;
            }
        }
        Channel channel;
        if (!weAssign) {
            channel = channels.seizeAssigned(paths, element, traffic, Side.CALLING);
        } else if (only == null) {
            channel = channels.assign(paths, traffic, Side.CALLING);
        } else {
            channel = channels.assignOn(only, traffic, Side.CALLING);
        }
        if (channel == null) {
            return channels.refusal();
        }
        association.occupy(channel);
        return null;
    }

    private @Nullable Cause openLink(Association first, Message iam) {
        if (!iam.read(originationLinkId)) {
            return Cause.MANDATORY_ELEMENT_MISSING;
        }
        ConnectionLink link = procedures.links.open(first, false);
        if (link == null) {
            return Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED;
        }
        link.channel = first.channel();
        return null;
    }

    private @Nullable Cause shareLink(Association leaf, Message iam) {
        ConnectionLink link = iam.read(destinationLinkId)
                ? procedures.links.findIncoming(leaf.peer(), destinationLinkId.value())
                : null;
        if (link == null) {
            return Cause.VPCI_VCI_ASSIGNMENT_FAILURE;
        }
        Cause refusal = requireNonNull(link.channel).refusalOfLeaf(traffic, Side.CALLING);
        if (refusal == null) {
            procedures.links.share(link, leaf);
        }
        return refusal;
    }

    private boolean acknowledge(
            Association association, int remoteId, boolean weAssign, boolean firstLeaf, long nowNs) {
        sender.begin(association.peer(), MessageType.IAA).to(remoteId).from(association.localId);
        if (weAssign) {
            sender.channel(requireNonNull(association.channel()));
        }
        if (firstLeaf) {
            sender.add(originationLinkId).value(requireNonNull(association.link).localId);
        }
        return sender.send(association.peer(), association.sls, nowNs);
    }

    private static Cause overload(Message iam) {
        return Call.overload(iam.has(Parameter.CALLED_SOFT_PVC_ENDPOINT));
    }
}
