package org.bisup.stack.internal.call;

import org.bisup.codec.cause.Cause;
import org.jspecify.annotations.Nullable;

/** Routes by the digits of one kind of address. A whole address beats a prefix, and a longer prefix a shorter. */
final class DigitTree {
    /** A place in the tree. */
    static final class Branch {
        final @Nullable Branch[] next = new Branch[16];

        /** The route of the prefix that ends here. */
        @Nullable
        Route prefix;

        /** The route of the address that ends here. */
        @Nullable
        Route whole;

        boolean leadsToPrefix;
        boolean leadsToWhole;
        boolean hasNext;
    }

    private final Branch root = new Branch();
    private Branch at = root;
    private @Nullable Route longest;
    private boolean strayed;

    void addPrefix(String digits, Route route) {
        branch(digits, false).prefix = route;
    }

    void addWhole(String digits, Route route) {
        branch(digits, true).whole = route;
    }

    /** Begins a look-up, which {@link #step} then takes down the tree. */
    void rewind() {
        at = root;
        longest = root.prefix;
        strayed = false;
    }

    /** Returns false once further digits can change nothing. */
    boolean step(int digit) {
        Branch next = at.next[digit];
        strayed = next == null;
        if (next != null) {
            at = next;
            longest = next.prefix == null ? longest : next.prefix;
        }
        return !strayed;
    }

    /** Returns the best route for the digits so far. */
    @Nullable
    Route route() {
        return strayed || at.whole == null ? longest : at.whole;
    }

    /** Returns whether more digits could lead to another route. */
    boolean isOpen() {
        return !strayed && at.hasNext;
    }

    /** Returns the cause for digits that have no route. */
    Cause refusal() {
        if (isOpen()) {
            return Cause.INVALID_NUMBER_FORMAT;
        }
        // An address that strays where only this node's own lie would have been one of them.
        return at.leadsToWhole && !at.leadsToPrefix ? Cause.UNALLOCATED_NUMBER : Cause.NO_ROUTE_TO_DESTINATION;
    }

    private Branch branch(String digits, boolean whole) {
        Branch branch = root;
        for (int i = 0; ; i++) {
            branch.leadsToWhole |= whole;
            branch.leadsToPrefix |= !whole;
            if (i == digits.length()) {
                return branch;
            }
            int digit = Character.digit(digits.charAt(i), 16);
            Branch next = branch.next[digit];
            if (next == null) {
                next = new Branch();
                branch.next[digit] = next;
                branch.hasNext = true;
            }
            branch = next;
        }
    }
}
