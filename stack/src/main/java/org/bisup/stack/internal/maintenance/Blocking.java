package org.bisup.stack.internal.maintenance;

import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Counter;

/** Tells the peer of one path's local block, or of its end, until the peer acknowledges. */
final class Blocking extends Dialogue {
    private final VirtualPath path;
    private final Alarm alarm;
    private final ResourceIdentifier resource = new ResourceIdentifier();

    Blocking(Dialogues dialogues, VirtualPath path) {
        super(dialogues);
        this.path = path;
        alarm = context.alarm("blocking " + path.name);
    }

    /** The local block has been set or lifted. */
    void onChange(long nowNs) {
        // One link for all of a path's BLOs and UBLs, so that none overtakes another.
        open(path.vpci() & 0xF);
        request(nowNs);
    }

    /** A reset has made the peer forget the block. */
    void onReset(long nowNs) {
        if (path.isLocallyBlocked()) {
            onChange(nowNs);
        }
    }

    @Override
    boolean onMessage(Message message, long nowNs) {
        if (message.type() != (path.isLocallyBlocked() ? MessageType.BLA : MessageType.UBA)) {
            return false;
        }
        close();
        alarm.clear(nowNs);
        return true;
    }

    @Override
    void onResume(long nowNs) {
        request(nowNs);
    }

    @Override
    protected void onTimeout(long nowNs) {
        context.count(Counter.TIMER_EXPIRIES);
        alarm.raise(Fault.NO_ACKNOWLEDGEMENT, nowNs);
        request(nowNs);
    }

    private void request(long nowNs) {
        boolean blocked = path.isLocallyBlocked();
        context.start(this, blocked ? Timer.T12B : Timer.T14B, nowNs);
        introduce(blocked ? MessageType.BLO : MessageType.UBL).add(resource).path(path.vpci());
        send(nowNs);
    }
}
