package org.bisup.stack.internal.maintenance;

import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.stack.internal.association.Sender;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.SlotTable;
import org.bisup.stack.internal.support.Timeout;

/** One maintenance exchange with a peer. Each time that it is opened, it has a new signalling identifier. */
abstract class Dialogue extends Timeout {
    final Dialogues dialogues;
    final Context context;

    private int localId = SlotTable.NONE;
    private int sls;

    Dialogue(Dialogues dialogues) {
        this.dialogues = dialogues;
        context = dialogues.context;
    }

    /** Takes a message that names this dialogue. Returns false if it is not the one awaited. */
    abstract boolean onMessage(Message message, long nowNs);

    /** The peer can be reached again, so what was lost or not sent may go now rather than at the next expiry. */
    void onResume(long nowNs) {}

    final boolean isOpen() {
        return localId != SlotTable.NONE;
    }

    /** Begins afresh. Answers to an earlier use no longer count. */
    final void open(int sls) {
        close();
        this.sls = sls;
        localId = dialogues.acquire(this);
    }

    final void close() {
        if (isOpen()) {
            context.timers.stop(this);
            dialogues.release(localId);
            localId = SlotTable.NONE;
        }
    }

    final Sender begin(MessageType type) {
        return dialogues.sender.begin(dialogues.peer, type);
    }

    /** Begins a message that tells the peer this dialogue's identifier. */
    final Sender introduce(MessageType type) {
        return begin(type).from(localId);
    }

    /** Sends the message that was begun, if there is a way to the peer. */
    final void send(long nowNs) {
        if (dialogues.peer.destination.isAvailable()) {
            dialogues.sender.send(dialogues.peer, sls, nowNs);
        }
    }
}
