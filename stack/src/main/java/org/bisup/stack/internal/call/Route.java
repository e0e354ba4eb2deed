package org.bisup.stack.internal.call;

import java.util.List;

/** The outlets for a range of numbers, first choice first. */
public final class Route {
    final Outlet[] outlets;

    /** Whether the number is one of this node's own. */
    final boolean local;

    Route(List<Outlet> outlets, boolean local) {
        this.outlets = outlets.toArray(Outlet[]::new);
        this.local = local;
    }

    /** Returns whether every outlet is down. */
    public boolean isDown(boolean wholePath) {
        for (Outlet outlet : outlets) {
            if (!outlet.isDown(wholePath)) {
                return false;
            }
        }
        return true;
    }
}
