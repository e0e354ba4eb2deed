package org.bisup.cli.internal.load;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.util.Locale;
import org.HdrHistogram.Histogram;
import org.HdrHistogram.HistogramLogWriter;
import org.bisup.cli.internal.text.Causes;
import org.jspecify.annotations.Nullable;

/** What became of the calls, and its reports. */
public final class Tally {
    private static final double[] PERCENTILES = {50, 90, 99, 99.9};
    private static final double NS_PER_MS = 1e6;
    private static final double NS_PER_SECOND = 1e9;

    long offered;
    long open;
    long notPlaced;
    long taken;

    private final long[] causes = new long[128];
    private final Histogram interval = new Histogram(3);
    private final Histogram total = new Histogram(3);
    private final @Nullable HistogramLogWriter log;
    private long completed;
    private long failed;
    private long intervalStartNs;

    /** Begins the HdrHistogram log, if there is one. Its values are nanoseconds. */
    public Tally(@Nullable PrintStream logFile, long startEpochMs) {
        log = logFile == null ? null : new HistogramLogWriter(logFile);
        if (log != null) {
            log.outputLogFormatVersion();
            log.outputStartTime(startEpochMs);
            log.outputLegend();
        }
    }

    void onAnswer(long latencyNs) {
        interval.recordValue(latencyNs);
        total.recordValue(latencyNs);
    }

    void onEnd(int cause, boolean asPlanned) {
        open--;
        causes[cause]++;
        if (asPlanned) {
            completed++;
        } else {
            failed++;
        }
    }

    public boolean hasFailures() {
        return failed + notPlaced > 0;
    }

    /** Ends an interval of the log, and returns the progress line. */
    public String progress(long nowNs) {
        String line = String.format(
                Locale.ROOT,
                "%5.0f s  offered %d  answered %d  in progress %d  failed %d  taken %d  p99 %.3f ms",
                nowNs / NS_PER_SECOND,
                offered,
                total.getTotalCount(),
                open,
                failed + notPlaced,
                taken,
                interval.getValueAtPercentile(99) / NS_PER_MS);
        if (log != null) {
            log.outputIntervalHistogram(intervalStartNs / NS_PER_SECOND, nowNs / NS_PER_SECOND, interval);
        }
        interval.reset();
        intervalStartNs = nowNs;
        return line;
    }

    public void summarise(PrintWriter out) {
        out.printf(
                Locale.ROOT,
                "Calls: %d offered, %d answered, %d completed, %d failed, %d unfinished; %d taken from others%n",
                offered,
                total.getTotalCount(),
                completed,
                failed + notPlaced,
                open,
                taken);
        for (int cause = 0; cause < causes.length; cause++) {
            if (causes[cause] > 0) {
                out.printf(Locale.ROOT, "%10d  %s%n", causes[cause], Causes.describe(cause));
            }
        }
        if (notPlaced > 0) {
            out.printf(Locale.ROOT, "%10d  not placed: the node's limit of connections was reached%n", notPlaced);
        }
        if (total.getTotalCount() > 0) {
            out.println("From when a call was due to its answer:");
            for (double percentile : PERCENTILES) {
                double ms = total.getValueAtPercentile(percentile) / NS_PER_MS;
                out.printf(Locale.ROOT, "%9.1f%%  %.3f ms%n", percentile, ms);
            }
            out.printf(Locale.ROOT, "%10s  %.3f ms%n", "max", total.getMaxValue() / NS_PER_MS);
        }
        out.flush();
    }
}
