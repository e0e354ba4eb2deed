package org.bisup.cli.internal;

import java.io.PrintWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import org.bisup.cli.internal.text.Causes;
import org.bisup.cli.internal.text.Text;
import org.bisup.stack.internal.journal.EventListener;
import org.bisup.stack.internal.journal.Kind;

/** Prints a line for each change of state. Messages are too many to print, and are left to the journal. */
final class LogPrinter implements EventListener {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "yyyy-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
            .withZone(ZoneId.systemDefault());

    private final PrintWriter out;
    private final String node;

    LogPrinter(PrintWriter out, String node) {
        this.out = out;
        this.node = node;
    }

    @Override
    public void onStateChange(long timeNs, Kind kind, String subject, String state, String reason, int detail) {
        String noun = kind == Kind.SOFT_PVC ? "soft PVC" : kind.name().toLowerCase(Locale.ROOT);
        String cause = detail == 0 ? "" : ", " + Causes.describe(detail);
        print(Instant.ofEpochSecond(0, timeNs), noun + " " + subject + " is " + state + ": " + reason + cause);
    }

    @Override
    public void onGap(long timeNs, long lost) {
        print(
                Instant.ofEpochSecond(0, timeNs),
                "the log and the journal fell behind, and lost " + Text.count(lost, "event"));
    }

    void print(Instant time, String text) {
        out.println(Text.printable(TIME.format(time) + " " + node + ": " + text));
        out.flush();
    }
}
