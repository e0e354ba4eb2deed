package org.bisup.stack.internal.softpvc;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** A queue of soft PVCs that any of them can leave at once. Each is in one lane at most. */
final class Lane {
    /** The attempts from this lane that still count toward pacing. */
    int underWay;

    private @Nullable SoftPvc first;

    boolean isEmpty() {
        return first == null;
    }

    void add(SoftPvc pvc) {
        leave(pvc);
        pvc.lane = this;
        if (first == null) {
            first = pvc;
        } else {
            pvc.behind = first;
            pvc.ahead = first.ahead;
            pvc.ahead.behind = pvc;
            first.ahead = pvc;
        }
    }

    SoftPvc take() {
        SoftPvc pvc = requireNonNull(first);
        leave(pvc);
        return pvc;
    }

    static void leave(SoftPvc pvc) {
        Lane lane = pvc.lane;
        if (lane != null && lane.first == pvc) {
            lane.first = pvc.behind == pvc ? null : pvc.behind;
        }
        pvc.ahead.behind = pvc.behind;
        pvc.behind.ahead = pvc.ahead;
        pvc.ahead = pvc;
        pvc.behind = pvc;
        pvc.lane = null;
    }
}
