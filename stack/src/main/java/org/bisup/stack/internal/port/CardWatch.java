package org.bisup.stack.internal.port;

import java.util.concurrent.TimeUnit;
import org.bisup.hal.card.Card;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Timeout;

/** Turns a card's faults into an alarm and counters, on the signalling thread. */
public final class CardWatch extends Timeout {
    /** Well within the time that a faulty card is held down, so that each fault's reason is seen. */
    private static final long INTERVAL_NS = TimeUnit.MILLISECONDS.toNanos(100);

    private final Context context;
    private final Card card;
    private final Alarm alarm;

    private CardWatch(Context context, Card card) {
        this.context = context;
        this.card = card;
        alarm = context.alarm("card");
    }

    /** Call this before the node's threads start. */
    public static void start(Context context, Card card, long nowNs) {
        context.timers.start(new CardWatch(context, card), INTERVAL_NS, nowNs);
    }

    @Override
    protected void onTimeout(long nowNs) {
        catchUp(Counter.CARD_BAD_DESCRIPTORS, card.badDescriptors());
        if (catchUp(Counter.CARD_FAULTS, card.faults())) {
            alarm.raise(card.lastFault(), nowNs);
        } else if (card.isInService()) {
            alarm.clear(nowNs);
        }
        context.timers.start(this, INTERVAL_NS, nowNs);
    }

    /** Returns whether the counter was behind. */
    private boolean catchUp(Counter counter, long total) {
        long more = total - context.counters.get(counter);
        context.counters.add(counter, more);
        return more > 0;
    }
}
