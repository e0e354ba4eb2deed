package org.bisup.sar.internal.sscf;

import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.sscop.Timer;

/**
 * Judges a link in service. Q.2144 leaves the algorithm open, and this one is our profile: an interval that loses too
 * large a share of its PDUs adds one to a count, and any other takes one off. However bad a burst is, it weighs no more
 * than the intervals that it spans.
 */
final class ErrorMonitor {
    private final SaalSettings settings;
    private final Timer interval = new Timer();
    private long sentBefore;
    private long lostBefore;
    private int count;

    ErrorMonitor(SaalSettings settings) {
        this.settings = settings;
    }

    /** Here and below, {@code sent} and {@code lost} are running totals of PDUs. */
    void start(long sent, long lost, long nowNs) {
        count = 0;
        if (settings.monitorThreshold > 0) {
            beginInterval(sent, lost, nowNs);
        }
    }

    /** Returns true when the count reaches the threshold. */
    boolean fails(long sent, long lost, long nowNs) {
        if (!interval.expires(nowNs)) {
            return false;
        }
        if (100 * (lost - lostBefore) > settings.monitorLossPercent * (sent - sentBefore)) {
            count++;
        } else if (sent > sentBefore && count > 0) {
            count--;
        }
        beginInterval(sent, lost, nowNs);
        return count >= settings.monitorThreshold;
    }

    private void beginInterval(long sent, long lost, long nowNs) {
        sentBefore = sent;
        lostBefore = lost;
        interval.start(nowNs, settings.monitorIntervalNs);
    }
}
