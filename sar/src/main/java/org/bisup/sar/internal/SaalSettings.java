package org.bisup.sar.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static java.util.concurrent.TimeUnit.SECONDS;

/** The parameters of one link, which a node sets from its configuration. They must not change once it is built. */
public final class SaalSettings {
    /** Timer_CC: the wait for an answer to BGN, END, RS or ER. */
    public long timerCcNs = MILLISECONDS.toNanos(200);

    /** Timer_POLL: between polls while SD PDUs are queued or unacknowledged. */
    public long timerPollNs = MILLISECONDS.toNanos(100);

    /** Timer_KEEP-ALIVE: between polls while only a STAT is awaited. */
    public long timerKeepAliveNs = MILLISECONDS.toNanos(100);

    /** Timer_IDLE: between polls while nothing is awaited. */
    public long timerIdleNs = MILLISECONDS.toNanos(100);

    /** Timer_NO-RESPONSE: the longest wait for a STAT. */
    public long timerNoResponseNs = MILLISECONDS.toNanos(1500);

    /** Timer_NO-CREDIT: how long the peer may leave no credit. */
    public long timerNoCreditNs = MILLISECONDS.toNanos(1500);

    /** Timer_REPEAT-SREC: a second error recovery within this time fails the link. */
    public long timerRepeatSrecNs = SECONDS.toNanos(3600);

    /** T1: between an attempt to align that was refused or broken off, and the next. */
    public long t1Ns = SECONDS.toNanos(5);

    /** T2: the limit on a whole alignment. */
    public long t2Ns = SECONDS.toNanos(30);

    /** MaxCC: how many times BGN, END, RS or ER is sent. */
    public int maxCc = 4;

    /** MaxPD: the most SD PDUs between two polls. */
    public int maxPd = 500;

    /** MaxSTAT: the most list elements in one STAT; odd. */
    public int maxStat = 67;

    /** The credit granted to the peer, in SD PDUs. */
    public int window = 4096;

    /** The size of the transmission buffer, and of the resequencing buffer. A message fills whole 48-octet units. */
    public int bufferOctets = 1 << 20;

    /** n1: the PDUs sent in normal proving. */
    public int n1 = 1000;

    /** Max_NRP: the most retransmissions that proving tolerates. */
    public int maxNrp = 100;

    /** The time over which the error monitor measures loss. */
    public long monitorIntervalNs = SECONDS.toNanos(1);

    /** An interval is errored if it loses more than this percentage of its SD and POLL PDUs. */
    public int monitorLossPercent = 20;

    /** The link fails when errored intervals outnumber the others by this many; 0 turns the monitor off. */
    public int monitorThreshold = 10;

    /** The link's rate in cells a second, of which proving uses half. The default is STM-1. */
    public int linkCellRate = 353_207;

    /** T3: between two proving PDUs, each of which is one cell. */
    public long t3Ns() {
        return Math.max(1, SECONDS.toNanos(2) / linkCellRate);
    }

    void check() {
        checkTimer("Timer_CC", timerCcNs);
        checkTimer("Timer_POLL", timerPollNs);
        checkTimer("Timer_KEEP-ALIVE", timerKeepAliveNs);
        checkTimer("Timer_IDLE", timerIdleNs);
        checkTimer("Timer_NO-RESPONSE", timerNoResponseNs);
        checkTimer("Timer_NO-CREDIT", timerNoCreditNs);
        checkTimer("Timer_REPEAT-SREC", timerRepeatSrecNs);
        checkTimer("T1", t1Ns);
        checkTimer("T2", t2Ns);
        checkTimer("the error monitor's interval", monitorIntervalNs);
        checkRange("the error monitor's loss", monitorLossPercent, 0, 99);
        checkRange("the error monitor's threshold", monitorThreshold, 0, Integer.MAX_VALUE);
        checkRange("MaxCC", maxCc, 1, Integer.MAX_VALUE);
        checkRange("MaxPD", maxPd, 1, Integer.MAX_VALUE);
        // The longest STAT must fit the longest PDU that a peer takes.
        checkRange("MaxSTAT", maxStat, 3, 1021);
        checkRange("the window", window, 1, 1 << 20);
        // The upper limit keeps the unacknowledged PDUs under half of the 24-bit sequence space.
        checkRange("the buffer size", bufferOctets, 1 << 14, 1 << 28);
        checkRange("n1", n1, 0, Integer.MAX_VALUE);
        checkRange("Max_NRP", maxNrp, 0, Integer.MAX_VALUE);
        checkRange("the link cell rate", linkCellRate, 1, Integer.MAX_VALUE);
        if (maxStat % 2 == 0) {
            throw new IllegalArgumentException("MaxSTAT must be odd, not " + maxStat);
        }
    }

    private static void checkTimer(String name, long durationNs) {
        checkRange(name + " in nanoseconds", durationNs, 1, SECONDS.toNanos(86_400));
    }

    private static void checkRange(String name, long value, long min, long max) {
        if (value < min || value > max) {
            throw new IllegalArgumentException(name + " must be from " + min + " to " + max + ", not " + value);
        }
    }
}
