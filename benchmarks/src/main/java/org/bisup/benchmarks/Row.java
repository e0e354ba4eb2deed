package org.bisup.benchmarks;

import java.util.concurrent.Callable;

/**
 * One comparison.
 *
 * @param unit the unit of both times
 * @param target the highest ratio of our time to the baseline's that meets the target
 */
record Row(String name, String unit, double target, Callable<Comparison> measure) {}
