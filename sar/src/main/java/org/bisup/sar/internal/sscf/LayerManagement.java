package org.bisup.sar.internal.sscf;

import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.SarCounter;
import org.bisup.sar.internal.SarCounters;
import org.bisup.sar.internal.sscop.SscopError;
import org.bisup.sar.internal.sscop.Timer;

/** Counts the errors that SSCOP reports on a connection, and judges when they are too many. */
final class LayerManagement {
    private final SaalSettings settings;
    private final SarCounters counters;
    private final Timer noCredit = new Timer();
    private final Timer repeatSrec = new Timer();

    /** NRP: the retransmissions since the connection began. */
    private long nrp;

    LayerManagement(SaalSettings settings, SarCounters counters) {
        this.settings = settings;
        this.counters = counters;
    }

    void onConnected() {
        nrp = 0;
        noCredit.stop();
        repeatSrec.stop();
    }

    void onError(SscopError error, long nowNs) {
        SarCounter counter = error.counter();
        if (counter != null) {
            counters.increment(counter);
        }
        switch (error) {
            case V -> nrp++;
            case W -> noCredit.start(nowNs, settings.timerNoCreditNs);
            case X -> noCredit.stop();
            default -> {}
        }
    }

    /** Notes a recovery. Returns false if it came too soon after the last. */
    boolean allowsRecovery(long nowNs) {
        boolean repeated = !repeatSrec.expires(nowNs) && repeatSrec.isRunning();
        repeatSrec.start(nowNs, settings.timerRepeatSrecNs);
        noCredit.stop();
        return !repeated;
    }

    boolean hasProvingFailed() {
        return nrp > settings.maxNrp;
    }

    boolean noCreditExpires(long nowNs) {
        return noCredit.expires(nowNs);
    }
}
