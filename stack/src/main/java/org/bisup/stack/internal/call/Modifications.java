package org.bisup.stack.internal.call;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.Limit;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Pool;
import org.jspecify.annotations.Nullable;

/**
 * Changes the rates of a connection. MOD books the greater of the old and new rates on each hop, so that either outcome
 * is sure to fit: MOA then settles on the new ones, and MOR on the old.
 */
final class Modifications {
    private final CallControl calls;
    private final Context context;
    private final Pool<Modification> pool;
    private final TrafficReader reader = new TrafficReader();
    private final Traffic agreed = new Traffic();
    private final MessageEditor editor = new MessageEditor();
    private final CauseIndicators cause = new CauseIndicators();

    Modifications(CallControl calls) {
        this.calls = calls;
        context = calls.context;
        pool = new Pool<>(context.spec.limit(Limit.MODIFICATIONS), Modification[]::new, () -> new Modification(calls));
    }

    /** Only the calling side may modify, so two requests never cross. */
    void onMod(Party party, Message mod, long nowNs) {
        Call call = party.call();
        Cause refusal;
        if (party != call.calling || call.traffic.multipoint) {
            refusal = Cause.SERVICE_NOT_AVAILABLE_UNSPECIFIED;
        } else if (call.modification != null) {
            refusal = Cause.MESSAGE_NOT_COMPATIBLE_WITH_STATE;
        } else {
            refusal = begin(call, mod, nowNs);
        }
        if (refusal != null) {
            context.count(Counter.MODIFICATIONS_REJECTED);
            editor.begin(MessageType.MOR)
                    .add(cause)
                    .cause(refusal)
                    .locationCode(calls.cause(call, refusal).location());
            party.onMessage(editor.end(), nowNs);
        }
    }

    private @Nullable Cause begin(Call call, Message received, long nowNs) {
        if (!TrafficReader.hasRates(received)) {
            return Cause.MANDATORY_ELEMENT_MISSING;
        }
        agreed.copy(call.traffic).negotiated = false;
        Cause refusal = reader.update(received, agreed);
        if (refusal != null) {
            return refusal;
        }
        Channel in = call.callingChannel();
        Channel out = call.calledChannel();
        int forwardRoom = Math.min(in.forwardRoom(Side.CALLING), out.forwardRoom(Side.CALLED));
        int backwardRoom = Math.min(in.backwardRoom(Side.CALLING), out.backwardRoom(Side.CALLED));
        Message mod = agreed.fitsIn(forwardRoom, backwardRoom)
                ? received
                : calls.negotiation.lower(received, agreed, forwardRoom, backwardRoom);
        if (mod == null) {
            return Cause.USER_CELL_RATE_NOT_AVAILABLE;
        }
        refusal = pool.isEmpty() || !calls.requests.keep(call, mod)
                ? Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED
                : reserve(call, agreed);
        if (refusal != null) {
            calls.requests.forget(call);
            book(call, call.traffic.forwardCellRate(), call.traffic.backwardCellRate());
            return refusal;
        }
        Modification modification = requireNonNull(pool.take());
        modification.call = call;
        modification.wanted.copy(agreed);
        call.modification = modification;
        context.start(modification, Timer.T43B, nowNs);
        requireNonNull(call.called).onMessage(mod, nowNs);
        return null;
    }

    private @Nullable Cause reserve(Call call, Traffic wanted) {
        int forward = Math.max(call.traffic.forwardCellRate(), wanted.forwardCellRate());
        int backward = Math.max(call.traffic.backwardCellRate(), wanted.backwardCellRate());
        if (!book(call, forward, backward)) {
            return Cause.USER_CELL_RATE_NOT_AVAILABLE;
        }
        return calls.crossConnects.modify(call.callingChannel(), forward, backward)
                ? null
                : Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED;
    }

    /** Returns false if no modification awaits a reply. */
    boolean onReply(Call call, Message received, long nowNs) {
        Modification modification = call.modification;
        if (modification == null) {
            return false;
        }
        boolean accepted = received.type() == MessageType.MOA;
        Message reply = accepted ? settle(call, modification.wanted, received, nowNs) : received;
        if (reply != null) {
            context.count(accepted ? Counter.MODIFICATIONS_ACCEPTED : Counter.MODIFICATIONS_REJECTED);
            if (!accepted) {
                calls.requests.forget(call);
                lower(call);
            }
            close(call, modification);
            call.calling().onMessage(reply, nowNs);
        }
        return true;
    }

    /**
     * Takes the final rates from ANM or MOA, and gives back the bandwidth that they do not need.
     *
     * @return the reply to pass back, which has the rates if this node lowered them; null if the call has failed
     */
    @Nullable
    Message settle(Call call, Traffic asked, Message received, long nowNs) {
        boolean reported = TrafficReader.hasRates(received) && !asked.multipoint;
        Message reply = received;
        if (reported) {
            Cause fault = reader.update(received, agreed.copy(asked));
            if (fault != null || !agreed.fitsIn(asked.forwardCellRate(), asked.backwardCellRate())) {
                calls.fail(call, Cause.PROTOCOL_ERROR_UNSPECIFIED, nowNs);
                return null;
            }
        }
        if (asked.negotiated) {
            reply = calls.negotiation.report(received, calls.requests.of(call));
            if (reply == null) {
                calls.fail(call, Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED, nowNs);
                return null;
            }
        }
        calls.requests.forget(call);
        if (reported || asked.negotiated || asked != call.traffic) {
            call.traffic.copy(reported ? agreed : asked);
            lower(call);
        }
        return reply;
    }

    /** The call is ending. */
    void abandon(Call call) {
        Modification modification = call.modification;
        if (modification != null) {
            book(call, call.traffic.forwardCellRate(), call.traffic.backwardCellRate());
            close(call, modification);
        }
    }

    /** Lower rates always fit. A fabric that refuses them only keeps more than the call needs. */
    private void lower(Call call) {
        int forward = call.traffic.forwardCellRate();
        int backward = call.traffic.backwardCellRate();
        book(call, forward, backward);
        calls.crossConnects.modify(call.callingChannel(), forward, backward);
    }

    private boolean book(Call call, int forward, int backward) {
        return calls.channels.rebook(call.callingChannel(), forward, backward, Side.CALLING)
                && calls.channels.rebook(call.calledChannel(), forward, backward, Side.CALLED);
    }

    private void close(Call call, Modification modification) {
        context.timers.stop(modification);
        call.modification = null;
        pool.give(modification);
    }
}
