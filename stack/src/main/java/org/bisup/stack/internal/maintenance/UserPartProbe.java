package org.bisup.stack.internal.maintenance;

import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.mtp3.UserPart;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Counter;

/** Asks a peer whose user part is unavailable, every T4b, whether it is back. */
final class UserPartProbe extends Dialogue {
    private final Alarm alarm;
    private final Runnable onRecovery;

    UserPartProbe(Dialogues dialogues, Runnable onRecovery) {
        super(dialogues);
        this.onRecovery = onRecovery;
        alarm = context.alarm("user part " + dialogues.peer.spec.name());
    }

    /** Each UPT draws another indication while the condition lasts, so only the first starts a test. */
    void onUnavailable(UserPart.Status status, long nowNs) {
        alarm.raise(status, nowNs);
        if (!isOpen()) {
            dialogues.peer.userPartAvailable(false);
            open(dialogues.peer.nextSls());
            request(nowNs);
        }
    }

    /** Any B-ISUP message from the peer is as good as UPA. */
    void onHeard(long nowNs) {
        close();
        alarm.clear(nowNs);
        dialogues.peer.userPartAvailable(true);
        dialogues.onResume(nowNs);
        onRecovery.run();
    }

    @Override
    boolean onMessage(Message message, long nowNs) {
        return message.type() == MessageType.UPA;
    }

    @Override
    void onResume(long nowNs) {
        request(nowNs);
    }

    @Override
    protected void onTimeout(long nowNs) {
        context.count(Counter.TIMER_EXPIRIES);
        request(nowNs);
    }

    private void request(long nowNs) {
        context.start(this, Timer.T4B, nowNs);
        introduce(MessageType.UPT);
        send(nowNs);
    }
}
