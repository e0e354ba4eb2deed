package org.bisup.cli.internal;

import java.io.PrintWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.bisup.cli.internal.text.Causes;
import org.bisup.cli.internal.text.Text;
import org.bisup.stack.internal.journal.EventListener;
import org.bisup.stack.internal.journal.Kind;

/**
 * Prints a line for each change of state, up to a rate for each topic. Messages are left to the journal. The printing
 * has its own thread, so a reader that stalls costs lines of the log and nothing else.
 */
final class LogPrinter implements EventListener, AutoCloseable {
    private enum Level {
        INFO,
        WARN,
        ERROR
    }

    /** What one topic has said in the current second. */
    private static final class Topic {
        int printed;
        long omitted;
    }

    static final int LINES_A_SECOND = 50;

    private static final long SECOND_NS = TimeUnit.SECONDS.toNanos(1);
    private static final int QUEUE_LINES = 4096;
    private static final long CLOSE_PATIENCE_MS = 2000;
    private static final Set<String> BAD_STATES =
            Set.of("down", "out-of-service", "unavailable", "failed", "lower-layer-down", "retries-exhausted");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern(
                    "yyyy-MM-dd'T'HH:mm:ss.SSSXXX", Locale.ROOT)
            .withZone(ZoneId.systemDefault());

    private final PrintWriter out;
    private final String node;
    private final BlockingQueue<String> lines = new ArrayBlockingQueue<>(QUEUE_LINES);
    private final AtomicLong unread = new AtomicLong();
    private final Map<String, Topic> topics = new TreeMap<>();
    private final Thread printer = new Thread(this::printUntilClosed, "bisup-log");
    private long secondStartNs;
    private long lostEvents;
    private volatile boolean closed;

    LogPrinter(PrintWriter out, String node) {
        this.out = out;
        this.node = node;
        printer.setDaemon(true);
        printer.start();
    }

    @Override
    public synchronized void onStateChange(
            long timeNs, Kind kind, String subject, String state, String reason, int detail) {
        String noun = kind == Kind.SOFT_PVC ? "soft PVC" : kind.name().toLowerCase(Locale.ROOT);
        // Each sort of alarm is a topic, so that ten thousand of one sort cannot hide one of another.
        String name = kind == Kind.ALARM ? subject.split(" ", 2)[0] + " alarm" : noun;
        endSecond(timeNs);
        Topic topic = topics.computeIfAbsent(name, unused -> new Topic());
        if (topic.printed == LINES_A_SECOND) {
            topic.omitted++;
            return;
        }
        topic.printed++;
        String cause = detail == 0 ? "" : ", " + Causes.describe(detail);
        add(timeNs, level(kind, state, detail), noun + " " + subject + " is " + state + ": " + reason + cause);
    }

    @Override
    public synchronized void onGap(long timeNs, long lost) {
        endSecond(timeNs);
        lostEvents += lost;
    }

    /** Prints a line about the node itself, after all that has been said so far. */
    synchronized void print(Instant time, String text) {
        summarise(nanos(time));
        add(nanos(time), Level.INFO, text);
    }

    synchronized void warn(Instant time, String text) {
        add(nanos(time), Level.WARN, text);
    }

    /** Prints what is waiting, unless the reader has stalled. */
    @Override
    public void close() {
        summarise(nanos(Instant.now()));
        closed = true;
        try {
            printer.join(CLOSE_PATIENCE_MS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static Level level(Kind kind, String state, int cause) {
        if (kind == Kind.ALARM) {
            return state.equals("raised") ? Level.ERROR : Level.INFO;
        }
        return cause != 0 || BAD_STATES.contains(state) ? Level.WARN : Level.INFO;
    }

    private synchronized void endSecond(long timeNs) {
        if (Math.abs(timeNs - secondStartNs) >= SECOND_NS) {
            summarise(timeNs);
        }
    }

    private synchronized void summarise(long timeNs) {
        topics.forEach((name, topic) -> {
            if (topic.omitted > 0) {
                add(timeNs, Level.WARN, "log omits " + Text.count(topic.omitted, "more " + name + " change"));
            }
        });
        if (lostEvents > 0) {
            add(timeNs, Level.WARN, "journal fell behind, and lost " + Text.count(lostEvents, "event"));
        }
        topics.clear();
        lostEvents = 0;
        secondStartNs = timeNs;
    }

    private synchronized boolean owesSummary() {
        return lostEvents > 0 || topics.values().stream().anyMatch(topic -> topic.omitted > 0);
    }

    private void add(long timeNs, Level level, String text) {
        if (!lines.offer(line(Instant.ofEpochSecond(0, timeNs), level, text))) {
            unread.incrementAndGet();
        }
    }

    private String line(Instant time, Level level, String text) {
        return Text.printable(TIME.format(time) + " " + level + " " + node + ": " + text);
    }

    private void printUntilClosed() {
        List<String> batch = new ArrayList<>();
        try {
            while (!closed || !lines.isEmpty()) {
                String first = lines.poll(100, TimeUnit.MILLISECONDS);
                if (first != null) {
                    out.println(first);
                    lines.drainTo(batch);
                    batch.forEach(out::println);
                    batch.clear();
                } else if (owesSummary()) {
                    endSecond(nanos(Instant.now()));
                }
                long lost = unread.getAndSet(0);
                if (lost > 0) {
                    out.println(
                            line(Instant.now(), Level.WARN, "log was not read, and lost " + Text.count(lost, "line")));
                }
                out.flush();
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private static long nanos(Instant time) {
        return time.getEpochSecond() * SECOND_NS + time.getNano();
    }
}
