package org.bisup.config.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.bisup.config.ConfigException;

/** The mistakes found in one file. */
final class Problems {
    /** The line of a problem with the file as a whole. */
    static final int NO_LINE = 0;

    /** Control characters, and those that show as nothing or pass for a space. */
    private static final Pattern UNPRINTABLE = Pattern.compile("[\\p{C}\\p{Z}&&[^ ]]");

    private record Problem(int line, String text) {}

    private final String source;
    private final List<Problem> found = new ArrayList<>();

    Problems(String source) {
        this.source = source;
    }

    void add(int line, String message) {
        String text = source + (line == NO_LINE ? "" : ":" + line) + ": " + message;
        found.add(new Problem(line, UNPRINTABLE.matcher(text).replaceAll(match -> escape(match.group()))));
    }

    /** Adds a problem that ends the reading, and returns the exception to throw. */
    ConfigException fatal(int line, String message) {
        add(line, message);
        return exception();
    }

    void throwIfAny() {
        if (!found.isEmpty()) {
            throw exception();
        }
    }

    private ConfigException exception() {
        return new ConfigException(found.stream()
                .sorted(Comparator.comparingInt(Problem::line))
                .map(Problem::text)
                .toList());
    }

    private static String escape(String character) {
        return Matcher.quoteReplacement(String.format(Locale.ROOT, "\\u%04X", character.codePointAt(0)));
    }
}
