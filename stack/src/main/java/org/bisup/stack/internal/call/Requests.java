package org.bisup.stack.internal.call;

import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Message;
import org.bisup.stack.internal.support.MessageStore;
import org.jspecify.annotations.Nullable;

/** Keeps the IAM or MOD of each call that awaits its answer. */
final class Requests {
    private final MessageStore store;
    private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[MessageEditor.MAX_LENGTH]);
    private final Message message = new Message();
    private final UnsafeBuffer peekBuffer = new UnsafeBuffer(new byte[MessageEditor.MAX_LENGTH]);
    private final Message peeked = new Message();

    Requests(MessageStore store) {
        this.store = store;
    }

    /** Keeps this in place of any earlier one. Returns false if it is null, or there is no room. */
    boolean keep(Call call, @Nullable Message request) {
        forget(call);
        if (request != null) {
            call.edition = request.edition();
            call.request = store.put(request.buffer(), request.offset(), request.length());
        }
        return call.request != MessageStore.NONE;
    }

    /** Returns a copy that is valid until the next call. */
    Message of(Call call) {
        message.wrap(buffer, 0, store.get(call.request, buffer), call.edition);
        return message;
    }

    /** As {@link #of}, but leaves that copy alone, and returns null if nothing is kept. */
    @Nullable
    Message peek(Call call) {
        if (call.request == MessageStore.NONE) {
            return null;
        }
        peeked.wrap(peekBuffer, 0, store.get(call.request, peekBuffer), call.edition);
        return peeked;
    }

    void forget(Call call) {
        if (call.request != MessageStore.NONE) {
            store.remove(call.request);
            call.request = MessageStore.NONE;
        }
    }
}
