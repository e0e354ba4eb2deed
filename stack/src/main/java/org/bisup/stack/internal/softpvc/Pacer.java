package org.bisup.stack.internal.softpvc;

import java.util.Arrays;
import org.bisup.config.internal.SoftPvcSpec;
import org.jspecify.annotations.Nullable;

/**
 * Chooses which soft PVC is set up next, so that a mass re-route does not swamp the neighbours. First attempts go in
 * order of priority. Those that have failed share one lane, in order of arrival, and so can starve nobody.
 */
final class Pacer {
    /** Set-ups that may await their answer at once. */
    private static final int WINDOW = 128;

    private static final int TURNS_PER_REPEAT = 4;
    private static final int WOKEN_PER_CYCLE = 1024;

    private final Lane[] byPriority = new Lane[SoftPvcSpec.LOWEST_PRIORITY + 1];
    private final Lane repeats = new Lane();
    private final Lane parked = new Lane();
    private boolean waking;
    private int underWay;
    private int turn;

    Pacer() {
        Arrays.setAll(byPriority, level -> new Lane());
    }

    void queue(SoftPvc pvc) {
        int priority = pvc.spec().priority();
        Lane fresh = byPriority[priority == SoftPvcSpec.ABSENT ? SoftPvcSpec.LOWEST_PRIORITY : priority - 1];
        (pvc.retryFailures == 0 ? fresh : repeats).add(pvc);
    }

    /** Moves a soft PVC that awaits a first attempt to the lane of its present priority. */
    void reprioritise(SoftPvc pvc) {
        if (pvc.lane != null && pvc.lane != parked && pvc.lane != repeats) {
            queue(pvc);
        }
    }

    /** Keeps a soft PVC until the next {@link #wake}. */
    void park(SoftPvc pvc) {
        parked.add(pvc);
    }

    void wake() {
        waking = true;
    }

    /** Queues some of those that have been woken, and returns how many. */
    int poll() {
        int woken = 0;
        for (; waking && woken < WOKEN_PER_CYCLE && !parked.isEmpty(); woken++) {
            queue(parked.take());
        }
        waking &= !parked.isEmpty();
        return woken;
    }

    /** Returns the soft PVC whose turn it is, which counts until {@link #done}; or null. */
    @Nullable
    SoftPvc next() {
        // One of higher priority may be among those still to be woken.
        if (waking || underWay == WINDOW) {
            return null;
        }
        Lane lane = firstFresh();
        if (!repeats.isEmpty() && repeats.underWay < WINDOW / 2 && (lane == null || turn % TURNS_PER_REPEAT == 0)) {
            lane = repeats;
        }
        if (lane == null) {
            return null;
        }
        turn++;
        underWay++;
        lane.underWay++;
        SoftPvc pvc = lane.take();
        pvc.counted = lane;
        return pvc;
    }

    void done(SoftPvc pvc) {
        if (pvc.counted != null) {
            pvc.counted.underWay--;
            pvc.counted = null;
            underWay--;
        }
    }

    private @Nullable Lane firstFresh() {
        for (Lane lane : byPriority) {
            if (!lane.isEmpty()) {
                return lane;
            }
        }
        return null;
    }
}
