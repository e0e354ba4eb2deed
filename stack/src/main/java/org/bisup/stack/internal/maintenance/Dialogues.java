package org.bisup.stack.internal.maintenance;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.stack.internal.association.Sender;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.SlotTable;
import org.jspecify.annotations.Nullable;

/** The maintenance exchanges that are open with one peer, found by this node's signalling identifier. */
final class Dialogues {
    /** A reset, a blocking, and a consistency check from each end. */
    private static final int PER_PATH = 4;

    final Context context;
    final Peer peer;
    final Sender sender;

    private final List<Slot> slots = new ArrayList<>();
    private final SlotTable<Slot> table;

    /** Has room for every dialogue that can be open at once, with one user part test. */
    Dialogues(Context context, Peer peer, Sender sender) {
        this.context = context;
        this.peer = peer;
        this.sender = sender;
        int capacity = PeerResets.MAX_CALL_RESETS + PER_PATH * peer.spec.paths().size() + 1;
        table = new SlotTable<>(capacity, true, context.seed, Slot[]::new, () -> {
            Slot slot = new Slot();
            slots.add(slot);
            return slot;
        });
    }

    int acquire(Dialogue dialogue) {
        int localId = table.acquire();
        table.get(localId).dialogue = dialogue;
        return localId;
    }

    void release(int localId) {
        table.get(localId).dialogue = null;
        table.quarantine(localId);
    }

    void onMessage(int localId, Message message, long nowNs) {
        Slot slot = table.find(localId);
        if (slot == null) {
            context.count(Counter.UNKNOWN_IDENTIFIERS);
        } else if (!requireNonNull(slot.dialogue).onMessage(message, nowNs)) {
            context.count(Counter.MESSAGES_UNEXPECTED);
        }
    }

    void onResume(long nowNs) {
        for (int i = 0; i < slots.size(); i++) {
            Dialogue dialogue = slots.get(i).dialogue;
            if (dialogue != null) {
                dialogue.onResume(nowNs);
            }
        }
    }

    /** Answers a request that needs no dialogue at this end. */
    void acknowledge(MessageType type, int remoteId, int sls, long nowNs) {
        sender.begin(peer, type).to(remoteId).send(peer, sls, nowNs);
    }

    private static final class Slot {
        @Nullable
        Dialogue dialogue;
    }
}
