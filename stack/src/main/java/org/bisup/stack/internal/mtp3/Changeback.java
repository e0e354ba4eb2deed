package org.bisup.stack.internal.mtp3;

import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.mtp3.ManagementMessage.Heading;
import org.bisup.stack.internal.support.Counter;

/**
 * Changeback from one link to others of its set, Q.704 6. CBD follows the last message on this link, so CBA proves that
 * they have all arrived.
 */
final class Changeback extends Diversion {
    private final Mtp3 mtp3;
    private final SignallingLink link;
    private final Patience patience = new Patience();
    private int code;
    private int restoredSlc;
    private boolean repeated;

    Changeback(Mtp3 mtp3, SignallingLink link) {
        this.mtp3 = mtp3;
        this.link = link;
        code = link.slc;
    }

    /** Holds the flows that belong on {@code restored}. Any others take their turn when this one has ended. */
    void begin(SignallingLink restored, long nowNs) {
        if (isTimerRunning()) {
            return;
        }
        for (Flow flow : mtp3.routing.flows) {
            if (flow.link == link && flow.diversion == null && flow.destination.select(flow.sls) == restored) {
                flow.diversion = this;
            }
        }
        // The low half tells parallel changebacks apart, and the high half successive ones.
        code = (code + 0x10) & 0xFF;
        restoredSlc = restored.slc;
        repeated = false;
        patience.begin(link);
        declare(Timer.MTP_T4, nowNs);
    }

    /** The link has failed, and its changeover takes the flows. */
    void cancel() {
        mtp3.context.timers.stop(this);
    }

    void onAcknowledgement(int slc, int acknowledgedCode, long nowNs) {
        if (isTimerRunning() && slc == restoredSlc && acknowledgedCode == code) {
            end(nowNs);
        }
    }

    @Override
    protected void onTimeout(long nowNs) {
        if (!repeated) {
            repeated = true;
            declare(Timer.MTP_T5, nowNs);
        } else if (patience.lasts(link)) {
            mtp3.context.start(this, Timer.MTP_T5, nowNs);
        } else {
            mtp3.context.count(Counter.CHANGEBACKS_UNACKNOWLEDGED);
            end(nowNs);
        }
    }

    private void declare(Timer timer, long nowNs) {
        mtp3.management.send(link, link.set.adjacent, Heading.CBD, restoredSlc, code, nowNs);
        mtp3.context.start(this, timer, nowNs);
    }

    private void end(long nowNs) {
        mtp3.context.timers.stop(this);
        mtp3.context.count(Counter.CHANGEBACKS);
        release(mtp3.routing.flows, link);
        mtp3.routing.review(nowNs);
    }
}
