package org.bisup.stack.internal.congestion;

/** Turns one measure of load into a congestion level, with hysteresis. */
final class Gauge {
    private final int firstOnset;
    private final int secondOnset;
    private final int margin;
    private int level;

    /** A level begins at its onset, and ends once the measure is more than {@code margin} below that. */
    Gauge(int firstOnset, int secondOnset, int margin) {
        this.firstOnset = firstOnset;
        this.secondOnset = secondOnset;
        this.margin = margin;
    }

    int level() {
        return level;
    }

    int measure(int value) {
        if (value >= secondOnset - (level == 2 ? margin : 0)) {
            level = 2;
        } else {
            level = value >= firstOnset - (level > 0 ? margin : 0) ? 1 : 0;
        }
        return level;
    }
}
