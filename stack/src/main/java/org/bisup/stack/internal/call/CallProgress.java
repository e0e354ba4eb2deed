package org.bisup.stack.internal.call;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.call.Call.Phase;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Moves a call through its phases as messages cross it: address complete, answer, suspend and resume. */
final class CallProgress {
    private static final int NETWORK_INITIATED = 1;

    private final CallControl calls;
    private final Context context;
    private final CallRouting routing;
    private final Scalar initiator = new Scalar(Parameter.SUSPEND_RESUME_INDICATORS);

    CallProgress(CallControl calls, CallRouting routing) {
        this.calls = calls;
        this.routing = routing;
        context = calls.context;
    }

    boolean relay(Party party, Message message, long nowNs) {
        Call call = party.call();
        MessageType type = message.type();
        if (!MessageRules.allows(type, party == call.calling, call.phase)) {
            return false;
        }
        if (type == MessageType.SAM) {
            return routing.onSam(call, message, nowNs);
        }
        // Until the hop is acknowledged and connected, the called party has nothing to report.
        if (party == call.called && !call.throughConnected) {
            return false;
        }
        Party other = requireNonNull(call.other(party));
        if (type == MessageType.ANM) {
            onAnswer(call, message, nowNs);
        } else if (type == MessageType.MOD) {
            calls.modifications.onMod(party, message, nowNs);
        } else if (type == MessageType.MOA || type == MessageType.MOR) {
            return calls.modifications.onReply(call, message, nowNs);
        } else if (MessageRules.isDispensable(type) && other.isCongested()) {
            context.count(Counter.MESSAGES_SHED);
        } else if (advance(party, type, message, nowNs)) {
            other.onMessage(message, nowNs);
        } else {
            return false;
        }
        return true;
    }

    private boolean advance(Party party, @Nullable MessageType type, Message message, long nowNs) {
        if (type == MessageType.ACM) {
            party.call().phase = Phase.AWAITING_ANSWER;
            if (!party.call().traffic.negotiated) {
                calls.requests.forget(party.call());
            }
            context.start(party.call(), Timer.T9B, nowNs);
        } else if (type == MessageType.SUS || type == MessageType.RES) {
            return message.read(initiator) && suspend(party, type == MessageType.SUS, nowNs);
        }
        return true;
    }

    private void onAnswer(Call call, Message received, long nowNs) {
        context.timers.stop(call);
        call.phase = Phase.ANSWERED;
        Message answer = calls.modifications.settle(call, call.traffic, received, nowNs);
        if (answer != null) {
            context.count(Counter.CALLS_ANSWERED);
            call.calling().onMessage(answer, nowNs);
        }
    }

    /** Each side's user and network suspend apart, and only the one that suspended can resume. */
    private boolean suspend(Party party, boolean suspended, long nowNs) {
        boolean byNetwork = initiator.value() == NETWORK_INITIATED;
        if (suspended == (byNetwork ? party.suspendedByNetwork : party.suspendedByUser)) {
            return false;
        }
        if (!byNetwork) {
            party.suspendedByUser = suspended;
            return true;
        }
        party.suspendedByNetwork = suspended;
        Call call = party.call();
        if (!suspended && !requireNonNull(call.other(party)).suspendedByNetwork) {
            context.timers.stop(call);
        } else if (!call.isTimerRunning()) {
            context.start(call, Timer.T6B, nowNs);
        }
        return true;
    }
}
