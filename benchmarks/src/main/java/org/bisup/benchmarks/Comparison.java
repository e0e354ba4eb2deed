package org.bisup.benchmarks;

import org.jspecify.annotations.Nullable;

/**
 * Our time and the baseline's.
 *
 * @param baseline null if the peer that gives it is not installed
 * @param note what lies behind the figures, or how to install the peer
 */
record Comparison(double ours, @Nullable Double baseline, String note) {
    @Nullable
    Double ratio() {
        return baseline == null ? null : ours / baseline;
    }
}
