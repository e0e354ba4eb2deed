package org.bisup.stack.internal.mtp3;

import org.agrona.DirectBuffer;
import org.bisup.config.internal.LinkSpec;
import org.bisup.config.internal.Timer;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.OutOfServiceReason;
import org.bisup.sar.internal.Saal;
import org.bisup.sar.internal.SaalUser;
import org.bisup.sar.internal.aal5.Reassembler;
import org.bisup.sar.internal.aal5.Segmenter;
import org.bisup.stack.internal.journal.Kind;
import org.bisup.stack.internal.port.PortStatus;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Timeout;

/** One link of a link set: it is aligned, tested and used, and aligned again whenever it fails. */
final class SignallingLink extends Timeout implements SaalUser {
    private enum State {
        OUT_OF_SERVICE,
        ALIGNING,
        TESTING,
        AVAILABLE
    }

    private enum Reason {
        PORT_READY,
        LOSS_OF_CARRIER,
        RESTART,
        ALIGNED,
        TEST_PASSED,
        TEST_FAILED,
        SHUTDOWN
    }

    final Destination adjacent;
    final LinkTest test;

    private final Mtp3 mtp3;
    private final Context context;
    private final PortStatus port;
    private final Saal saal;
    private final int subject;
    private State state = State.OUT_OF_SERVICE;

    SignallingLink(
            Mtp3 mtp3, Destination adjacent, String peer, LinkSpec spec, PortStatus port, Reassembler reassembler) {
        this.mtp3 = mtp3;
        this.adjacent = adjacent;
        this.port = port;
        context = mtp3.context;
        String name = peer + "/" + spec.slc();
        subject = context.log.subject(Kind.LINK, name);
        test = new LinkTest(mtp3, this, spec.slc(), context.alarm("link-test " + name));
        HeaderFormat format = PortStatus.format(port.spec);
        saal = new Saal(
                SaalConfiguration.settings(context.spec, spec),
                new Segmenter(format, spec.vpi(), spec.vci(), port.sink),
                this,
                context.sarCounters::increment);
        reassembler.open(spec.port(), format, spec.vpi(), spec.vci(), saal);
        port.addLink(this::onCarrier);
    }

    boolean isAvailable() {
        return state == State.AVAILABLE;
    }

    boolean isCongested() {
        return state == State.AVAILABLE && saal.isCongested();
    }

    int poll(long nowNs) {
        return saal.poll(nowNs);
    }

    boolean send(DirectBuffer buffer, int offset, int length, long nowNs) {
        if (!saal.send(buffer, offset, length, nowNs)) {
            return false;
        }
        context.log.message(true, subject, buffer, offset, length, nowNs);
        return true;
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset, int length, long nowNs) {
        context.log.message(false, subject, buffer, offset, length, nowNs);
        mtp3.onMessage(this, buffer, offset, length, nowNs);
    }

    @Override
    public void onInService(long nowNs) {
        enter(State.TESTING, Reason.ALIGNED, nowNs);
        test.start(nowNs);
    }

    @Override
    public void onOutOfService(OutOfServiceReason reason, long nowNs) {
        enter(State.OUT_OF_SERVICE, reason, nowNs);
        context.start(this, Timer.LINK_RESTART, nowNs);
    }

    void onTestPassed(long nowNs) {
        enter(State.AVAILABLE, Reason.TEST_PASSED, nowNs);
    }

    void onTestFailed(long nowNs) {
        stop(Reason.TEST_FAILED, nowNs);
        context.start(this, Timer.LINK_RESTART, nowNs);
    }

    void shutDown(long nowNs) {
        saal.stop(nowNs);
        context.log.stateChange(subject, State.OUT_OF_SERVICE, Reason.SHUTDOWN, 0, nowNs);
    }

    @Override
    protected void onTimeout(long nowNs) {
        align(Reason.RESTART, nowNs);
    }

    private void onCarrier(boolean present, long nowNs) {
        context.timers.stop(this);
        if (present) {
            align(Reason.PORT_READY, nowNs);
        } else {
            stop(Reason.LOSS_OF_CARRIER, nowNs);
        }
    }

    private void align(Reason reason, long nowNs) {
        enter(State.ALIGNING, reason, nowNs);
        saal.start(false, nowNs);
    }

    private void stop(Reason reason, long nowNs) {
        saal.stop(nowNs);
        enter(State.OUT_OF_SERVICE, reason, nowNs);
    }

    private void enter(State next, Enum<?> reason, long nowNs) {
        if (state == next) {
            return;
        }
        boolean wasAvailable = isAvailable();
        state = next;
        context.log.stateChange(subject, next, reason, 0, nowNs);
        if (next == State.OUT_OF_SERVICE) {
            test.stop();
        }
        if (wasAvailable) {
            context.count(Counter.LINK_FAILURES);
        }
        if (wasAvailable != isAvailable()) {
            adjacent.onLinkAvailability(nowNs);
            port.onLinkAvailability(isAvailable(), nowNs);
        }
    }
}
