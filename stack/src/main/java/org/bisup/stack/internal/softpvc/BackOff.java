package org.bisup.stack.internal.softpvc;

import java.util.SplittableRandom;
import org.bisup.config.internal.RetrySpec;

/** The values of T44b. They double up to a cap, and jitter parts the soft PVCs that failed together. */
final class BackOff {
    /** Enough to take the least interval past the greatest cap, and too few to overflow. */
    private static final int MAX_DOUBLINGS = 21;

    private final SplittableRandom random;

    BackOff(int seed) {
        random = new SplittableRandom(seed);
    }

    /** Returns the wait that follows {@code waits} earlier ones: never under the interval, nor over the cap. */
    long nanos(RetrySpec retry, int waits) {
        long longestNs = Math.min(retry.intervalNs() << Math.min(waits, MAX_DOUBLINGS), retry.maxIntervalNs());
        long shortestNs = Math.max(retry.intervalNs(), longestNs - longestNs / 4);
        return random.nextLong(shortestNs, longestNs + 1);
    }
}
