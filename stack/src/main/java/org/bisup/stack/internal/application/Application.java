package org.bisup.stack.internal.application;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.List;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.MessageHandler;
import org.agrona.concurrent.ringbuffer.OneToOneRingBuffer;
import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.Limit;
import org.bisup.stack.Calls;
import org.bisup.stack.internal.call.Call;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.call.Locations;
import org.bisup.stack.internal.call.MessageEditor;
import org.bisup.stack.internal.call.Negotiation;
import org.bisup.stack.internal.call.Outlet;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.call.TrafficReader;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/**
 * The calls of a node's accesses, on the signalling thread. The first half of the slots is for calls that the
 * application places, which it allots itself; the second half is for calls that it is offered.
 */
final class Application {
    private static final int REQUESTS_PER_CYCLE = 32;

    final CallControl calls;

    private final Context context;
    private final Channels channels;
    private final List<PathGroup> accesses;
    private final int capacity;
    private final Endpoint[] endpoints;
    private final ArrayDeque<Endpoint> vacant;

    /** Releases that found the ring full. Each keeps its slot until it has been told. */
    private final ArrayDeque<Endpoint> untold;

    private final OneToOneRingBuffer requests;
    private final Indications indications;
    private final MessageHandler reader = this::onRequest;
    private final Envelope request = new Envelope();
    private final TrafficReader trafficReader = new TrafficReader();
    private final Traffic traffic = new Traffic();
    private final Negotiation negotiation;
    private final Release release = new Release();
    private final MessageEditor editor = new MessageEditor();
    private final CauseIndicators cause = new CauseIndicators();
    private final Scalar delay = new Scalar(Parameter.PROPAGATION_DELAY_COUNTER);
    private final Scalar history = new Scalar(Parameter.CALL_HISTORY_INFORMATION);
    private @Nullable CallPort port;
    private long generation;
    private long cycleNs;

    /** Takes the memory for every call. The accesses are in the order of the configuration. */
    Application(Context context, CallControl calls, Channels channels, List<PathGroup> accesses) {
        this.context = context;
        this.calls = calls;
        this.channels = channels;
        this.accesses = accesses;
        requests = Envelope.newRing(context.spec);
        indications = new Indications(context.spec);
        negotiation = new Negotiation(context);
        capacity = context.spec.limit(Limit.CONNECTIONS);
        endpoints = new Endpoint[2 * capacity];
        Arrays.setAll(endpoints, slot -> new Endpoint(this, slot));
        vacant = new ArrayDeque<>(Arrays.asList(endpoints).subList(capacity, endpoints.length));
        untold = new ArrayDeque<>(endpoints.length);
    }

    /** Returns the application's end of the rings. From now on it is offered calls. */
    Calls attach() {
        if (port == null) {
            port = new CallPort(context.spec, requests, indications.ring);
        }
        return port;
    }

    /** Takes no request while a release waits, so an application that does not poll meets back-pressure. */
    int poll(long nowNs) {
        int told = 0;
        while (!untold.isEmpty() && indications.release(untold.getFirst(), null)) {
            recycle(untold.removeFirst());
            told++;
        }
        cycleNs = nowNs;
        return untold.isEmpty() ? told + requests.read(reader, REQUESTS_PER_CYCLE) : told;
    }

    /** As {@link Outlet#offer}, for the access at an index. */
    @Nullable
    Cause offer(int access, Call call, Message iam, long nowNs) {
        boolean automatic = context.spec.accesses().get(access).autoAnswer();
        if (!automatic && port == null) {
            return Cause.CALL_REJECTED;
        }
        if (vacant.isEmpty()) {
            return call.overload();
        }
        Channel channel = assign(accesses.get(access), call.traffic, Side.CALLED);
        if (channel == null) {
            return refusal(accesses.get(access), call.traffic);
        }
        Endpoint endpoint = vacant.removeFirst();
        endpoint.open(Envelope.handle(++generation, endpoint.slot), access);
        endpoint.occupy(channel);
        if (iam.has(Parameter.MAXIMUM_END_TO_END_TRANSIT_DELAY) && iam.read(delay)) {
            endpoint.delayMs = delay.value();
        }
        calls.attach(call, endpoint);
        if (!calls.throughConnect(call, nowNs)) {
            return null;
        }
        if (automatic) {
            calls.relay(
                    endpoint,
                    withHistory(endpoint, editor.begin(MessageType.ANM).end()),
                    nowNs);
        } else if (indications.message(endpoint, Envelope.MESSAGE, iam)) {
            endpoint.known = true;
        } else {
            calls.fail(call, call.overload(), nowNs);
        }
        return null;
    }

    void onMessage(Endpoint endpoint, Message message, long nowNs) {
        if (endpoint.known) {
            tell(endpoint, Envelope.MESSAGE, message, nowNs);
        } else if (message.type() == MessageType.MOD) {
            calls.relay(endpoint, MessageType.MOA, nowNs);
        }
    }

    void onRelease(Endpoint endpoint, Release why) {
        endpoint.vacate(channels);
        endpoint.cause = why.value();
        endpoint.location = Locations.towardUser(why.location());
        if (!endpoint.known || indications.release(endpoint, why.message())) {
            recycle(endpoint);
        } else {
            untold.addLast(endpoint);
        }
    }

    /** An application that missed a message would be wrong about its call, so the call ends instead. */
    private void tell(Endpoint endpoint, int kind, Message message, long nowNs) {
        if (!indications.message(endpoint, kind, message)) {
            calls.fail(endpoint.call(), Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED, nowNs);
        }
    }

    private void recycle(Endpoint endpoint) {
        if (endpoint.slot >= capacity) {
            vacant.addFirst(endpoint);
        }
    }

    private void onRequest(int kind, MutableDirectBuffer buffer, int offset, int length) {
        request.read(buffer, offset, length);
        Message message = request.message;
        if (message.type() == MessageType.IAM) {
            place(endpoints[Envelope.slot(request.handle)], message, cycleNs);
            return;
        }
        Endpoint endpoint = find(request.handle);
        if (endpoint == null) {
            // The request has crossed the call's release.
            return;
        }
        if (message.type() == MessageType.REL) {
            message.read(cause);
            calls.release(endpoint, release.set(cause.value(), cause.locationCode(), message), cycleNs);
            onRelease(endpoint, release.set(cause.value(), cause.locationCode(), null));
        } else if (!calls.relay(endpoint, complete(endpoint, message), cycleNs)) {
            tell(endpoint, Envelope.REFUSED, message, cycleNs);
        }
    }

    private @Nullable Endpoint find(long handle) {
        Endpoint endpoint = endpoints[Envelope.slot(handle)];
        return endpoint.handle == handle && endpoint.isInCall() ? endpoint : null;
    }

    /** Adds what only this thread knows. The called side's first report of progress is its ACM. */
    private Message complete(Endpoint endpoint, Message message) {
        Call call = endpoint.call();
        if (message.type() == MessageType.CPG
                && endpoint == call.called()
                && call.phase() == Call.Phase.AWAITING_ADDRESS_COMPLETE) {
            editor.begin(MessageType.ACM);
            for (int i = 0; i < message.count(); i++) {
                editor.copy(message, i);
            }
            return editor.end();
        }
        return message.type() == MessageType.ANM ? withHistory(endpoint, message) : message;
    }

    private Message withHistory(Endpoint endpoint, Message answer) {
        if (endpoint.delayMs == Flyweight.ABSENT) {
            return answer;
        }
        editor.without(answer, Parameter.CALL_HISTORY_INFORMATION).add(history).value(endpoint.delayMs);
        return editor.end();
    }

    private void place(Endpoint endpoint, Message asked, long nowNs) {
        endpoint.open(request.handle, request.access);
        endpoint.known = true;
        Message iam = asked;
        Cause refusal = trafficReader.read(iam, traffic);
        if (refusal == null && request.sibling != Calls.NO_CALL) {
            refusal = share(endpoint, find(request.sibling));
        } else if (refusal == null) {
            PathGroup paths = accesses.get(endpoint.access);
            Channel channel = assign(paths, traffic, Side.CALLING);
            Message lowered = channel == null && refusal(paths, traffic) == Cause.USER_CELL_RATE_NOT_AVAILABLE
                    ? negotiation.lower(iam, traffic, channels.closestFit(), Side.CALLING)
                    : null;
            if (lowered != null) {
                iam = lowered;
                channel = assign(paths, traffic, Side.CALLING);
            }
            if (channel == null) {
                refusal = refusal(paths, traffic);
            } else {
                endpoint.occupy(channel);
            }
        }
        if (refusal == null) {
            calls.setUp(endpoint, iam, traffic, nowNs);
        } else {
            context.count(Counter.CALLS_OFFERED);
            context.count(Counter.CALLS_FAILED);
            onRelease(endpoint, release.set(refusal, calls.location(true)));
        }
    }

    /** Puts a further leaf on the root's channel. Returns null, or the cause for refusing it. */
    private @Nullable Cause share(Endpoint leaf, @Nullable Endpoint sibling) {
        if (sibling == null) {
            return Cause.INVALID_CALL_REFERENCE;
        }
        if (!traffic.multipoint || !sibling.call().traffic.multipoint || sibling.slot >= capacity) {
            return Cause.SERVICE_NOT_AVAILABLE_UNSPECIFIED;
        }
        Channel root = requireNonNull(sibling.channel());
        Cause refusal = root.refusalOfLeaf(traffic, Side.CALLING);
        if (refusal == null) {
            channels.hold(root);
            leaf.occupy(root);
        }
        return refusal;
    }

    private @Nullable Channel assign(PathGroup paths, Traffic wanted, Side side) {
        return paths.hasKind(wanted.wholePath) ? channels.assign(paths, wanted, side) : null;
    }

    private Cause refusal(PathGroup paths, Traffic wanted) {
        return paths.hasKind(wanted.wholePath) ? channels.refusal() : Cause.BEARER_CAPABILITY_NOT_AUTHORIZED;
    }
}
