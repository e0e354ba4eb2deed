package org.bisup.stack.internal.maintenance;

import java.util.ArrayDeque;
import org.bisup.stack.internal.path.Occupant;
import org.bisup.stack.internal.path.Occupants;

/** Releases the occupants of one list, a few in each duty cycle, so that the links are served meanwhile. */
class Sweep {
    private final Occupants occupants;
    private final ArrayDeque<Sweep> running;
    private boolean sweeping;
    private boolean reset;

    /** Makes a sweep that joins {@code running} while it has work. */
    Sweep(Occupants occupants, ArrayDeque<Sweep> running) {
        this.occupants = occupants;
        this.running = running;
    }

    /**
     * Starts, or starts again.
     *
     * @param reset whether the far end forgets the occupants too, and so need not be told
     */
    final void sweep(boolean reset, long nowNs) {
        this.reset = reset;
        occupants.rewind();
        if (sweeping) {
            return;
        }
        if (occupants.peek() == null) {
            onSwept(nowNs);
        } else {
            sweeping = true;
            running.addLast(this);
        }
    }

    final boolean isSweeping() {
        return sweeping;
    }

    /** Releases up to {@code limit} occupants, pausing for a congested link, and returns how many. */
    final int run(int limit, long nowNs) {
        for (int done = 0; ; done++) {
            Occupant occupant = occupants.peek();
            if (occupant == null) {
                sweeping = false;
                onSwept(nowNs);
                return done;
            }
            if (done == limit || occupant.isReleaseCongested()) {
                running.addLast(this);
                return done;
            }
            occupants.advance();
            if (reset) {
                occupant.onReset(nowNs);
            } else {
                occupant.onPathFailure(nowNs);
            }
        }
    }

    void onSwept(long nowNs) {}
}
