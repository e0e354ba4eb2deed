package org.bisup.stack.internal.call;

import java.util.List;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.cause.Cause;
import org.jspecify.annotations.Nullable;

/** Digit analysis. One of the node's own numbers matches whole; otherwise the longest prefix wins. */
public final class RoutingTable {
    private static final class Branch {
        final @Nullable Branch[] digits = new Branch[16];

        @Nullable
        Route prefix;

        @Nullable
        Route number;

        boolean leadsToPrefix;
        boolean leadsToNumber;
    }

    private final Branch root = new Branch();
    private Cause refusal = Cause.NO_ROUTE_TO_DESTINATION;

    public void addPrefix(String prefix, List<Outlet> outlets) {
        branch(prefix, false).prefix = new Route(outlets, false);
    }

    public void addOwnNumber(String number, Outlet access) {
        branch(number, true).number = new Route(List.of(access), true);
    }

    /** Returns the route for a called number, or null with the cause in {@link #refusal}. */
    public @Nullable Route find(PartyNumber called) {
        int count = called.digitCount();
        if (count > 0 && called.digit(count - 1) == PartyNumber.ST) {
            count--;
        }
        Branch branch = root;
        Route longest = root.prefix;
        for (int i = 0; i < count; i++) {
            Branch next = branch.digits[called.digit(i)];
            if (next == null) {
                // A number that strays where only this node's own numbers lie would have been one of them.
                boolean own = branch.leadsToNumber && !branch.leadsToPrefix;
                refusal = own ? Cause.UNALLOCATED_NUMBER : Cause.NO_ROUTE_TO_DESTINATION;
                return longest;
            }
            branch = next;
            longest = branch.prefix == null ? longest : branch.prefix;
        }
        refusal = Cause.INVALID_NUMBER_FORMAT;
        return branch.number == null ? longest : branch.number;
    }

    public Cause refusal() {
        return refusal;
    }

    private Branch branch(String digits, boolean own) {
        Branch branch = root;
        for (int i = 0; ; i++) {
            branch.leadsToNumber |= own;
            branch.leadsToPrefix |= !own;
            if (i == digits.length()) {
                return branch;
            }
            int digit = Character.digit(digits.charAt(i), 16);
            Branch next = branch.digits[digit];
            if (next == null) {
                next = new Branch();
                branch.digits[digit] = next;
            }
            branch = next;
        }
    }
}
