package org.bisup.stack.internal.association;

import java.util.concurrent.TimeUnit;
import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.association.Association.State;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.call.MessageEditor;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.call.Retry;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.MessageStore;

/** Ends an association: by REL and RLC, by IAR, or by a reset when the two ends may disagree. */
final class ReleaseProcedure {
    private static final long RESET_RETRY_NS = TimeUnit.MILLISECONDS.toNanos(500);

    private final CallProcedures procedures;
    private final Context context;
    private final CallControl calls;
    private final Associations associations;
    private final Sender sender;
    private final Resetter resetter;
    private final CauseIndicators cause = new CauseIndicators();
    private final Release received = new Release();
    private final Release deferred = new Release();
    private final MessageEditor editor = new MessageEditor();

    ReleaseProcedure(CallProcedures procedures) {
        this.procedures = procedures;
        context = procedures.context;
        calls = procedures.calls;
        associations = procedures.associations;
        sender = procedures.sender;
        resetter = procedures.resetter;
    }

    /** Releases toward the peer. The channel stays booked until RLC. */
    void begin(Association association, Release release, long nowNs) {
        Peer peer = association.peer();
        Message message = release.message();
        boolean crossesRel = procedures.transfer.discard(association);
        if (association.state == State.AWAITING_IAA) {
            association.state = State.AWAITING_IAA_TO_RELEASE;
            association.releaseCause = (byte) release.value();
            association.releaseLocation = (byte) release.location();
            if (message != null && message.type() == MessageType.REL) {
                procedures.transfer.hold(association, message);
            }
            return;
        }
        // Whatever else must be lost, the cause gets through.
        if (message == null || !procedures.transfer.send(association, asRel(message), nowNs)) {
            CauseIndicators sent = sender.begin(peer, MessageType.REL)
                    .to(association.remoteId)
                    .cause(release.value(), release.location());
            if (release.diagnostic() != Flyweight.ABSENT) {
                sent.addDiagnostic(release.diagnostic());
            }
            sender.send(peer, association.sls, nowNs);
        }
        if (crossesRel) {
            // Its second segment no longer matters. RLC goes last, since it makes the peer forget its identifier.
            sender.begin(peer, MessageType.RLC).to(association.remoteId).send(peer, association.sls, nowNs);
        }
        awaitRlc(association, nowNs);
    }

    private Message asRel(Message message) {
        return message.type() == MessageType.REL
                ? message
                : editor.begin(MessageType.REL)
                        .copy(message, Parameter.CAUSE_INDICATORS)
                        .end();
    }

    private void awaitRlc(Association association, long nowNs) {
        association.state = State.AWAITING_RLC;
        context.start(association, Timer.T1B, nowNs);
    }

    void sendDeferred(Association association, long nowNs) {
        if (association.held != MessageStore.NONE && procedures.transfer.flush(association, nowNs)) {
            awaitRlc(association, nowNs);
        } else {
            begin(association, deferred.set(association.releaseCause, association.releaseLocation, null), nowNs);
        }
    }

    void onRel(Association association, Message received, long nowNs) {
        Peer peer = association.peer();
        Message rel = procedures.compatibility.examineRelease(received, CallProcedures.isEndNode(association));
        // The fabric must let go of the channel before RLC tells the peer that it is free.
        if (association.isInCall()) {
            calls.release(association, readCause(rel), nowNs);
        }
        sender.begin(peer, MessageType.RLC).to(association.remoteId);
        if (procedures.compatibility.hasReport()) {
            procedures.compatibility.report(sender);
        }
        sender.send(peer, association.sls, nowNs);
        // After a collision, our own REL still awaits its RLC.
        if (association.state != State.AWAITING_RLC) {
            associations.close(association);
        }
    }

    void onIar(Association association, Message iar, long nowNs) {
        // The channel is free at both ends, and a repeat attempt may need its bandwidth.
        associations.vacate(association);
        if (association.isInCall()) {
            Release refusal = readCause(iar);
            Cause why = Cause.orUnspecified(refusal.value());
            boolean collided =
                    why == Cause.REQUESTED_VPCI_VCI_NOT_AVAILABLE || why == Cause.VPCI_VCI_ASSIGNMENT_FAILURE;
            calls.onHopFailure(association, refusal, collided ? Retry.SAME_OUTLET : Retry.NEXT_OUTLET, nowNs);
        }
        associations.close(association);
    }

    /** Ends the whole call for something that the peer sent. */
    void onProtocolError(Association association, Cause fault, int diagnostic, long nowNs) {
        if (association.isInCall()) {
            calls.fail(
                    association.call(), calls.cause(association.call(), fault).diagnostic(diagnostic), nowNs);
        } else {
            begin(association, deferred.set(fault, calls.location(false)).diagnostic(diagnostic), nowNs);
        }
    }

    /** Releases this hop for a fault of its own, and lets the call try another. */
    void onHopFailure(Association association, Cause fault, long nowNs) {
        begin(association, calls.cause(association.call(), fault), nowNs);
        leaveCall(association, fault, Retry.NEXT_OUTLET, nowNs);
    }

    void onPathFailure(Association association, long nowNs) {
        if (association.peer().destination.isAvailable()) {
            if (association.isInCall()) {
                onHopFailure(association, Cause.TEMPORARY_FAILURE, nowNs);
            } else if (association.state == State.AWAITING_SGM) {
                begin(association, deferred.set(Cause.TEMPORARY_FAILURE, calls.location(false)), nowNs);
            }
        } else if (association.channel() == null) {
            // No reset of a path is sure to reach what the peer may have assigned.
            reset(association, Cause.TEMPORARY_FAILURE, nowNs);
        } else {
            // The path is reset when it returns.
            onReset(association, nowNs);
        }
    }

    void onReset(Association association, long nowNs) {
        leaveCall(association, Cause.TEMPORARY_FAILURE, Retry.SAME_OUTLET, nowNs);
        associations.abandon(association);
    }

    /** Gives up on the association, and has the peer do the same. */
    void reset(Association association, Cause fault, long nowNs) {
        leaveCall(association, fault, Retry.NEXT_OUTLET, nowNs);
        boolean local = !association.remoteIdKnown;
        int id = local ? association.localId : association.remoteId;
        if (resetter.reset(association.peer(), local, id, association.channel(), association.sls, nowNs)) {
            associations.abandon(association);
        } else {
            association.state = State.AWAITING_RESET;
            context.timers.start(association, RESET_RETRY_NS, nowNs);
        }
    }

    private void leaveCall(Association association, Cause fault, Retry retry, long nowNs) {
        if (association.isInCall()) {
            calls.onHopFailure(association, calls.cause(association.call(), fault), retry, nowNs);
        }
    }

    /** A release whose cause cannot be read still releases. */
    private Release readCause(Message message) {
        if (message.read(cause)) {
            return received.set(cause.value(), cause.locationCode(), message);
        }
        context.count(Counter.MESSAGES_MALFORMED);
        return received.set(Cause.NORMAL_UNSPECIFIED, calls.location(false));
    }
}
