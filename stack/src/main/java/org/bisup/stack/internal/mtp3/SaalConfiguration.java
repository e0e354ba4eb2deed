package org.bisup.stack.internal.mtp3;

import org.bisup.config.internal.Limit;
import org.bisup.config.internal.LinkSpec;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.Timer;
import org.bisup.sar.internal.SaalSettings;

/** Gives a link's SAAL the values that the configuration has for it. */
final class SaalConfiguration {
    private SaalConfiguration() {}

    static SaalSettings settings(NodeSpec node, LinkSpec link) {
        SaalSettings settings = new SaalSettings();
        settings.timerCcNs = node.nanos(Timer.SSCOP_CC);
        settings.timerPollNs = node.nanos(Timer.SSCOP_POLL);
        settings.timerKeepAliveNs = node.nanos(Timer.SSCOP_KEEP_ALIVE);
        settings.timerIdleNs = node.nanos(Timer.SSCOP_IDLE);
        settings.timerNoResponseNs = node.nanos(Timer.SSCOP_NO_RESPONSE);
        settings.t1Ns = node.nanos(Timer.SSCF_T1);
        settings.t2Ns = node.nanos(Timer.SSCF_T2);
        settings.timerNoCreditNs = node.nanos(Timer.SSCF_NO_CREDIT);
        settings.timerRepeatSrecNs = node.nanos(Timer.SSCF_REPEAT_SREC);
        settings.monitorIntervalNs = node.nanos(Timer.ERROR_MONITOR_INTERVAL);
        settings.maxCc = node.limit(Limit.SSCOP_MAX_CC);
        settings.maxPd = node.limit(Limit.SSCOP_MAX_PD);
        settings.maxStat = node.limit(Limit.SSCOP_MAX_STAT);
        settings.window = node.limit(Limit.SSCOP_WINDOW);
        settings.bufferOctets = node.limit(Limit.LINK_BUFFER);
        settings.n1 = node.limit(Limit.PROVING_PDUS);
        settings.maxNrp = node.limit(Limit.PROVING_MAX_NRP);
        settings.monitorLossPercent = node.limit(Limit.ERROR_MONITOR_LOSS);
        settings.monitorThreshold = node.limit(Limit.ERROR_MONITOR_THRESHOLD);
        settings.linkCellRate = link.cellRate();
        return settings;
    }
}
