package org.bisup.stack.internal.mtp3;

import org.agrona.DirectBuffer;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.config.internal.Timer;
import org.bisup.sar.internal.RetrievalHandler;
import org.bisup.stack.internal.mtp3.ManagementMessage.Heading;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/**
 * Changeover from one link, Q.704 5 and Q.2210 9. The two ends tell each other the last message that they accepted, and
 * each sends the rest again on other links, ahead of the new messages that it held meanwhile.
 */
final class Changeover extends Diversion implements RetrievalHandler {
    private enum State {
        IDLE,
        AWAITING_ACKNOWLEDGEMENT,
        TIME_CONTROLLED,
        RETRIEVING
    }

    private final Mtp3 mtp3;
    private final Context context;
    private final SignallingLink link;
    private final Mtp3Header header = new Mtp3Header();
    private final Patience patience = new Patience();
    private State state = State.IDLE;
    /** Outlives the restart of level 2, for an order that comes late. */
    private int bsnt = Level2.UNKNOWN;
    /** The link that took our order. If that fails too, the order goes again. */
    private @Nullable SignallingLink orderedOn;

    Changeover(Mtp3 mtp3, SignallingLink link) {
        this.mtp3 = mtp3;
        this.link = link;
        context = mtp3.context;
    }

    boolean isUnderWay() {
        return state != State.IDLE;
    }

    void keepBsnt() {
        bsnt = link.level2.bsnt();
    }

    /** Holds the link's flows. Q.704 5.6.2: no order is sent for a processor outage. */
    void begin(boolean processorOutage, long nowNs) {
        for (Flow flow : mtp3.routing.flows) {
            if (flow.link == link && !(flow.diversion instanceof Changeover)) {
                flow.diversion = this;
            }
        }
        orderedOn = null;
        state = processorOutage ? State.TIME_CONTROLLED : State.AWAITING_ACKNOWLEDGEMENT;
        context.start(this, processorOutage ? Timer.MTP_T1 : Timer.MTP_T2, nowNs);
    }

    /** Takes XCO, COO or ECO. The answer goes back on {@code arrival}, which is known to reach the peer. */
    void onOrder(SignallingLink arrival, Heading order, int fsn, long nowNs) {
        if (link.isAligned()) {
            link.fail(SignallingLink.Reason.CHANGEOVER_ORDER, nowNs);
        }
        boolean extended = order == Heading.XCO || (order == Heading.ECO && link.level2.hasExtendedNumbers());
        Heading answer = extended ? Heading.XCA : Heading.COA;
        send(arrival, bsnt == Level2.UNKNOWN ? Heading.ECA : answer, nowNs);
        onAcknowledgement(order, fsn);
    }

    /** Takes XCA, COA or ECA, or an order that stands for one. */
    void onAcknowledgement(Heading heading, int fsn) {
        if (state == State.AWAITING_ACKNOWLEDGEMENT || state == State.TIME_CONTROLLED) {
            // Seven bits do not say which of SSCOP's many outstanding messages is meant.
            boolean usable = link.level2.hasExtendedNumbers()
                    ? heading == Heading.XCO || heading == Heading.XCA
                    : heading == Heading.COO || heading == Heading.COA;
            updateBuffer(usable ? fsn : Level2.UNKNOWN);
        }
    }

    int poll(long nowNs) {
        if (state == State.IDLE) {
            return 0;
        }
        if (state != State.RETRIEVING && !link.set.adjacent.isAvailable() && !hasTrafficToDivert()) {
            link.level2.updateBuffer(Level2.UNKNOWN);
            state = State.RETRIEVING;
        }
        if (state == State.AWAITING_ACKNOWLEDGEMENT && (orderedOn == null || !orderedOn.isAvailable())) {
            order(nowNs);
        }
        if (state != State.RETRIEVING || !link.level2.retrieve(this, nowNs)) {
            return 0;
        }
        state = State.IDLE;
        context.timers.stop(this);
        release(mtp3.routing.flows, link);
        mtp3.routing.review(nowNs);
        link.restartLater(nowNs);
        return 1;
    }

    @Override
    protected void onTimeout(long nowNs) {
        if (state == State.AWAITING_ACKNOWLEDGEMENT && orderedOn != null && patience.lasts(orderedOn)) {
            context.start(this, Timer.MTP_T2, nowNs);
        } else if (state != State.RETRIEVING) {
            updateBuffer(Level2.UNKNOWN);
        }
    }

    @Override
    public boolean onRetrieved(DirectBuffer message, int offset, int length, long nowNs) {
        header.read(message, offset, length);
        Destination destination = mtp3.find(header.dpc());
        if (destination == null || header.serviceIndicator() == Mtp3Header.LINK_TEST) {
            return true;
        }
        SignallingLink next = destination.select(header.sls());
        if (header.serviceIndicator() == Mtp3Header.NETWORK_MANAGEMENT && header.opc() == mtp3.pointCode) {
            Heading heading = Heading.of(message.getByte(offset + Mtp3Header.LENGTH));
            return next == null
                    || heading == null
                    || heading.concernsLink()
                    || next.send(message, offset, length, nowNs);
        }
        Flow flow = destination.flows[header.sls()];
        if (next == null || flow.link == null || (flow.link != link && flow.diversion != this)) {
            // There is no way on, or later messages have already gone another way.
            context.count(Counter.MTP_DISCARDED);
            return true;
        }
        if (flow.link == link) {
            flow.link = next;
        }
        // If the new link has failed in turn, its own changeover first moves what it took.
        if (!flow.link.isAvailable() && !flow.link.changeover.isUnderWay()) {
            flow.link = next;
        }
        if (!flow.link.isAvailable() || !mtp3.routing.divert(flow.link, message, offset, length, nowNs)) {
            return false;
        }
        context.count(Counter.MTP_RETRIEVED);
        return true;
    }

    private void order(long nowNs) {
        SignallingLink alternative = link.set.adjacent.select(link.slc);
        Heading order = link.level2.hasExtendedNumbers() ? Heading.XCO : Heading.COO;
        if (alternative == null) {
            state = State.TIME_CONTROLLED;
            context.start(this, Timer.MTP_T1, nowNs);
        } else if (send(alternative, bsnt == Level2.UNKNOWN ? Heading.ECO : order, nowNs)) {
            orderedOn = alternative;
            patience.begin(alternative);
            context.start(this, Timer.MTP_T2, nowNs);
        }
    }

    private boolean send(SignallingLink on, Heading heading, long nowNs) {
        return mtp3.management.send(on, link.set.adjacent, heading, link.slc, bsnt, nowNs);
    }

    private void updateBuffer(int fsnc) {
        context.count(link.level2.updateBuffer(fsnc) ? Counter.CHANGEOVERS : Counter.CHANGEOVERS_WITHOUT_FSN);
        state = State.RETRIEVING;
    }

    private boolean hasTrafficToDivert() {
        for (Flow flow : mtp3.routing.flows) {
            if (flow.diversion == this && flow.destination.isAvailable()) {
                return true;
            }
        }
        return false;
    }
}
