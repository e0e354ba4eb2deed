package org.bisup.config.internal;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Durations as the file spells them: {@code "200ms"}, {@code "1.5s"}, {@code "5min"}, {@code "1h"}. */
final class Durations {
    static final long MILLISECOND = 1_000_000;
    static final long SECOND = 1_000 * MILLISECOND;
    static final long MINUTE = 60 * SECOND;
    static final long HOUR = 60 * MINUTE;

    private static final Map<String, Long> UNITS = Map.of("ms", MILLISECOND, "s", SECOND, "min", MINUTE, "h", HOUR);

    /** Six digits of hours still fit a {@code long} of nanoseconds. */
    private static final Pattern FORM = Pattern.compile("(\\d{1,6}(?:\\.\\d{1,6})?) ?(ms|s|min|h)");

    private Durations() {}

    /** Returns nanoseconds, or nothing if the text is not a duration. */
    static Optional<Long> parse(String text) {
        Matcher matcher = FORM.matcher(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        BigDecimal unit = BigDecimal.valueOf(Objects.requireNonNull(UNITS.get(matcher.group(2))));
        return Optional.of(new BigDecimal(matcher.group(1)).multiply(unit).longValue());
    }

    static String format(long nanos) {
        if (nanos > MINUTE && nanos % MINUTE == 0) {
            return nanos / MINUTE + "min";
        }
        boolean seconds = nanos >= SECOND;
        return BigDecimal.valueOf(nanos, seconds ? 9 : 6).stripTrailingZeros().toPlainString() + (seconds ? "s" : "ms");
    }
}
