package org.bisup.stack.internal.application;

import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.MessageHandler;
import org.agrona.concurrent.ringbuffer.OneToOneRingBuffer;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.AccessSpec;
import org.bisup.config.internal.Limit;
import org.bisup.config.internal.NodeSpec;
import org.bisup.stack.CallListener;
import org.bisup.stack.Calls;
import org.bisup.stack.Parameters;
import org.bisup.stack.Result;
import org.bisup.stack.internal.call.TrafficReader;
import org.jspecify.annotations.Nullable;

/** The application's end of the rings. It shares nothing else with the signalling thread. */
final class CallPort implements Calls {
    private static final Set<MessageType> SERVICES = EnumSet.of(
            MessageType.APM,
            MessageType.COA,
            MessageType.CTM,
            MessageType.FAC,
            MessageType.FOT,
            MessageType.IDR,
            MessageType.IRS,
            MessageType.LOP,
            MessageType.NRM,
            MessageType.PRI,
            MessageType.USR);

    private final OneToOneRingBuffer requests;
    private final OneToOneRingBuffer indications;
    private final List<AccessSpec> accesses;
    private final Map<String, Integer> accessByNumber = new HashMap<>();
    private final RequestWriter writer = new RequestWriter();
    private final Parameters none = new Parameters();
    private final Envelope request = new Envelope();
    private final Received received;
    private final MessageHandler reader = this::onIndication;

    /** The handle and access of the call in each slot. */
    private final long[] handles;

    private final int[] accessOf;

    /** A stack of the slots for calls to be placed. */
    private final int[] vacant;

    private int vacancies;
    private long generation;
    private Result refusal = Result.ACCEPTED;
    private @Nullable CallListener listener;

    CallPort(NodeSpec spec, OneToOneRingBuffer requests, OneToOneRingBuffer indications) {
        this.requests = requests;
        this.indications = indications;
        accesses = spec.accesses();
        accesses.forEach(access -> accessByNumber.put(access.number(), accessByNumber.size()));
        received = new Received(accesses);
        int capacity = spec.limit(Limit.CONNECTIONS);
        handles = new long[2 * capacity];
        accessOf = new int[2 * capacity];
        vacant = new int[capacity];
        Arrays.setAll(vacant, i -> capacity - 1 - i);
        vacancies = capacity;
    }

    @Override
    public long place(String access, Parameters parameters) {
        Integer index = accessByNumber.get(access);
        return index == null ? refuse(Result.NO_SUCH_ACCESS) : place(index, NO_CALL, parameters);
    }

    @Override
    public long addLeaf(long leaf, Parameters parameters) {
        return isLive(leaf) ? place(accessOf[slot(leaf)], leaf, parameters) : refuse(Result.NO_SUCH_CALL);
    }

    private long place(int access, long sibling, Parameters parameters) {
        if (vacancies == 0) {
            return refuse(Result.TOO_MANY_CALLS);
        }
        int slot = vacant[vacancies - 1];
        long handle = Envelope.handle(++generation, slot);
        request.access = access;
        request.sibling = sibling;
        Result result = write(handle, writer.iam(accesses.get(access).number(), parameters));
        if (result != Result.ACCEPTED) {
            return refuse(result);
        }
        vacancies--;
        handles[slot] = handle;
        accessOf[slot] = access;
        return handle;
    }

    private long refuse(Result why) {
        refusal = why;
        return NO_CALL;
    }

    @Override
    public Result refusal() {
        return refusal;
    }

    @Override
    public Result sendDigits(long call, CharSequence digits) {
        return ask(call, writer.sam(digits));
    }

    @Override
    public Result alert(long call, Parameters parameters) {
        return ask(call, writer.progress(true, parameters));
    }

    @Override
    public Result progress(long call, Parameters parameters) {
        return ask(call, writer.progress(false, parameters));
    }

    @Override
    public Result answer(long call, Parameters parameters) {
        return ask(call, writer.plain(MessageType.ANM, parameters));
    }

    @Override
    public Result modify(long call, Parameters parameters) {
        Message mod = writer.plain(MessageType.MOD, parameters);
        return ask(call, mod != null && TrafficReader.hasRates(mod) ? mod : null);
    }

    @Override
    public Result acceptModification(long call, Parameters parameters) {
        return ask(call, writer.plain(MessageType.MOA, parameters));
    }

    @Override
    public Result rejectModification(long call, Cause cause) {
        return ask(call, writer.withCause(MessageType.MOR, cause, none));
    }

    @Override
    public Result suspend(long call) {
        return ask(call, writer.suspension(MessageType.SUS));
    }

    @Override
    public Result resume(long call) {
        return ask(call, writer.suspension(MessageType.RES));
    }

    @Override
    public Result send(long call, MessageType type, Parameters parameters) {
        return ask(call, SERVICES.contains(type) ? writer.plain(type, parameters) : null);
    }

    @Override
    public Result release(long call, Cause cause, Parameters parameters) {
        return ask(call, writer.withCause(MessageType.REL, cause, parameters));
    }

    private Result ask(long call, @Nullable Message message) {
        return isLive(call) ? write(call, message) : Result.NO_SUCH_CALL;
    }

    private Result write(long call, @Nullable Message message) {
        if (message == null) {
            return Result.INVALID;
        }
        request.handle = call;
        return request.write(requests, Envelope.MESSAGE, message) ? Result.ACCEPTED : Result.BACK_PRESSURED;
    }

    private boolean isLive(long call) {
        return call != NO_CALL && slot(call) < handles.length && handles[slot(call)] == call;
    }

    @Override
    public int poll(CallListener to, int limit) {
        if (listener != null) {
            throw new IllegalStateException("a listener must not poll");
        }
        listener = requireNonNull(to);
        try {
            int delivered = indications.read(reader, limit);
            // A read stops at the end of the buffer, where it may have found only padding.
            return delivered > 0 ? delivered : indications.read(reader, limit);
        } finally {
            listener = null;
        }
    }

    private void onIndication(int kind, MutableDirectBuffer buffer, int offset, int length) {
        Envelope envelope = received.envelope;
        envelope.read(buffer, offset, length);
        CallListener to = requireNonNull(listener);
        int slot = slot(envelope.handle);
        MessageType type = envelope.message.type();
        if (kind == Envelope.REFUSED) {
            to.onRefused(received);
            return;
        }
        if (type == MessageType.IAM) {
            handles[slot] = envelope.handle;
            accessOf[slot] = envelope.access;
        } else if (type == MessageType.REL) {
            handles[slot] = NO_CALL;
        }
        try {
            received.deliver(to);
        } finally {
            // Only now, so that a call placed by the listener does not take the slot that it is tidying.
            if (type == MessageType.REL && slot < vacant.length) {
                vacant[vacancies++] = slot;
            }
        }
    }

    @Override
    public int slots() {
        return handles.length;
    }

    @Override
    public int slot(long call) {
        return Envelope.slot(call);
    }
}
