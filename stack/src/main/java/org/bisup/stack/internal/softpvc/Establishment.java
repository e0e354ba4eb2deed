package org.bisup.stack.internal.softpvc;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Selection;
import org.bisup.codec.bisup.SoftPvcEndpoint;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.RetrySpec;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.call.Route;
import org.bisup.stack.internal.call.RoutingTable;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.softpvc.SoftPvc.State;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Establishes soft PVCs, modifies them, and re-establishes them: Q.2767.1 6.1.1, 6.2.2, 6.5.1 and 8.4.5. */
final class Establishment {
    private enum Reason {
        LOWER_LAYER_UP,
        NO_LINK_OR_PORT,
        ANSWERED,
        RELEASED,
        CAUSE_FORBIDS_RETRY,
        RETRY_LIMIT,
        RESTARTED,
        REASSIGNING,
        MODIFIED,
        MODIFICATION_REJECTED,
        OPERATOR
    }

    /** For the journal only. */
    private enum Gone {
        REMOVED
    }

    private enum Fault {
        CALL_FAILURES,
        RETRIES_EXHAUSTED
    }

    private static final int ATTEMPTS_PER_CYCLE = 16;

    /** A set-up that is unanswered for so long stops counting, or silent destinations would hold up the rest. */
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(1);

    final Pacer pacer = new Pacer();
    Map<Integer, RetrySpec.When> retryCauses;

    private final Context context;
    private final CallControl calls;
    private final RoutingTable routes;
    private final Channels channels;
    private final Table table;
    private final StoredIams messages;
    private final BackOff backOff;
    private final SoftPvcEndpoint calledEndpoint = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);
    private final CauseIndicators indicators = new CauseIndicators();

    Establishment(Context context, CallControl calls, RoutingTable routes, Channels channels, Table table) {
        this.context = context;
        this.calls = calls;
        this.routes = routes;
        this.channels = channels;
        this.table = table;
        retryCauses = context.spec.retryCauses();
        messages = new StoredIams(context.spec);
        backOff = new BackOff(context.seed);
    }

    void begin(SoftPvc pvc) {
        signalAis(pvc);
        pacer.queue(pvc);
    }

    void end(SoftPvc pvc, long nowNs) {
        halt(pvc, Cause.NORMAL_CALL_CLEARING, nowNs);
        pvc.ais.stop();
        pvc.alarm.clear(nowNs);
        context.log.stateChange(pvc.subject, Gone.REMOVED, Reason.OPERATOR, 0, nowNs);
    }

    /** The cause is not 16, which would tell the called end that the soft PVC has gone for good. */
    void restart(SoftPvc pvc, long nowNs) {
        halt(pvc, Cause.NORMAL_UNSPECIFIED, nowNs);
        forgetFailures(pvc, nowNs);
        enter(pvc, State.ESTABLISHMENT_IN_PROGRESS, Reason.RESTARTED, 0, nowNs);
        pacer.queue(pvc);
    }

    int poll(long nowNs) {
        int woken = pacer.poll();
        for (int attempts = 0; attempts < ATTEMPTS_PER_CYCLE; attempts++) {
            SoftPvc pvc = pacer.next();
            if (pvc == null) {
                return woken + attempts;
            }
            attempt(pvc, nowNs);
        }
        return woken + ATTEMPTS_PER_CYCLE;
    }

    void onTimeout(SoftPvc pvc) {
        if (pvc.isInCall()) {
            pacer.done(pvc);
        } else {
            pacer.queue(pvc);
        }
    }

    private void attempt(SoftPvc pvc, long nowNs) {
        Message iam = messages.iam(pvc);
        if (isLowerLayerDown(pvc, iam)) {
            pacer.done(pvc);
            awaitLowerLayer(pvc, 0, nowNs);
            return;
        }
        if (pvc.state == State.LOWER_LAYER_DOWN) {
            enter(pvc, State.ESTABLISHMENT_IN_PROGRESS, Reason.LOWER_LAYER_UP, 0, nowNs);
        }
        context.count(Counter.SOFT_PVC_ATTEMPTS);
        context.timers.start(pvc, PATIENCE_NS, nowNs);
        calls.setUp(pvc, iam, pvc.definition.traffic(), nowNs);
    }

    void onMessage(SoftPvc pvc, Message message, long nowNs) {
        if (message.type() == MessageType.ANM) {
            onAnswer(pvc, message, nowNs);
        } else if (message.type() == MessageType.MOA) {
            endChange(pvc, true, 0, nowNs);
        } else if (message.type() == MessageType.MOR) {
            int cause = message.read(indicators) ? indicators.value() : Cause.NORMAL_UNSPECIFIED.value();
            endChange(pvc, false, cause, nowNs);
        }
    }

    /** 6.2.2: only an assigned endpoint completes a soft PVC. */
    private void onAnswer(SoftPvc pvc, Message answer, long nowNs) {
        if (!answer.read(calledEndpoint) || !isAssignedAsAsked(pvc)) {
            calls.fail(pvc.call(), Cause.PROTOCOL_ERROR_UNSPECIFIED, nowNs);
            return;
        }
        endAttempt(pvc);
        pvc.farVpci = calledEndpoint.vpci();
        pvc.farVci = calledEndpoint.vci();
        pvc.everEstablished = true;
        table.noteHistory(pvc);
        enter(pvc, State.CONNECTED, Reason.ANSWERED, 0, nowNs);
        forgetFailures(pvc, nowNs);
    }

    /** An answer from another channel than the required one would send the cells to the wrong customer. */
    private boolean isAssignedAsAsked(SoftPvc pvc) {
        if (calledEndpoint.selection() != Selection.ASSIGNED) {
            return false;
        }
        if (pvc.farVpci != SoftPvcSpec.ABSENT) {
            return calledEndpoint.vpci() == pvc.farVpci && calledEndpoint.vci() == pvc.farVci;
        }
        return calledEndpoint.vpci() != Flyweight.ABSENT
                && (calledEndpoint.vci() == Flyweight.ABSENT) == pvc.spec().isPath();
    }

    /** 6.5.1: the first release is followed by an attempt at once, and later ones by T44b. */
    void onRelease(SoftPvc pvc, Release release, long nowNs) {
        int cause = release.value();
        RetrySpec policy = pvc.spec().retry();
        endAttempt(pvc);
        endChange(pvc, false, cause, nowNs);
        remember(pvc, release);
        boolean retry = RetryTable.retries(cause, pvc.everEstablished, policy.causes(), retryCauses);
        if (retry && isLowerLayerDown(pvc, messages.iam(pvc))) {
            awaitLowerLayer(pvc, cause, nowNs);
            return;
        }
        boolean attemptFailed = pvc.state != State.CONNECTED;
        pvc.retryFailures += attemptFailed ? 1 : 0;
        boolean reassigning = attemptFailed && givesUpAssigned(pvc, cause);
        if (!retry || (policy.limit() > 0 && pvc.retries >= policy.limit())) {
            enter(pvc, State.RETRIES_EXHAUSTED, retry ? Reason.RETRY_LIMIT : Reason.CAUSE_FORBIDS_RETRY, cause, nowNs);
        } else {
            enter(
                    pvc,
                    State.ESTABLISHMENT_IN_PROGRESS,
                    reassigning ? Reason.REASSIGNING : Reason.RELEASED,
                    cause,
                    nowNs);
            if (pvc.retries == 0) {
                pacer.queue(pvc);
            } else {
                context.timers.start(pvc, backOff.nanos(policy, pvc.retries - 1), nowNs);
            }
            pvc.retries = Math.max(pvc.retries, pvc.retries + 1);
        }
        updateAlarm(pvc, nowNs);
    }

    /** Someone else may hold the values that an "any" was once assigned, and then it must take new ones. */
    private boolean givesUpAssigned(SoftPvc pvc, int cause) {
        boolean refused = pvc.isAssigned() && cause == Cause.NO_CIRCUIT_AVAILABLE.value();
        pvc.assignedRefusals = refused ? pvc.assignedRefusals + 1 : 0;
        int patience = pvc.spec().retry().reassignAfter();
        if (patience == 0 || pvc.assignedRefusals < patience) {
            return false;
        }
        pvc.farVpci = SoftPvcSpec.ABSENT;
        pvc.farVci = SoftPvcSpec.ABSENT;
        table.noteHistory(pvc);
        return true;
    }

    private void remember(SoftPvc pvc, Release release) {
        pvc.lastReleaseCause = release.value();
        pvc.lastReleaseLocation = release.location();
        pvc.diagnosticLength = 0;
        Message received = release.message();
        if (release.diagnostic() != Flyweight.ABSENT) {
            pvc.diagnostic[pvc.diagnosticLength++] = (byte) release.diagnostic();
        } else if (received != null && received.read(indicators)) {
            pvc.diagnosticLength = Math.min(indicators.diagnosticLength(), SoftPvc.MAX_DIAGNOSTIC);
            for (int i = 0; i < pvc.diagnosticLength; i++) {
                pvc.diagnostic[i] = (byte) indicators.diagnostic(i);
            }
        }
    }

    @Nullable
    Refusal modify(Change change, long nowNs) {
        SoftPvc pvc = change.pvc;
        if (!book(pvc, change.before, change.after)) {
            return Refusal.NO_BANDWIDTH;
        }
        boolean signalled = change.changesRates && pvc.state == State.CONNECTED;
        if (change.changesRates && !signalled) {
            // An attempt under way has the old rates, and the new ones may be what the last attempt lacked.
            restart(pvc, nowNs);
        }
        pvc.change = change;
        if (signalled) {
            calls.relay(pvc, messages.mod(change.after), nowNs);
        } else {
            endChange(pvc, true, 0, nowNs);
            pacer.reprioritise(pvc);
        }
        return null;
    }

    private void endChange(SoftPvc pvc, boolean accepted, int cause, long nowNs) {
        Change change = pvc.change;
        if (change != null) {
            pvc.change = null;
            pvc.definition = accepted ? change.after : change.before;
            book(pvc, pvc.definition, pvc.definition);
            Reason reason = accepted ? Reason.MODIFIED : Reason.MODIFICATION_REJECTED;
            context.log.stateChange(pvc.subject, pvc.state, reason, cause, nowNs);
            updateAlarm(pvc, nowNs);
            change.end(accepted ? Change.Outcome.APPLIED : Change.Outcome.REJECTED, cause);
        }
    }

    /** Books on the access what suits both. It stands however far the connection is negotiated down. */
    boolean book(SoftPvc pvc, Definition one, Definition other) {
        return channels.stand(
                requireNonNull(pvc.channel()),
                Math.max(one.traffic().forwardCellRate(), other.traffic().forwardCellRate()),
                Math.max(one.traffic().backwardCellRate(), other.traffic().backwardCellRate()));
    }

    void onAccessFailure(SoftPvc pvc, long nowNs) {
        if (pvc.isInCall()) {
            calls.fail(pvc.call(), Cause.TEMPORARY_FAILURE, nowNs);
        }
    }

    private void halt(SoftPvc pvc, Cause cause, long nowNs) {
        if (pvc.isInCall()) {
            calls.release(pvc, calls.cause(pvc.call(), cause), nowNs);
        }
        endChange(pvc, false, cause.value(), nowNs);
        endAttempt(pvc);
        Lane.leave(pvc);
    }

    private void endAttempt(SoftPvc pvc) {
        context.timers.stop(pvc);
        pacer.done(pvc);
    }

    private static void forgetFailures(SoftPvc pvc, long nowNs) {
        pvc.retries = 0;
        pvc.retryFailures = 0;
        pvc.assignedRefusals = 0;
        pvc.alarm.clear(nowNs);
    }

    private static void updateAlarm(SoftPvc pvc, long nowNs) {
        int threshold = pvc.spec().retry().alarmThreshold();
        if (threshold > 0 && pvc.state == State.RETRIES_EXHAUSTED) {
            pvc.alarm.raise(Fault.RETRIES_EXHAUSTED, nowNs);
        } else if (threshold > 0 && pvc.retryFailures >= threshold) {
            pvc.alarm.raise(Fault.CALL_FAILURES, nowNs);
        } else {
            pvc.alarm.clear(nowNs);
        }
    }

    private boolean isLowerLayerDown(SoftPvc pvc, Message iam) {
        Route route = routes.find(iam, true);
        return !pvc.path.isUsable() || (route != null && route.isDown(pvc.spec().isPath()));
    }

    /** A soft PVC whose own links or port are down waits, and spends no retries. */
    private void awaitLowerLayer(SoftPvc pvc, int cause, long nowNs) {
        pacer.park(pvc);
        if (pvc.state != State.LOWER_LAYER_DOWN) {
            enter(pvc, State.LOWER_LAYER_DOWN, Reason.NO_LINK_OR_PORT, cause, nowNs);
        }
    }

    private void enter(SoftPvc pvc, State state, Reason reason, int cause, long nowNs) {
        pvc.state = state;
        signalAis(pvc);
        context.log.stateChange(pvc.subject, state, reason, cause, nowNs);
    }

    /** A root receives no cells, so one leaf's failure is not signalled to it. */
    private static void signalAis(SoftPvc pvc) {
        if (pvc.state == State.CONNECTED || pvc.spec().multipoint()) {
            pvc.ais.stop();
        } else {
            pvc.ais.start();
        }
    }
}
