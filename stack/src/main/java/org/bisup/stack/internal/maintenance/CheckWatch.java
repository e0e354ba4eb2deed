package org.bisup.stack.internal.maintenance;

import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.oam.Loopback;
import org.bisup.stack.internal.support.Counter;

/** The far end of a consistency check: from CSR to CCE, it watches one path for the peer's loopback cells. */
final class CheckWatch extends Dialogue {
    // Q.2763 7.52.
    static final int FAILED = 0;
    static final int PASSED = 1;
    static final int NOT_PERFORMED = 2;

    private final PathSupervisor supervisor;
    private final Loopback loopback;
    private final Scalar result = new Scalar(Parameter.CONSISTENCY_CHECK_RESULT_INFORMATION);
    private int remoteId;
    private int arrivedBefore;
    private boolean observable;

    CheckWatch(Dialogues dialogues, PathSupervisor supervisor, Loopback loopback) {
        super(dialogues);
        this.supervisor = supervisor;
        this.loopback = loopback;
    }

    /** A further request takes the place of the last, which its sender has given up. */
    void onCsr(int remoteId, int sls, long nowNs) {
        this.remoteId = remoteId;
        arrivedBefore = loopback.arrived();
        observable = supervisor.isObservable();
        open(sls);
        context.timers.start(this, context.nanos(Timer.T41B) + context.nanos(Timer.T42B), nowNs);
        introduce(MessageType.CSRA).to(remoteId);
        send(nowNs);
    }

    /** Begins this node's own check of the path, without losing what the peer's check has counted. */
    void restartLoopback() {
        arrivedBefore -= loopback.arrived();
        loopback.begin();
    }

    @Override
    boolean onMessage(Message message, long nowNs) {
        if (message.type() != MessageType.CCE) {
            return false;
        }
        int unseen = observable && supervisor.isObservable() ? FAILED : NOT_PERFORMED;
        begin(MessageType.CCEA).to(remoteId).add(result).value(loopback.arrived() == arrivedBefore ? unseen : PASSED);
        send(nowNs);
        close();
        return true;
    }

    @Override
    protected void onTimeout(long nowNs) {
        context.count(Counter.TIMER_EXPIRIES);
        close();
    }
}
