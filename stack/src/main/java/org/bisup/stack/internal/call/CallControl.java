package org.bisup.stack.internal.call;

import static java.util.Objects.requireNonNull;

import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;
import org.bisup.config.internal.Limit;
import org.bisup.sar.internal.Saal;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.CrossConnects;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.MessageStore;
import org.bisup.stack.internal.support.Pool;
import org.jspecify.annotations.Nullable;

/** Routes calls, tries further routes, connects them through the fabric, and relays between their parties. */
public final class CallControl {
    private final Context context;
    private final RoutingTable routes;
    private final CrossConnects crossConnects;
    private final Pool<Call> pool;
    private final MessageStore storedIams;
    private final UnsafeBuffer iamBuffer = new UnsafeBuffer(new byte[Saal.MAX_MESSAGE_LENGTH]);
    private final Message storedIam = new Message();
    private final PartyNumber calledNumber = new PartyNumber(Parameter.CALLED_PARTY_NUMBER);
    private final Release ownRelease = new Release();

    public CallControl(Context context, RoutingTable routes, CrossConnects crossConnects) {
        this.context = context;
        this.routes = routes;
        this.crossConnects = crossConnects;
        pool = new Pool<>(context.spec.limit(Limit.CONNECTIONS), Call[]::new, Call::new);
        storedIams = new MessageStore(context.spec.limit(Limit.SETUP_BUFFER));
    }

    public boolean isFull() {
        return pool.isEmpty();
    }

    public int calls() {
        return pool.inUse();
    }

    public int storedOctets() {
        return storedIams.octetsInUse();
    }

    /** Begins a call for a party that has its channel. A failure may reach the party before this returns. */
    public void setUp(Party calling, Message iam, Traffic traffic, long nowNs) {
        context.count(Counter.CALLS_OFFERED);
        boolean softPvc = iam.has(Parameter.CALLED_SOFT_PVC_ENDPOINT);
        Call call = pool.take();
        if (call == null) {
            context.count(Counter.CALLS_FAILED);
            calling.onRelease(ownRelease.set(Call.overload(softPvc), location(calling, null)), nowNs);
            return;
        }
        call.calling = calling;
        calling.call = call;
        call.traffic.set(traffic.wholePath, traffic.forwardCellRate, traffic.backwardCellRate);
        call.softPvc = softPvc;
        call.nextOutlet = 0;
        call.failure = Cause.NO_ROUTE_TO_DESTINATION;
        iam.read(calledNumber);
        call.route = routes.find(calledNumber);
        if (call.route == null) {
            fail(call, routes.refusal(), nowNs);
        } else if (call.route.outlets.length > 1 && !store(call, iam)) {
            fail(call, call.overload(), nowNs);
        } else if (!offer(call, iam, nowNs)) {
            fail(call, call.failure, nowNs);
        }
    }

    /** Makes {@code called} the call's called party. */
    public void attach(Call call, Party called) {
        call.called = called;
        called.call = call;
    }

    /** Joins the parties' channels. If the fabric refuses, releases the call toward both and returns false. */
    public boolean throughConnect(Call call, long nowNs) {
        Channel root = requireNonNull(call.calling().channel);
        call.throughConnected = crossConnects.connect(root, calledChannel(call));
        if (!call.throughConnected) {
            fail(call, Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED, nowNs);
            return false;
        }
        return true;
    }

    /** Passes the called party's answer back. From here on the call keeps its route. */
    public void answer(Call call, Message answer, long nowNs) {
        forgetIam(call);
        context.count(Counter.CALLS_ANSWERED);
        call.calling().onMessage(answer, nowNs);
    }

    /** Takes a party out of its call. The call then tries another route if that may help, and otherwise ends. */
    public void release(Party party, Release release, long nowNs) {
        leave(party, release, Rerouting.isWorthTrying(release), nowNs);
    }

    /** As {@link #release}, for a failure of the party's own hop, which any other route avoids. */
    public void onHopFailure(Party party, Release release, long nowNs) {
        leave(party, release, true, nowNs);
    }

    /** Returns a cause that arises here, in this call. */
    public Release cause(Call call, Cause cause) {
        return ownRelease.set(cause, location(call.calling(), call.route));
    }

    /** Ends a call toward both parties. */
    public void fail(Call call, Cause cause, long nowNs) {
        context.count(Counter.CALLS_FAILED);
        end(call, cause(call, cause), null, nowNs);
    }

    private void leave(Party party, Release release, boolean reroute, long nowNs) {
        Call call = party.call();
        if (party != call.called || !reroute || call.storedIam == MessageStore.NONE) {
            end(call, release, party, nowNs);
            return;
        }
        disconnect(call, nowNs);
        party.call = null;
        call.called = null;
        Cause cause = Cause.orUnspecified(release.value());
        call.failure = Rerouting.moreTelling(call.failure, cause);
        storedIam.wrap(iamBuffer, 0, storedIams.get(call.storedIam, iamBuffer), call.edition);
        if (offer(call, storedIam, nowNs)) {
            context.count(Counter.CALLS_REROUTED);
        } else if (call.failure == cause) {
            end(call, release, null, nowNs);
        } else {
            fail(call, call.failure, nowNs);
        }
    }

    /** Offers the call to its remaining outlets, and returns whether one dealt with it. */
    private boolean offer(Call call, Message iam, long nowNs) {
        Outlet[] outlets = requireNonNull(call.route).outlets;
        while (call.nextOutlet < outlets.length) {
            Cause refusal = outlets[call.nextOutlet++].offer(call, iam, nowNs);
            if (refusal == null) {
                return true;
            }
            call.failure = Rerouting.moreTelling(call.failure, refusal);
        }
        return false;
    }

    /** Frees the call, and tells each party but the one that released it. */
    private void end(Call call, Release release, @Nullable Party releasing, long nowNs) {
        Party calling = call.calling();
        Party called = call.called;
        disconnect(call, nowNs);
        forgetIam(call);
        call.called = null;
        pool.give(call);
        calling.call = null;
        if (called != null) {
            called.call = null;
        }
        if (calling != releasing) {
            calling.onRelease(release, nowNs);
        }
        if (called != null && called != releasing) {
            called.onRelease(release, nowNs);
        }
    }

    private void disconnect(Call call, long nowNs) {
        if (call.throughConnected) {
            call.throughConnected = false;
            crossConnects.disconnect(calledChannel(call), nowNs);
        }
    }

    private static Channel calledChannel(Call call) {
        return requireNonNull(requireNonNull(call.called).channel);
    }

    private boolean store(Call call, Message iam) {
        call.edition = iam.edition();
        call.storedIam = storedIams.put(iam.buffer(), iam.offset(), iam.length());
        return call.storedIam != MessageStore.NONE;
    }

    private void forgetIam(Call call) {
        if (call.storedIam != MessageStore.NONE) {
            storedIams.remove(call.storedIam);
            call.storedIam = MessageStore.NONE;
        }
    }

    /** Q.850 clause 3, as the calling user sees it. */
    private static Location location(Party calling, @Nullable Route route) {
        if (calling.isEndpoint()) {
            return Location.LOCAL_PUBLIC_NETWORK;
        }
        return route != null && route.local ? Location.REMOTE_PUBLIC_NETWORK : Location.TRANSIT_NETWORK;
    }
}
