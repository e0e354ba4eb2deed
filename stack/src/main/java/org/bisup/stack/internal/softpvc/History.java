package org.bisup.stack.internal.softpvc;

import org.bisup.config.internal.SoftPvcSpec;

/**
 * What a soft PVC must remember across a restart of its node.
 *
 * @param established whether it has ever been connected, which chooses the column of Table II.1/Q.2767.1
 * @param farVpci what the called end assigned to a soft PVC that asked for any, or -1
 * @param farVci likewise; -1 for a path
 */
public record History(boolean established, int farVpci, int farVci) {
    public static final History NONE = new History(false, SoftPvcSpec.ABSENT, SoftPvcSpec.ABSENT);

    private static final int BITS = 17;
    private static final int MASK = (1 << BITS) - 1;

    /** One word, so that the signalling thread can publish it whole. */
    static long pack(boolean established, int farVpci, int farVci) {
        return (established ? 1L : 0L) << (2 * BITS) | (long) (farVpci + 1) << BITS | (farVci + 1);
    }

    static History unpack(long word) {
        return new History(word >>> (2 * BITS) != 0, ((int) (word >>> BITS) & MASK) - 1, ((int) word & MASK) - 1);
    }
}
