package org.bisup.stack.internal.oam;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.LongConsumer;
import org.bisup.config.internal.PathSpec.Continuity;
import org.bisup.hal.internal.cell.OamCell;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Timeout;
import org.jspecify.annotations.Nullable;

/** The end of a path or channel that this node terminates: it detects defects, and reports them back with RDI. */
final class Endpoint extends Timeout {
    /** I.610: the AIS and RDI states end after 2.5 s, give or take 0.5 s, without their cell. */
    private static final long HOLD_NS = TimeUnit.MILLISECONDS.toNanos(2500);

    /** I.610: continuity is lost after 3.5 s, give or take 0.5 s, without a user cell or a check. */
    private static final long SILENCE_NS = TimeUnit.MILLISECONDS.toNanos(3500);

    private final PortOam port;
    private final long termination;
    private final Continuity continuity;
    private final Alarm alarm;
    private final Signal rdi;
    private final List<LongConsumer> observers = new ArrayList<>();
    private final Deadline aisReceived = new Deadline();
    private final Deadline rdiReceived = new Deadline();
    private final Deadline heard = new Deadline();
    private boolean segmentAis;
    private boolean carrierLost = true;
    private @Nullable Defect defect;

    Endpoint(PortOam port, long termination, String name, Continuity continuity) {
        this.port = port;
        this.termination = termination;
        this.continuity = continuity;
        alarm = port.context.alarm(name);
        rdi = port.signal(termination, false, OamCell.RDI);
        if (continuity != Continuity.OFF) {
            // Sent whether or not user cells flow: a hardware fabric shows those to neither end.
            port.signal(termination, continuity == Continuity.SEGMENT, OamCell.CONTINUITY_CHECK)
                    .start();
        }
    }

    @Nullable
    Defect defect() {
        return defect;
    }

    void observe(LongConsumer observer) {
        observers.add(observer);
    }

    void onCarrier(boolean lost, long nowNs) {
        carrierLost = lost;
        heard.set(nowNs + SILENCE_NS);
        update(nowNs);
    }

    /** Returns false for a function that the node does not have. */
    boolean onCell(int function, boolean segment, long nowNs) {
        switch (function) {
            case OamCell.AIS -> {
                segmentAis = segment;
                aisReceived.set(nowNs + HOLD_NS);
                update(nowNs);
            }
            case OamCell.RDI -> {
                rdiReceived.set(nowNs + HOLD_NS);
                update(nowNs);
            }
            case OamCell.CONTINUITY_CHECK -> onTraffic(nowNs);
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A user cell or a continuity check ends AIS at once. It says nothing of the other direction, so RDI stays. */
    void onTraffic(long nowNs) {
        aisReceived.cancel();
        heard.set(nowNs + SILENCE_NS);
        update(nowNs);
    }

    @Override
    protected void onTimeout(long nowNs) {
        update(nowNs);
    }

    private void update(long nowNs) {
        boolean checking = continuity != Continuity.OFF && !carrierLost;
        long aisNs = aisReceived.left(nowNs);
        long rdiNs = rdiReceived.left(nowNs);
        long heardNs = checking ? heard.left(nowNs) : Deadline.PASSED;
        long soonestNs = Math.min(aisNs, Math.min(rdiNs, heardNs));
        if (soonestNs == Deadline.PASSED) {
            port.context.timers.stop(this);
        } else {
            port.context.timers.start(this, soonestNs, nowNs);
        }

        if (aisNs != Deadline.PASSED) {
            sendRdi(segmentAis);
            enter(Defect.AIS, nowNs);
        } else if (checking && heardNs == Deadline.PASSED) {
            sendRdi(continuity == Continuity.SEGMENT);
            enter(Defect.LOSS_OF_CONTINUITY, nowNs);
        } else {
            if (carrierLost) {
                sendRdi(false);
            } else {
                rdi.stop();
            }
            enter(rdiNs == Deadline.PASSED ? null : Defect.RDI, nowNs);
        }
    }

    private void sendRdi(boolean segment) {
        rdi.header = port.header(termination, segment);
        rdi.start();
    }

    private void enter(@Nullable Defect next, long nowNs) {
        if (next == defect) {
            return;
        }
        defect = next;
        if (next == null) {
            alarm.clear(nowNs);
        } else {
            alarm.raise(next, nowNs);
        }
        for (int i = 0; i < observers.size(); i++) {
            observers.get(i).accept(nowNs);
        }
    }

    private static final class Deadline {
        static final long PASSED = Long.MAX_VALUE;

        private boolean set;
        private long atNs;

        void set(long timeNs) {
            set = true;
            atNs = timeNs;
        }

        void cancel() {
            set = false;
        }

        long left(long nowNs) {
            return set && atNs - nowNs > 0 ? atNs - nowNs : PASSED;
        }
    }
}
