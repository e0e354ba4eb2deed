package org.bisup.stack.internal.mtp3;

/**
 * Decides whether to wait longer for an acknowledgement. SSCOP has no priority, so on a busy link a management message
 * queues behind user messages at either end, and giving up on it would lose or reorder them.
 */
final class Patience {
    private static final int MAX_EXTENSIONS = 15;

    /** So many messages within one run of the timer make a link busy. */
    private static final int BUSY_MESSAGES = 64;

    private int extensions;
    private int carried;

    /** The message has been given to {@code link}, which will also bring the answer. */
    void begin(SignallingLink link) {
        extensions = 0;
        carried = link.carried - link.level2.buffered();
    }

    /** The timer has expired. Returns whether it should run again. */
    boolean lasts(SignallingLink link) {
        boolean busy = link.isCongested() || link.carried - carried >= BUSY_MESSAGES;
        // What is still queued has yet to be carried, so it counts in the next run too.
        carried = link.carried - link.level2.buffered();
        return busy && extensions++ < MAX_EXTENSIONS;
    }
}
