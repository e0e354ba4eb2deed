package org.bisup.stack.internal.softpvc;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Selection;
import org.bisup.codec.bisup.SoftPvcEndpoint;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.call.Route;
import org.bisup.stack.internal.call.RoutingTable;
import org.bisup.stack.internal.journal.Kind;
import org.bisup.stack.internal.oam.Oam;
import org.bisup.stack.internal.oam.Signal;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.softpvc.SoftPvc.State;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;

/** Establishes this node's soft PVCs, and re-establishes them after a release: Q.2767.1 6.1.1, 6.2.2 and 6.5.1. */
public final class CallingEnd {
    private enum Reason {
        LOWER_LAYER_UP,
        NO_LINK_OR_PORT,
        ANSWERED,
        RELEASED,
        CAUSE_FORBIDS_RETRY,
        RETRY_LIMIT
    }

    /** Set-ups that may await their answer at once, so that a mass re-route does not swamp the neighbours. */
    private static final int MAX_SET_UPS = 128;

    private static final int ATTEMPTS_PER_CYCLE = 16;

    private final Context context;
    private final CallControl calls;
    private final RoutingTable routes;
    private final List<SoftPvc> pvcs = new ArrayList<>();
    private final ArrayDeque<SoftPvc> ready;
    private final ArrayDeque<SoftPvc> waiting;
    private final SoftPvcIam iam = new SoftPvcIam();

    private final SoftPvcEndpoint calledEndpoint = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);
    private boolean recovered;
    private int setUps;

    /** Provisions the configured soft PVCs. Each keeps its own channel toward the customer for good. */
    public CallingEnd(
            Context context,
            CallControl calls,
            RoutingTable routes,
            Channels channels,
            Map<String, PathGroup> accesses,
            Oam oam) {
        this.context = context;
        this.calls = calls;
        this.routes = routes;
        for (SoftPvcSpec spec : context.spec.softPvcs()) {
            Traffic traffic = new Traffic().set(spec.isPath(), spec.forwardPeakCellRate(), spec.backwardPeakCellRate());
            PathGroup access = requireNonNull(accesses.get(spec.from().number()));
            VirtualPath path = requireNonNull(access.find(spec.from().vpci()));
            Channel channel =
                    channels.reserve(path, spec.isPath() ? 0 : spec.from().vci(), traffic, Side.CALLING);
            if (channel == null) {
                throw new IllegalArgumentException("soft PVC " + spec.name() + " does not fit on path " + path.name
                        + ": " + channels.refusal().title());
            }
            Signal ais = oam.ais(path, channel.vci());
            pvcs.add(new SoftPvc(this, spec, traffic, channel, ais, context.log.subject(Kind.SOFT_PVC, spec.name())));
        }
        ready = new ArrayDeque<>(pvcs.size());
        waiting = new ArrayDeque<>(pvcs);
        recovered = true;
    }

    /** Allocates, so it is not for the signalling thread's own use. */
    public List<SoftPvc> list() {
        return List.copyOf(pvcs);
    }

    /** Something has come back into use, so the soft PVCs whose lower layer was down look again. */
    public void onRecovery() {
        recovered = true;
    }

    public int poll(long nowNs) {
        if (recovered) {
            recovered = false;
            while (!waiting.isEmpty()) {
                queue(waiting.removeFirst());
            }
        }
        int attempts = 0;
        while (attempts < ATTEMPTS_PER_CYCLE && setUps < MAX_SET_UPS && !ready.isEmpty()) {
            attempt(ready.removeFirst(), nowNs);
            attempts++;
        }
        return attempts;
    }

    void queue(SoftPvc pvc) {
        ready.addLast(pvc);
    }

    private void attempt(SoftPvc pvc, long nowNs) {
        Message message = iam.build(pvc);
        if (isLowerLayerDown(pvc, message)) {
            awaitLowerLayer(pvc, 0, nowNs);
            return;
        }
        if (pvc.state == State.LOWER_LAYER_DOWN) {
            enter(pvc, State.ESTABLISHMENT_IN_PROGRESS, Reason.LOWER_LAYER_UP, 0, nowNs);
        }
        context.count(Counter.SOFT_PVC_ATTEMPTS);
        setUps++;
        calls.setUp(pvc, message, pvc.traffic, nowNs);
    }

    /** 6.2.2: only an assigned endpoint completes a soft PVC. */
    void onAnswer(SoftPvc pvc, Message answer, long nowNs) {
        if (!answer.read(calledEndpoint) || !isAssignedAsAsked(pvc)) {
            calls.fail(pvc.call(), Cause.PROTOCOL_ERROR_UNSPECIFIED, nowNs);
            return;
        }
        setUps--;
        pvc.farVpci = calledEndpoint.vpci();
        pvc.farVci = calledEndpoint.vci();
        pvc.everEstablished = true;
        pvc.retries = 0;
        pvc.retryFailures = 0;
        enter(pvc, State.CONNECTED, Reason.ANSWERED, 0, nowNs);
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
                && (calledEndpoint.vci() == Flyweight.ABSENT) == pvc.spec.isPath();
    }

    /** 6.5.1: the first release is followed by an attempt at once, and later ones by T44b. */
    void onRelease(SoftPvc pvc, int cause, long nowNs) {
        boolean attemptFailed = pvc.state != State.CONNECTED;
        if (attemptFailed) {
            setUps--;
        }
        pvc.lastReleaseCause = cause;
        boolean retry = RetryTable.retries(cause, pvc.everEstablished);
        if (retry && isLowerLayerDown(pvc, iam.build(pvc))) {
            awaitLowerLayer(pvc, cause, nowNs);
            return;
        }
        if (attemptFailed) {
            pvc.retryFailures++;
        }
        if (!retry) {
            enter(pvc, State.RETRIES_EXHAUSTED, Reason.CAUSE_FORBIDS_RETRY, cause, nowNs);
        } else if (pvc.spec.retryLimit() > 0 && pvc.retries >= pvc.spec.retryLimit()) {
            enter(pvc, State.RETRIES_EXHAUSTED, Reason.RETRY_LIMIT, cause, nowNs);
        } else {
            enter(pvc, State.ESTABLISHMENT_IN_PROGRESS, Reason.RELEASED, cause, nowNs);
            if (pvc.retries++ == 0) {
                queue(pvc);
            } else {
                context.timers.start(pvc, pvc.spec.retryIntervalNs(), nowNs);
            }
        }
    }

    void onAccessFailure(SoftPvc pvc, long nowNs) {
        if (pvc.isInCall()) {
            calls.fail(pvc.call(), Cause.TEMPORARY_FAILURE, nowNs);
        }
    }

    private boolean isLowerLayerDown(SoftPvc pvc, Message message) {
        Route route = routes.find(message, true);
        return !requireNonNull(pvc.channel()).path().isUsable() || (route != null && route.isDown(pvc.spec.isPath()));
    }

    /** A soft PVC whose own links or port are down waits, and spends no retries. */
    private void awaitLowerLayer(SoftPvc pvc, int cause, long nowNs) {
        waiting.addLast(pvc);
        if (pvc.state != State.LOWER_LAYER_DOWN) {
            enter(pvc, State.LOWER_LAYER_DOWN, Reason.NO_LINK_OR_PORT, cause, nowNs);
        }
    }

    private void enter(SoftPvc pvc, State state, Reason reason, int cause, long nowNs) {
        pvc.state = state;
        if (state == State.CONNECTED) {
            pvc.ais.stop();
        } else {
            pvc.ais.start();
        }
        context.log.stateChange(pvc.subject, state, reason, cause, nowNs);
    }
}
