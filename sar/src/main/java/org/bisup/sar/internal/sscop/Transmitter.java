package org.bisup.sar.internal.sscop;

import org.agrona.DirectBuffer;
import org.bisup.sar.internal.RetrievalHandler;
import org.bisup.sar.internal.SaalSettings;
import org.jspecify.annotations.Nullable;

/** The sending half of data transfer: sends SD PDUs within the credit, polls, and repeats what the peer lacks. */
final class Transmitter {
    /** Which of Timer_POLL, Timer_KEEP-ALIVE and Timer_IDLE paces the polls. */
    private enum Phase {
        ACTIVE,
        TRANSIENT,
        IDLE
    }

    /** The tag of an SD PDU in the retransmission queue. No N(PS) exceeds it, so no STAT queues it twice. */
    private static final long QUEUED = Long.MAX_VALUE;

    private final SaalSettings settings;
    private final PduWriter writer;
    private final SscopUser user;
    private final Timer pollTimer = new Timer();
    private final Timer noResponseTimer = new Timer();

    /**
     * The transmission buffer, from VT(A) to VT(S), and then the transmission queue. A sent SDU is tagged
     * with VT(PS) as it was then.
     */
    private final SduRing sdus;

    /** The number in {@link #sdus} of the SDU whose N(S) is 0. */
    private long origin;

    /** VT(S): the N(S) of the next new SD PDU. */
    private long vtS;

    /** VT(A): the oldest N(S) not acknowledged. */
    private long vtA;

    /** VT(MS): the first N(S) beyond the credit. */
    private long vtMs;

    /** VT(PS): N(PS) of the last POLL. */
    private long vtPs;

    /** VT(PA): the oldest N(PS) that a STAT may still carry. */
    private long vtPa;

    /** VT(PD): the SD PDUs sent since the last POLL. */
    private int vtPd;

    /** N(PS) of the last POLL that was answered. */
    private long answeredPs;

    private long pdusSent;
    private long pdusLost;
    private int octetsSincePoll;
    private boolean pollDue;
    private boolean credit;
    private boolean congested;
    private Phase phase = Phase.ACTIVE;

    /** Every N(S) in the retransmission queue is in this half-open range. */
    private long retransmitFrom;

    private long retransmitTo;

    Transmitter(SaalSettings settings, PduWriter writer, SscopUser user) {
        this.settings = settings;
        this.writer = writer;
        this.user = user;
        this.sdus = new SduRing(settings.bufferOctets);
    }

    /** Begins data transfer from N(S) 0. The transmission buffer is dropped and the queue is kept. */
    void initialise(int initialCredit, long nowNs) {
        discardSent();
        origin = sdus.first();
        vtS = 0;
        vtA = 0;
        vtMs = initialCredit;
        vtPs = 0;
        vtPa = 1;
        answeredPs = 0;
        vtPd = 0;
        octetsSincePoll = 0;
        retransmitFrom = 0;
        retransmitTo = 0;
        pollDue = false;
        credit = true;
        enter(Phase.ACTIVE, nowNs);
        noResponseTimer.start(nowNs, settings.timerNoResponseNs);
    }

    /** Empties the transmission buffer and queue. */
    void clear() {
        dropBefore(sdus.next());
    }

    int buffered() {
        return (int) (sdus.next() - sdus.first());
    }

    long pdusSent() {
        return pdusSent;
    }

    long pdusLost() {
        return pdusLost;
    }

    boolean isCongested() {
        return congested;
    }

    /** Adds an SDU to the transmission queue, or returns false if there is no room. */
    boolean enqueue(DirectBuffer buffer, int offset, int length, long nowNs) {
        if (!sdus.add(buffer, offset, length)) {
            return false;
        }
        congested |= sdus.used() >= settings.bufferOctets / 2;
        if (phase != Phase.ACTIVE) {
            pollDue |= vtS >= vtMs;
            enter(Phase.ACTIVE, nowNs);
        }
        return true;
    }

    /** Sends a POLL that is due, retransmissions and new SD PDUs, while the port has room. Returns how many PDUs. */
    int transmit(long nowNs) {
        int sent = 0;
        while (sendNext(nowNs)) {
            sent++;
        }
        return sent;
    }

    /** Runs the timers. Returns false if Timer_NO-RESPONSE expired. */
    boolean runTimers(long nowNs) {
        if (pollTimer.expires(nowNs)) {
            pollDue = true;
            enter(sdus.isEmpty() ? Phase.TRANSIENT : Phase.ACTIVE, nowNs);
        }
        return !noResponseTimer.expires(nowNs);
    }

    /** The peer has shown that it is alive. */
    void restartNoResponseTimer(long nowNs) {
        if (phase != Phase.IDLE) {
            noResponseTimer.start(nowNs, settings.timerNoResponseNs);
        }
    }

    /** Takes a STAT PDU. Returns the error that calls for recovery, or null. */
    @Nullable
    SscopError onStat(DirectBuffer pdu, int offset, int length, long nowNs) {
        int listEnd = offset + length - PduType.STAT.fixedLength;
        long nPs = Pdu.number(Pdu.word(pdu, listEnd), vtPa);
        if (nPs < vtPa || nPs > vtPs) {
            return SscopError.R;
        }
        long nR = numberAt(pdu, listEnd + 2 * Pdu.WORD);
        if (nR < vtA || nR > vtS) {
            return SscopError.S;
        }
        acknowledge(nR);
        vtPa = nPs;
        pdusLost += Math.max(0, nPs - answeredPs - 1);
        answeredPs = nPs;
        vtMs = numberAt(pdu, listEnd + Pdu.WORD);

        // Runs that the peer holds stay in the buffer, since changeover may have to retrieve them.
        boolean gap = true;
        for (int at = offset; at + Pdu.WORD < listEnd; at += Pdu.WORD, gap = !gap) {
            long from = numberAt(pdu, at);
            long to = numberAt(pdu, at + Pdu.WORD);
            if (from < vtA || from >= to || to > vtS) {
                return SscopError.S;
            }
            if (gap) {
                queueRetransmissions(from, to, nPs, nowNs);
            }
        }

        if (credit != (vtS < vtMs)) {
            credit = !credit;
            user.onError(credit ? SscopError.X : SscopError.W, nowNs);
        }
        if (phase == Phase.TRANSIENT) {
            enter(Phase.IDLE, nowNs);
        }
        restartNoResponseTimer(nowNs);
        return null;
    }

    /** Takes a USTAT PDU. Returns the error that calls for recovery, or null. */
    @Nullable
    SscopError onUstat(DirectBuffer pdu, int offset, long nowNs) {
        long from = numberAt(pdu, offset);
        long to = numberAt(pdu, offset + Pdu.WORD);
        long nR = numberAt(pdu, offset + 3 * Pdu.WORD);
        if (nR < vtA || nR >= vtS) {
            return SscopError.T;
        }
        acknowledge(nR);
        vtMs = numberAt(pdu, offset + 2 * Pdu.WORD);
        if (from < vtA || from >= to || to >= vtS) {
            return SscopError.T;
        }
        queueRetransmissions(from, to, QUEUED, nowNs);
        return null;
    }

    boolean discardUpTo(int lastAccepted) {
        long next = Pdu.number(lastAccepted + 1, vtA);
        if (next < vtA || next > vtS) {
            return false;
        }
        acknowledge(next);
        return true;
    }

    void discardSent() {
        acknowledge(vtS);
    }

    boolean retrieve(int minLength, RetrievalHandler handler, long nowNs) {
        while (!sdus.isEmpty()) {
            long number = sdus.first();
            int length = sdus.length(number);
            if (length >= minLength && !handler.onRetrieved(sdus.octets, sdus.offset(number), length, nowNs)) {
                return false;
            }
            dropBefore(number + 1);
        }
        return true;
    }

    private boolean sendNext(long nowNs) {
        if (pollDue) {
            return sendPoll(nowNs);
        }
        for (; retransmitFrom < retransmitTo; retransmitFrom++) {
            if (retransmitFrom >= vtA && sdus.tag(origin + retransmitFrom) == QUEUED) {
                return sendSd(retransmitFrom);
            }
        }
        if (origin + vtS == sdus.next() || vtS >= vtMs || !sendSd(vtS)) {
            return false;
        }
        vtS++;
        // Only a STAT brings more credit, so ask for one now and do not wait for Timer_POLL.
        pollDue |= vtS == vtMs;
        return true;
    }

    private boolean sendSd(long ns) {
        long number = origin + ns;
        int length = sdus.length(number);
        if (!writer.sendInPlace(PduType.SD, sdus.octets, sdus.offset(number), length, ns)) {
            return false;
        }
        sdus.tag(number, vtPs);
        vtPd++;
        pdusSent++;
        octetsSincePoll += SduRing.footprint(length);
        // Only a STAT frees the buffer, which long SDUs would fill before MaxPD.
        pollDue = vtPd >= settings.maxPd || octetsSincePoll >= settings.bufferOctets / 8;
        return true;
    }

    private boolean sendPoll(long nowNs) {
        if (!writer.number(vtPs + 1).send(PduType.POLL, vtS)) {
            return false;
        }
        vtPs++;
        pdusSent++;
        vtPd = 0;
        octetsSincePoll = 0;
        pollDue = false;
        enter(phase, nowNs);
        return true;
    }

    /** Queues each SD PDU of the range that was last sent before poll {@code nPs}. A later one may be on its way. */
    private void queueRetransmissions(long from, long to, long nPs, long nowNs) {
        for (long ns = from; ns < to; ns++) {
            if (sdus.tag(origin + ns) < nPs) {
                sdus.tag(origin + ns, QUEUED);
                pdusLost++;
                user.onError(SscopError.V, nowNs);
            }
        }
        retransmitFrom = retransmitFrom < retransmitTo ? Math.min(retransmitFrom, from) : from;
        retransmitTo = Math.max(retransmitTo, to);
    }

    private void acknowledge(long nR) {
        vtA = nR;
        dropBefore(origin + nR);
    }

    private void dropBefore(long number) {
        sdus.dropBefore(number);
        congested &= sdus.used() > settings.bufferOctets / 4;
    }

    private long numberAt(DirectBuffer pdu, int at) {
        return Pdu.number(Pdu.word(pdu, at), vtA);
    }

    /** Starts the timer of the phase. Timer_NO-RESPONSE runs in every phase but the idle one. */
    private void enter(Phase next, long nowNs) {
        if (next == Phase.IDLE) {
            noResponseTimer.stop();
        } else if (phase == Phase.IDLE) {
            noResponseTimer.start(nowNs, settings.timerNoResponseNs);
        }
        phase = next;
        long intervalNs = switch (next) {
            case ACTIVE -> settings.timerPollNs;
            case TRANSIENT -> settings.timerKeepAliveNs;
            case IDLE -> settings.timerIdleNs;
        };
        pollTimer.start(nowNs, intervalNs);
    }
}
