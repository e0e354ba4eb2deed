package org.bisup.sar.internal;

import org.agrona.DirectBuffer;
import org.bisup.sar.internal.aal5.PduHandler;
import org.bisup.sar.internal.aal5.Segmenter;
import org.bisup.sar.internal.sscf.Sscf;
import org.bisup.sar.internal.sscop.Sscop;
import org.bisup.sar.internal.sscop.SscopState;

/**
 * One signalling link: the SSCF over SSCOP, on one AAL5 channel. One thread makes every call.
 *
 * <p>For changeover, a link that has left service keeps its BSNT and its messages until it is started again. Call
 * {@link #discardUpTo} with the peer's FSNC, or {@link #discardSent} if there is none, and then {@link #retrieve}.
 */
public final class Saal implements PduHandler {
    /** Anything shorter would be taken for a PDU of the SSCF. */
    public static final int MIN_MESSAGE_LENGTH = Sscf.PDU_LENGTH + 1;

    public static final int MAX_MESSAGE_LENGTH = Sscop.MAX_SDU_LENGTH;

    /** The longest AAL5 SDU that a link sends or takes, and so the limit to give the reassembler. */
    public static final int MAX_PDU_LENGTH = Sscop.MAX_PDU_LENGTH;

    private final Sscf sscf;
    private final Sscop sscop;
    private final SarCounters counters;

    /** Allocates all that the link will need. Throws {@link IllegalArgumentException} for a setting out of range. */
    public Saal(SaalSettings settings, Segmenter segmenter, SaalUser user, SarCounters counters) {
        settings.check();
        this.sscf = new Sscf(settings, segmenter, user, counters);
        this.sscop = sscf.sscop();
        this.counters = counters;
    }

    /** Begins alignment, with no proving if either end is in emergency. Does nothing unless out of service. */
    public void start(boolean emergency, long nowNs) {
        sscf.start(emergency, nowNs);
    }

    /** Takes the link out of service and tells the peer. The user is not called back. */
    public void stop(long nowNs) {
        sscf.stop(false, nowNs);
    }

    /** As {@link #stop}, but the peer is told of a processor outage, now and whenever it tries to align. */
    public void stopForProcessorOutage(long nowNs) {
        sscf.stop(true, nowNs);
    }

    /**
     * Sends a message, or queues it until there is credit and the port has room. Never calls the user back.
     *
     * @return false if the link is not in service, its buffer is full, or the length is outside the limits
     */
    public boolean send(DirectBuffer buffer, int offset, int length, long nowNs) {
        if (sscf.state() == LinkState.IN_SERVICE
                && length >= MIN_MESSAGE_LENGTH
                && sscop.send(buffer, offset, length, nowNs)) {
            return true;
        }
        counters.increment(SarCounter.SEND_REFUSED);
        return false;
    }

    @Override
    public void onPdu(DirectBuffer buffer, int offset, int length, long nowNs) {
        sscop.onPdu(buffer, offset, length, nowNs);
    }

    /** Runs the timers and sends what is queued. Returns the amount of work done. */
    public int poll(long nowNs) {
        return sscop.poll(nowNs) + sscf.poll(nowNs);
    }

    /** True from when the transmission buffer is half full until it has drained to a quarter. */
    public boolean isCongested() {
        return sscop.isCongested();
    }

    /** While set, the peer gets no new credit. It will fail the link if that lasts beyond its Timer_NO-CREDIT. */
    public void withholdCredit(boolean withhold) {
        sscop.withholdCredit(withhold);
    }

    public LinkState state() {
        return sscf.state();
    }

    public SscopState sscopState() {
        return sscop.state();
    }

    /** Returns how many SDUs are queued or unacknowledged. */
    public int buffered() {
        return sscop.buffered();
    }

    /** Returns the BSNT: the 24-bit sequence number of the last SD PDU accepted in order. */
    public int bsnt() {
        return sscop.lastAccepted();
    }

    /**
     * Drops the messages that the peer accepted, up to and including number {@code fsnc}.
     *
     * @return false, with nothing dropped, if the link is started or the number cannot be the peer's BSNT
     */
    public boolean discardUpTo(int fsnc) {
        return isRetrievable() && sscop.discardUpTo(fsnc);
    }

    /** Drops every message that was sent, since with no FSNC any of them may have arrived. */
    public void discardSent() {
        if (isRetrievable()) {
            sscop.discardSent();
        }
    }

    /** Hands over the messages still held, oldest first. Returns true when none is left. */
    public boolean retrieve(RetrievalHandler handler, long nowNs) {
        return isRetrievable() && sscop.retrieve(MIN_MESSAGE_LENGTH, handler, nowNs);
    }

    private boolean isRetrievable() {
        return sscf.state() == LinkState.OUT_OF_SERVICE;
    }
}
