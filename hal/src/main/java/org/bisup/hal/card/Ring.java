package org.bisup.hal.card;

import org.agrona.concurrent.AtomicBuffer;

/**
 * The host's end of a descriptor ring, for one thread. The host's count is kept here and never read back, and slots are
 * found from it alone, so no index from the card can lead outside the ring.
 */
final class Ring {
    /** The card's index is of another session, has gone backward, or has passed the host's. */
    static final int BAD_INDEX = -1;

    // struct bisup_ring
    static final int PRODUCER = 0;
    static final int CONSUMER = 64;
    static final int SLOTS = 128;

    private static final int FIRST_COUNT = 0xFFFF_FFF0;

    private final AtomicBuffer memory;
    private final int firstSlot;
    private final int slots;
    private final int slotLength;
    private final int hostIndex;
    private final int cardIndex;

    /** How far the host may be ahead of the card's count. */
    private final int lead;

    private int session;
    private int count;
    private int lastReady;

    private Ring(AtomicBuffer memory, int offset, int slots, int slotLength, boolean toCard) {
        this.memory = memory;
        this.slots = slots;
        this.slotLength = slotLength;
        firstSlot = offset + SLOTS;
        hostIndex = offset + (toCard ? PRODUCER : CONSUMER);
        cardIndex = offset + (toCard ? CONSUMER : PRODUCER);
        lead = toCard ? slots : 0;
    }

    static Ring toCard(AtomicBuffer memory, int offset, int slots, int slotLength) {
        return new Ring(memory, offset, slots, slotLength, true);
    }

    static Ring fromCard(AtomicBuffer memory, int offset, int slots, int slotLength) {
        return new Ring(memory, offset, slots, slotLength, false);
    }

    static int sessionOf(long word) {
        return (int) (word >>> Integer.SIZE);
    }

    void begin(int newSession) {
        session = newSession;
        count = FIRST_COUNT;
        lastReady = lead;
    }

    /** Returns how many slots the host may now fill or read, or {@link #BAD_INDEX}. */
    int ready() {
        long index = memory.getLongVolatile(cardIndex);
        int ready = (int) index + lead - count;
        if (sessionOf(index) != session || ready < lastReady || ready > slots) {
            return BAD_INDEX;
        }
        lastReady = ready;
        return ready;
    }

    /** Returns the index of the next descriptor. */
    long index() {
        return (long) session << Integer.SIZE | Integer.toUnsignedLong(count);
    }

    /** Moves past the next descriptor, which must be ready, and returns its offset. */
    int take() {
        lastReady--;
        return firstSlot + (count++ & (slots - 1)) * slotLength;
    }

    /** Hands the card every slot taken. */
    void publish() {
        memory.putLongRelease(hostIndex, index());
    }
}
