package org.bisup.sar.internal.sscop;

import java.util.Arrays;
import org.agrona.BitUtil;
import org.agrona.DirectBuffer;
import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.SarCounter;
import org.bisup.sar.internal.SarCounters;
import org.jspecify.annotations.Nullable;

/** The receiving half of data transfer: puts SD PDUs in order, reports the gaps, and grants credit. */
final class Receiver {
    private static final long NONE = -1;

    private final SaalSettings settings;
    private final PduWriter writer;
    private final SscopUser user;
    private final SarCounters counters;

    /** The SDUs that came ahead of their turn, in order of arrival, each tagged with its N(S). */
    private final SduRing early;

    /** For each N(S) in the window, its number in {@link #early}. */
    private final long[] earlyByNs;

    /** VR(R): the next N(S) to deliver. */
    private long vrR;

    /** VR(H): the next N(S) beyond all that are known to have been sent. */
    private long vrH;

    /** VR(MR): the first N(S) beyond the credit. */
    private long vrMr;

    private boolean withholding;

    /** N(PS) of the POLL that is still to be answered. */
    private long unansweredPs = NONE;

    Receiver(SaalSettings settings, PduWriter writer, SscopUser user, SarCounters counters) {
        this.settings = settings;
        this.writer = writer;
        this.user = user;
        this.counters = counters;
        this.early = new SduRing(settings.bufferOctets);
        this.earlyByNs = new long[BitUtil.findNextPositivePowerOfTwo(settings.window)];
        Arrays.fill(earlyByNs, NONE);
    }

    /** Returns the N(MR) with which a connection starts or starts afresh. */
    int initialCredit() {
        return settings.window;
    }

    void initialise() {
        clear();
        vrR = 0;
        vrH = 0;
        vrMr = initialCredit();
    }

    /** Empties the receiver buffer. VR(R) stays, for changeover. */
    void clear() {
        for (long number = early.first(); number < early.next(); number++) {
            earlyByNs[index(early.tag(number))] = NONE;
        }
        early.dropBefore(early.next());
        unansweredPs = NONE;
    }

    int lastAccepted() {
        return (int) (vrR - 1) & Pdu.NUMBER_MASK;
    }

    void withholdCredit(boolean withhold) {
        withholding = withhold;
        grantCredit();
    }

    /** Takes an SD PDU. Returns the error that calls for recovery, or null. */
    @Nullable
    SscopError onSd(DirectBuffer buffer, int offset, int length, int lastWord, long nowNs) {
        long ns = Pdu.number(lastWord, vrR);
        if (ns != vrR || ns >= vrMr) {
            return onSdOutOfTurn(ns, buffer, offset, length);
        }
        vrH = Math.max(vrH, ns + 1);
        deliver(buffer, offset, length, nowNs);
        // If the user released the connection meanwhile, the buffer is empty and this ends.
        while (!early.isEmpty() && isHeld(vrR)) {
            deliverHeld(nowNs);
        }
        return null;
    }

    /** Delivers what is held, across the gaps, because recovery will not fill them. */
    void deliverAll(long nowNs) {
        while (!early.isEmpty()) {
            if (isHeld(vrR)) {
                deliverHeld(nowNs);
            } else {
                vrR++;
            }
        }
    }

    /** Takes a POLL PDU, for {@link #answerPoll} to answer. Returns the error that calls for recovery, or null. */
    @Nullable
    SscopError onPoll(int psWord, int lastWord) {
        long ns = Pdu.number(lastWord, vrR);
        if (ns < vrH) {
            return SscopError.Q;
        }
        vrH = Math.min(ns, vrMr);
        unansweredPs = psWord & Pdu.NUMBER_MASK;
        return null;
    }

    /** True from a POLL until the port has taken its STAT. */
    boolean owesStat() {
        return unansweredPs != NONE;
    }

    /** Sends the STAT. Its list has the start of each run from VR(R), missing and held in turn, and ends at VR(H). */
    void answerPoll() {
        boolean inGap = false;
        for (long ns = vrR; ns < vrH; ns++) {
            if (isHeld(ns) == inGap) {
                inGap = !inGap;
                writer.number(ns);
                // MaxSTAT is odd, so a full list ends at the start of a gap. The next list starts there too.
                if (writer.words() == settings.maxStat) {
                    if (!sendStat()) {
                        return;
                    }
                    writer.number(ns);
                }
            }
        }
        if (vrR < vrH) {
            writer.number(vrH);
        }
        if (sendStat()) {
            unansweredPs = NONE;
        }
    }

    private @Nullable SscopError onSdOutOfTurn(long ns, DirectBuffer buffer, int offset, int length) {
        if (ns >= vrMr) {
            if (vrH < vrMr) {
                sendUstat(vrH, vrMr);
                vrH = vrMr;
            }
            counters.increment(SarCounter.SD_DISCARDED);
            return null;
        }
        if (ns > vrR && isHeld(ns)) {
            return SscopError.Q;
        }
        long number = early.next();
        if (ns < vrR || !early.add(buffer, offset, length)) {
            counters.increment(SarCounter.SD_DISCARDED);
            return null;
        }
        early.tag(number, ns);
        earlyByNs[index(ns)] = number;
        if (ns > vrH) {
            sendUstat(vrH, ns);
        }
        vrH = Math.max(vrH, ns + 1);
        return null;
    }

    private void deliverHeld(long nowNs) {
        long number = earlyByNs[index(vrR)];
        earlyByNs[index(vrR)] = NONE;
        while (!early.isEmpty() && early.tag(early.first()) <= vrR) {
            early.dropBefore(early.first() + 1);
        }
        // The octets stay intact during the call: only another SD PDU could overwrite them.
        deliver(early.octets, early.offset(number), early.length(number), nowNs);
    }

    private void deliver(DirectBuffer buffer, int offset, int length, long nowNs) {
        vrR++;
        grantCredit();
        user.onData(buffer, offset, length, nowNs);
    }

    private void grantCredit() {
        if (!withholding) {
            vrMr = vrR + settings.window;
        }
    }

    private boolean isHeld(long ns) {
        return earlyByNs[index(ns)] != NONE;
    }

    private int index(long ns) {
        return (int) ns & (earlyByNs.length - 1);
    }

    private boolean sendStat() {
        return writer.number(unansweredPs).number(vrMr).send(PduType.STAT, vrR);
    }

    /** If the port has no room, the next STAT reports the gap. */
    private void sendUstat(long from, long to) {
        writer.number(from).number(to).number(vrMr).send(PduType.USTAT, vrR);
    }
}
