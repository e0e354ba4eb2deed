package org.bisup.stack.internal.softpvc;

import static java.util.Objects.requireNonNull;

import java.util.stream.Stream;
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
import org.bisup.stack.internal.call.LocalParty;
import org.bisup.stack.internal.call.Outlet;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.oam.Oam;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Pool;
import org.jspecify.annotations.Nullable;

/** Ends other nodes' soft PVCs at this node's accesses: Q.2767.1 6.1.6 and 6.2.1. */
public final class CalledEnd {
    private static final long ANONYMOUS = -1;

    /** The digits of the longest number that an access can allow. */
    private static final int MAX_DIGITS = 15;

    /** How many lost endpoints "any" passes over in one range before it takes one. */
    private static final int MAX_PASSED_OVER = 64;

    private final CallControl calls;
    private final Channels channels;
    private final Pool<Endpoint> endpoints;
    private final LostEnds lost;
    private final int instructions;
    private final Long2ObjectHashMap<Endpoint> byTermination;
    private final SoftPvcEndpoint callingEndpoint = new SoftPvcEndpoint(Parameter.CALLING_SOFT_PVC_ENDPOINT);
    private final PartyNumber callingNumber = new PartyNumber(Parameter.CALLING_PARTY_NUMBER);
    private final SoftPvcEndpoint calledEndpoint = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);
    private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[64]);
    private final MessageBuilder builder = new MessageBuilder();
    private final Message answer = new Message();
    private Cause refusal = Cause.NO_CIRCUIT_AVAILABLE;

    public CalledEnd(Context context, CallControl calls, Channels channels, Oam oam) {
        this.calls = calls;
        this.channels = channels;
        instructions = SoftPvcIam.instructions(context.spec);
        lost = new LostEnds(oam, CallingEnd.capacity(context.spec));
        int capacity = context.spec.accesses().isEmpty() ? 0 : context.spec.limit(Limit.CONNECTIONS);
        endpoints = new Pool<>(capacity, Endpoint[]::new, Endpoint::new);
        // Roomy enough never to grow.
        byTermination = new Long2ObjectHashMap<>(2 * capacity, 0.65f);
    }

    /** Returns the way for routing to end calls at an access. It holds who may call, so a reload makes another. */
    public Outlet outlet(AccessSpec spec, PathGroup paths) {
        Long2ObjectHashMap<Caller> callers = new Long2ObjectHashMap<>();
        Stream.concat(spec.allowFrom().stream(), spec.allow().stream().map(AccessSpec.Grant::from))
                .distinct()
                .forEach(number -> callers.put(Long.parseLong("1" + number), new Caller(spec, number)));
        return new Outlet() {
            @Override
            public @Nullable Cause offer(Call call, Message iam, long nowNs) {
                long number = iam.read(callingNumber) ? callingNumberKey() : ANONYMOUS;
                Caller caller = callers.get(number);
                if (caller == null || !iam.read(calledEndpoint)) {
                    return Cause.CALL_REJECTED;
                }
                Cause fault = check(paths, caller, call.traffic.wholePath);
                return fault != null ? fault : terminate(call, paths, caller, number, identity(call, iam), nowNs);
            }

            @Override
            public boolean isDown(boolean wholePath) {
                return paths.isDown(wholePath);
            }
        };
    }

    /** Returns the digits behind a 1, which keeps leading zeros apart. */
    private long callingNumberKey() {
        long key = 1;
        for (int i = 0; i < callingNumber.digitCount(); i++) {
            if (i == MAX_DIGITS || callingNumber.digit(i) > 9) {
                return ANONYMOUS;
            }
            key = 10 * key + callingNumber.digit(i);
        }
        return key;
    }

    /**
     * Tells the soft PVCs of one calling number apart, by their optional calling endpoint. Leaves share theirs, so two
     * that ask for one endpoint would supersede each other without end.
     */
    private long identity(Call call, Message iam) {
        if (call.traffic.multipoint || !iam.read(callingEndpoint) || callingEndpoint.vpci() == Flyweight.ABSENT) {
            return ANONYMOUS;
        }
        return (long) callingEndpoint.vpci() << 17 | (callingEndpoint.vci() + 1);
    }

    /**
     * A soft PVC that calls again has lost its connection, though the release may not have come this far. Cause 34
     * would make it give up, so the old connection makes way.
     */
    private boolean supersede(VirtualPath path, long number, long identity, long nowNs) {
        Endpoint holder = byTermination.get(path.termination(Math.max(calledEndpoint.vci(), 0)));
        if (holder == null || identity == ANONYMOUS || holder.identity != identity || holder.number != number) {
            return false;
        }
        calls.fail(holder.call(), Cause.TEMPORARY_FAILURE, nowNs);
        return true;
    }

    private @Nullable Cause terminate(
            Call call, PathGroup paths, Caller caller, long number, long identity, long nowNs) {
        VirtualPath required = paths.find(calledEndpoint.vpci());
        boolean superseded = required != null && supersede(required, number, identity, nowNs);
        refusal = Cause.NO_CIRCUIT_AVAILABLE;
        Channel channel = required == null
                ? choose(paths, caller, call.traffic)
                : seize(required, Math.max(calledEndpoint.vci(), 0), call.traffic);
        if (channel == null) {
            return superseded || mayBeStuck(required) ? Cause.TEMPORARY_FAILURE : refusal;
        }
        // There is an endpoint for every call.
        Endpoint endpoint = requireNonNull(endpoints.take());
        endpoint.number = number;
        endpoint.identity = identity;
        endpoint.occupy(channel);
        calls.attach(call, endpoint);
        if (calls.throughConnect(call, nowNs)) {
            calls.relay(endpoint, answer(channel), nowNs);
        }
        return null;
    }

    /** An endpoint that only the fabric holds will soon be free, so its soft PVC must not give up. */
    private boolean mayBeStuck(@Nullable VirtualPath required) {
        return required != null
                && required.hasStuckChannel()
                && refusal == Cause.NO_CIRCUIT_AVAILABLE
                && !byTermination.containsKey(required.termination(Math.max(calledEndpoint.vci(), 0)));
    }

    /** Picks an endpoint for "any", and if it can, not one that a lost soft PVC will ask for again. */
    private @Nullable Channel choose(PathGroup paths, Caller caller, Traffic traffic) {
        Channel channel = choose(paths, caller, traffic, false);
        return channel != null ? channel : choose(paths, caller, traffic, true);
    }

    private @Nullable Channel choose(PathGroup paths, Caller caller, Traffic traffic, boolean evenLost) {
        for (AccessSpec.Range range : caller.choices) {
            VirtualPath path = paths.find(range.vpci());
            int vci = path == null || path.isWholePath() != traffic.wholePath ? -1 : free(path, range, evenLost);
            Channel channel = vci < 0 ? null : seize(requireNonNull(path), vci, traffic);
            if (channel != null) {
                return channel;
            }
        }
        return null;
    }

    private int free(VirtualPath path, AccessSpec.Range range, boolean evenLost) {
        for (int i = 0; i <= MAX_PASSED_OVER; i++) {
            int vci = path.nextFree(range.minVci(), range.maxVci());
            if (vci < 0 || evenLost || !lost.contains(path.termination(vci))) {
                return vci;
            }
        }
        return -1;
    }

    /** Keeps the most telling refusal: a want of bandwidth, then any other, then 34. */
    private @Nullable Channel seize(VirtualPath path, int vci, Traffic traffic) {
        Channel channel = channels.seize(path, vci, traffic, Side.CALLED);
        if (channel == null
                && refusal != Cause.USER_CELL_RATE_NOT_AVAILABLE
                && !isAboutIdentifiers(channels.refusal())) {
            refusal = channels.refusal();
        }
        return channel;
    }

    private @Nullable Cause check(PathGroup paths, Caller caller, boolean wholePath) {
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
        int vci = Math.max(calledEndpoint.vci(), 0);
        if (path != null && path.isWholePath() != wholePath) {
            return Cause.CALL_REJECTED;
        }
        if (path == null || !path.hasVci(vci)) {
            return Cause.NO_CIRCUIT_AVAILABLE;
        }
        return caller.mayUse(path.vpci(), vci) ? null : Cause.CALL_REJECTED;
    }

    private static boolean isAboutIdentifiers(Cause refusal) {
        return refusal == Cause.REQUESTED_VPCI_VCI_NOT_AVAILABLE
                || refusal == Cause.VPCI_VCI_ASSIGNMENT_FAILURE
                || refusal == Cause.NO_VPCI_VCI_AVAILABLE;
    }

    private Message answer(Channel channel) {
        builder.begin(buffer, 0, buffer.capacity(), MessageType.ANM, Edition.ITU_1999)
                .add(calledEndpoint, instructions)
                .selection(Selection.ASSIGNED)
                .vpci(channel.path().vpci())
                .vci(channel.path().isWholePath() ? Flyweight.ABSENT : channel.vci());
        answer.wrap(buffer, 0, builder.end(), Edition.ITU_1999);
        return answer;
    }

    /** The called endpoint of one soft PVC. It sends no signalling toward the customer. */
    private final class Endpoint extends LocalParty {
        long number;
        long identity;

        void occupy(Channel assigned) {
            channel = assigned;
            lost.remove(assigned.termination());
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
            // 6.5.2: after normal clearing the soft PVC no longer exists.
            if (release.value() != Cause.NORMAL_CALL_CLEARING.value()) {
                lost.add(held.path(), held.vci());
            }
            channels.release(held);
            channel = null;
            endpoints.give(this);
        }

        @Override
        public void onPathFailure(long nowNs) {
            calls.fail(call(), Cause.TEMPORARY_FAILURE, nowNs);
        }
    }
}
