package org.bisup.stack.internal.association;

import java.util.concurrent.TimeUnit;
import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.association.Association.State;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;

/** Ends an association: by REL and RLC, by IAR, or by a reset when the two ends may disagree. */
final class ReleaseProcedure {
    private static final long RESET_RETRY_NS = TimeUnit.MILLISECONDS.toNanos(500);

    private final Context context;
    private final CallControl calls;
    private final Associations associations;
    private final Sender sender;
    private final Resetter resetter;
    private final CauseIndicators cause = new CauseIndicators();
    private final Release received = new Release();
    private final Release deferred = new Release();

    ReleaseProcedure(CallProcedures procedures) {
        context = procedures.context;
        calls = procedures.calls;
        associations = procedures.associations;
        sender = procedures.sender;
        resetter = procedures.resetter;
    }

    /** Releases toward the peer. The channel stays booked until RLC. */
    void begin(Association association, Release release, long nowNs) {
        if (association.state == State.AWAITING_IAA) {
            association.state = State.AWAITING_IAA_TO_RELEASE;
            association.releaseCause = (byte) release.value();
            association.releaseLocation = (byte) release.location();
            return;
        }
        Peer peer = association.peer();
        Message message = release.message();
        sender.begin(peer, MessageType.REL).to(association.remoteId);
        if (message == null) {
            sender.cause(release.value(), release.location());
        } else {
            sender.passOn(message);
        }
        sender.send(peer, association.sls, nowNs);
        association.state = State.AWAITING_RLC;
        context.start(association, Timer.T1B, nowNs);
    }

    void sendDeferred(Association association, long nowNs) {
        begin(association, deferred.set(association.releaseCause, association.releaseLocation, null), nowNs);
    }

    void onRel(Association association, Message rel, long nowNs) {
        Peer peer = association.peer();
        // The fabric must let go of the channel before RLC tells the peer that it is free.
        if (association.isInCall()) {
            calls.release(association, readCause(rel), nowNs);
        }
        sender.begin(peer, MessageType.RLC).to(association.remoteId).send(peer, association.sls, nowNs);
        // After a collision, our own REL still awaits its RLC.
        if (association.state != State.AWAITING_RLC) {
            associations.close(association);
        }
    }

    void onIar(Association association, Message iar, long nowNs) {
        if (association.isInCall()) {
            calls.onHopFailure(association, readCause(iar), nowNs);
        }
        associations.close(association);
    }

    /** Releases this hop for a fault of its own, and lets the call try another. */
    void onHopFailure(Association association, Cause fault, long nowNs) {
        begin(association, calls.cause(association.call(), fault), nowNs);
        leaveCall(association, fault, nowNs);
    }

    void onPathFailure(Association association, long nowNs) {
        if (association.peer().destination.isAvailable()) {
            if (association.isInCall()) {
                onHopFailure(association, Cause.TEMPORARY_FAILURE, nowNs);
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
        leaveCall(association, Cause.TEMPORARY_FAILURE, nowNs);
        associations.abandon(association);
    }

    /** Gives up on the association, and has the peer do the same. */
    void reset(Association association, Cause fault, long nowNs) {
        leaveCall(association, fault, nowNs);
        boolean local = !association.remoteIdKnown;
        int id = local ? association.localId : association.remoteId;
        if (resetter.reset(association.peer(), local, id, association.channel(), association.sls, nowNs)) {
            associations.abandon(association);
        } else {
            association.state = State.AWAITING_RESET;
            context.timers.start(association, RESET_RETRY_NS, nowNs);
        }
    }

    private void leaveCall(Association association, Cause fault, long nowNs) {
        if (association.isInCall()) {
            calls.onHopFailure(association, calls.cause(association.call(), fault), nowNs);
        }
    }

    /** A release whose cause cannot be read still releases. */
    private Release readCause(Message message) {
        if (message.read(cause)) {
            return received.set(cause.value(), cause.locationCode(), message);
        }
        context.count(Counter.MESSAGES_MALFORMED);
        return received.set(Cause.NORMAL_UNSPECIFIED, Location.TRANSIT_NETWORK);
    }
}
