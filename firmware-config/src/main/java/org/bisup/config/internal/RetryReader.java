package org.bisup.config.internal;

import java.util.HashMap;
import java.util.Map;

/** Reads how soft PVCs try again. */
final class RetryReader {
    private static final Kind<Integer> COUNT = Kind.integer(0, 0xFFFF);

    private RetryReader() {}

    static RetrySpec read(Section section) {
        RetrySpec usual = RetrySpec.DEFAULT;
        long intervalNs = section.optional("retry-interval", Kind.duration(10 * Durations.MILLISECOND, Durations.HOUR))
                .map(RetryReader::wholeMilliseconds)
                .orElse(usual.intervalNs());
        long leastNs = section.has("retry-interval") && !section.sound("retry-interval") ? 0 : intervalNs;
        return new RetrySpec(
                intervalNs,
                section.optional("max-retry-interval", Kind.duration(leastNs, RetrySpec.BACK_OFF * Durations.HOUR))
                        .map(RetryReader::wholeMilliseconds)
                        .orElse(RetrySpec.BACK_OFF * intervalNs),
                section.optional("retry-limit", COUNT).orElse(usual.limit()),
                section.optional("alarm-threshold", COUNT).orElse(usual.alarmThreshold()),
                section.optional("reassign-after", COUNT).orElse(usual.reassignAfter()),
                causes(section));
    }

    /** Reads {@code retry-causes}, of a soft PVC or of the node. */
    static Map<Integer, RetrySpec.When> causes(Section owner) {
        Section section = owner.table("retry-causes");
        Map<Integer, RetrySpec.When> causes = new HashMap<>();
        for (RetrySpec.When when : RetrySpec.When.values()) {
            for (int cause : section.list(Words.of(when), Kind.integer(1, 127))) {
                RetrySpec.When earlier = causes.putIfAbsent(cause, when);
                if (earlier != null) {
                    section.reject(Words.of(when), "cause " + cause + " is already in " + Words.of(earlier));
                }
            }
        }
        return Map.copyOf(causes);
    }

    private static long wholeMilliseconds(long nanos) {
        return nanos - nanos % Durations.MILLISECOND;
    }
}
