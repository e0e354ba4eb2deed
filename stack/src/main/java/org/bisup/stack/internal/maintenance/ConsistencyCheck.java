package org.bisup.stack.internal.maintenance;

import java.util.concurrent.TimeUnit;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.codec.bisup.Scalar;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.oam.Loopback;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Counter;

/**
 * Checks that both ends mean the same virtual path by one VPCI. That the loopback cells return proves little, since
 * the peer answers them on any of its paths; it must also have seen them on this one.
 */
final class ConsistencyCheck extends Dialogue {
    private enum State {
        /** T41b runs. */
        AWAITING_CSRA,
        LOOPING,
        /** T42b runs. */
        AWAITING_CCEA
    }

    /** One cell back is enough. These many span the 5 s after which I.610 takes a cell for lost. */
    private static final int MAX_CELLS = 50;

    private static final long CELL_INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(100);

    final CheckWatch watch;

    private final PathSupervisor supervisor;
    private final Loopback loopback;
    private final Alarm alarm;

    private final ResourceIdentifier resource = new ResourceIdentifier();
    private final Scalar originationId = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);
    private final Scalar reported = new Scalar(Parameter.CONSISTENCY_CHECK_RESULT_INFORMATION);
    private State state = State.AWAITING_CSRA;
    private CheckResult result = CheckResult.NEVER_CHECKED;
    private int remoteId;
    private int cells;

    ConsistencyCheck(Dialogues dialogues, PathSupervisor supervisor, Loopback loopback) {
        super(dialogues);
        this.supervisor = supervisor;
        this.loopback = loopback;
        watch = new CheckWatch(dialogues, supervisor, loopback);
        alarm = context.alarm("check " + supervisor.path.name);
    }

    CheckResult result() {
        return result;
    }

    void start(long nowNs) {
        result = CheckResult.RUNNING;
        state = State.AWAITING_CSRA;
        open(dialogues.peer.nextSls());
        context.start(this, Timer.T41B, nowNs);
        introduce(MessageType.CSR).add(resource).path(supervisor.path.vpci());
        send(nowNs);
    }

    @Override
    boolean onMessage(Message message, long nowNs) {
        if (state == State.AWAITING_CSRA && message.type() == MessageType.CSRA && message.read(originationId)) {
            remoteId = originationId.value();
            state = State.LOOPING;
            cells = 0;
            watch.restartLoopback();
            loop(nowNs);
            return true;
        }
        if (state == State.AWAITING_CCEA && message.type() == MessageType.CCEA && message.read(reported)) {
            end(judge(reported.value()), nowNs);
            return true;
        }
        return false;
    }

    @Override
    protected void onTimeout(long nowNs) {
        if (state == State.LOOPING) {
            loop(nowNs);
        } else {
            context.count(Counter.TIMER_EXPIRIES);
            end(CheckResult.NO_ANSWER, nowNs);
        }
    }

    private void loop(long nowNs) {
        if (loopback.returned() == 0 && cells++ < MAX_CELLS && supervisor.isObservable()) {
            loopback.send(false, nowNs);
            context.timers.start(this, CELL_INTERVAL_NS, nowNs);
            return;
        }
        state = State.AWAITING_CCEA;
        context.start(this, Timer.T42B, nowNs);
        begin(MessageType.CCE).to(remoteId);
        send(nowNs);
    }

    private CheckResult judge(int farEnd) {
        if (farEnd == CheckWatch.PASSED && loopback.returned() > 0) {
            return CheckResult.PASSED;
        }
        boolean cutShort = loopback.returned() == 0 && cells <= MAX_CELLS;
        return farEnd >= CheckWatch.NOT_PERFORMED || cutShort ? CheckResult.NOT_PERFORMED : CheckResult.FAILED;
    }

    private void end(CheckResult outcome, long nowNs) {
        close();
        result = outcome;

        if (outcome == CheckResult.PASSED) {
            alarm.clear(nowNs);
        } else if (outcome != CheckResult.NOT_PERFORMED) {
            alarm.raise(outcome == CheckResult.FAILED ? Fault.INCONSISTENT : Fault.NO_ACKNOWLEDGEMENT, nowNs);
        }
    }
}
