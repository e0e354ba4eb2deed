package org.bisup.stack.internal.softpvc;

import static java.util.Objects.requireNonNull;

import org.agrona.collections.Long2ObjectHashMap;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageBuilder;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.bisup.Selection;
import org.bisup.codec.bisup.SoftPvcEndpoint;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.AccessSpec;
import org.bisup.config.internal.Limit;
import org.bisup.stack.internal.call.Call;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.call.Outlet;
import org.bisup.stack.internal.call.Party;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Pool;
import org.jspecify.annotations.Nullable;

/** Ends other nodes' soft PVCs at this node's accesses: Q.2767.1 6.1.6 and 6.2.1. */
public final class CalledEnd {
    private static final long ANONYMOUS = -1;

    private final CallControl calls;
    private final Channels channels;
    private final Pool<Endpoint> endpoints;
    private final Long2ObjectHashMap<Endpoint> byTermination;
    private final SoftPvcEndpoint callingEndpoint = new SoftPvcEndpoint(Parameter.CALLING_SOFT_PVC_ENDPOINT);
    private final PartyNumber callingNumber = new PartyNumber(Parameter.CALLING_PARTY_NUMBER);
    private final SoftPvcEndpoint calledEndpoint = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);
    private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[64]);
    private final MessageBuilder builder = new MessageBuilder();
    private final Message answer = new Message();

    public CalledEnd(Context context, CallControl calls, Channels channels) {
        this.calls = calls;
        this.channels = channels;
        boolean open = context.spec.accesses().stream()
                .anyMatch(access -> !access.allowFrom().isEmpty());
        int capacity = open ? context.spec.limit(Limit.CONNECTIONS) : 0;
        endpoints = new Pool<>(capacity, Endpoint[]::new, Endpoint::new);
        // Roomy enough never to grow.
        byTermination = new Long2ObjectHashMap<>(2 * capacity, 0.65f);
    }

    /** Returns the way for routing to end calls at an access. */
    public Outlet outlet(AccessSpec spec, PathGroup paths) {
        String[] allowFrom = spec.allowFrom().toArray(String[]::new);
        return new Outlet() {
            @Override
            public @Nullable Cause offer(Call call, Message iam, long nowNs) {
                int caller = iam.read(callingNumber) ? indexOfCaller(allowFrom) : -1;
                if (caller < 0 || !iam.read(calledEndpoint)) {
                    return Cause.CALL_REJECTED;
                }
                return terminate(call, paths, identity(caller, iam), nowNs);
            }

            @Override
            public boolean isDown(boolean wholePath) {
                return paths.isDown(wholePath);
            }
        };
    }

    private int indexOfCaller(String[] numbers) {
        for (int i = 0; i < numbers.length; i++) {
            String number = numbers[i];
            int matched = 0;
            while (matched < number.length() && callingNumber.digit(matched) == number.charAt(matched) - '0') {
                matched++;
            }
            if (matched == number.length() && matched == callingNumber.digitCount()) {
                return i;
            }
        }
        return -1;
    }

    /** Tells soft PVCs to one access apart, by their calling number and calling endpoint. */
    private long identity(int caller, Message iam) {
        if (!iam.read(callingEndpoint) || callingEndpoint.vpci() == Flyweight.ABSENT) {
            return ANONYMOUS;
        }
        return (long) caller << 33 | (long) callingEndpoint.vpci() << 17 | (callingEndpoint.vci() + 1);
    }

    /**
     * A soft PVC that calls again has lost its connection, though the release may not have come this far. Cause 34
     * would make it give up, so the old connection makes way.
     */
    private boolean supersede(VirtualPath path, long identity, long nowNs) {
        Endpoint holder = byTermination.get(path.termination(Math.max(calledEndpoint.vci(), 0)));
        if (holder == null || identity == ANONYMOUS || holder.identity != identity) {
            return false;
        }
        calls.fail(holder.call(), Cause.TEMPORARY_FAILURE, nowNs);
        return true;
    }

    private @Nullable Cause terminate(Call call, PathGroup paths, long identity, long nowNs) {
        Cause refusal = check(paths, call.traffic.wholePath);
        if (refusal != null) {
            return refusal;
        }
        VirtualPath required = paths.find(calledEndpoint.vpci());
        boolean superseded = required != null && supersede(required, identity, nowNs);
        Channel channel = required == null
                ? channels.assign(paths, call.traffic, Side.CALLED)
                : channels.seize(required, Math.max(calledEndpoint.vci(), 0), call.traffic, Side.CALLED);
        if (channel == null && superseded) {
            return Cause.TEMPORARY_FAILURE;
        }
        if (channel == null) {
            return isAboutIdentifiers(channels.refusal()) ? Cause.NO_CIRCUIT_AVAILABLE : channels.refusal();
        }
        // There is an endpoint for every call.
        Endpoint endpoint = requireNonNull(endpoints.take());
        endpoint.identity = identity;
        endpoint.occupy(channel);
        calls.attach(call, endpoint);
        if (calls.throughConnect(call, nowNs)) {
            calls.relay(endpoint, answer(channel), nowNs);
        }
        return null;
    }

    private @Nullable Cause check(PathGroup paths, boolean wholePath) {
        boolean hasVpci = calledEndpoint.vpci() != Flyweight.ABSENT;
        boolean hasVci = calledEndpoint.vci() != Flyweight.ABSENT;
        if (!paths.hasKind(wholePath)) {
            return Cause.CALL_REJECTED;
        }
        if (calledEndpoint.selection() == Selection.ANY) {
            return hasVpci || hasVci ? Cause.PROTOCOL_ERROR_UNSPECIFIED : null;
        }
        if (calledEndpoint.selection() != Selection.REQUIRED || !hasVpci || hasVci == wholePath) {
            return Cause.CALL_REJECTED;
        }
        VirtualPath path = paths.find(calledEndpoint.vpci());
        if (path == null) {
            return Cause.NO_CIRCUIT_AVAILABLE;
        }
        return path.isWholePath() == wholePath ? null : Cause.CALL_REJECTED;
    }

    private static boolean isAboutIdentifiers(Cause refusal) {
        return refusal == Cause.REQUESTED_VPCI_VCI_NOT_AVAILABLE
                || refusal == Cause.VPCI_VCI_ASSIGNMENT_FAILURE
                || refusal == Cause.NO_VPCI_VCI_AVAILABLE;
    }

    private Message answer(Channel channel) {
        builder.begin(buffer, 0, buffer.capacity(), MessageType.ANM, Edition.ITU_1999)
                .add(calledEndpoint)
                .selection(Selection.ASSIGNED)
                .vpci(channel.path().vpci())
                .vci(channel.path().isWholePath() ? Flyweight.ABSENT : channel.vci());
        answer.wrap(buffer, 0, builder.end(), Edition.ITU_1999);
        return answer;
    }

    /** The called endpoint of one soft PVC. It signals nothing toward the customer. */
    private final class Endpoint extends Party {
        long identity;

        void occupy(Channel assigned) {
            channel = assigned;
            byTermination.put(assigned.path().termination(assigned.vci()), this);
            assigned.path().occupants.add(this);
        }

        @Override
        protected void onMessage(Message message, long nowNs) {
            // Q.2767.1 8.4.5. Call control has booked the new rates toward the customer, so nothing is left to refuse.
            if (message.type() == MessageType.MOD) {
                calls.relay(this, MessageType.MOA, nowNs);
            }
        }

        @Override
        protected void onRelease(Release release, long nowNs) {
            leaveList();
            Channel held = requireNonNull(channel);
            byTermination.remove(held.path().termination(held.vci()));
            channels.release(held);
            channel = null;
            endpoints.give(this);
        }

        @Override
        public void onPathFailure(long nowNs) {
            calls.fail(call(), Cause.TEMPORARY_FAILURE, nowNs);
        }

        @Override
        public void onReset(long nowNs) {
            onPathFailure(nowNs);
        }

        @Override
        protected void onTimeout(long nowNs) {}

        @Override
        protected boolean isEndpoint() {
            return true;
        }
    }
}
