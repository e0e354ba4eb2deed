package org.bisup.config.internal;

import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.UnknownHostException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A kind of value.
 *
 * @param allowed completes "expected ..." in a message
 * @param read converts a TOML value, or gives nothing if it is not allowed
 * @param excused tests whether a bad value only follows from a mistake that is reported elsewhere
 */
record Kind<T>(Supplier<String> allowed, Function<Object, Optional<T>> read, Predicate<Object> excused) {
    static final Kind<String> NAME = matching(
            "[\\p{L}\\p{N}][\\p{L}\\p{M}\\p{N}._-]{0,63}",
            "a quoted name of up to 64 letters, digits, '.', '_' and '-' that starts with a letter or digit");
    static final Kind<String> NUMBER = matching("\\d{1,15}", "1 to 15 digits in quotes");
    static final Kind<String> PREFIX = matching("\\d{0,15}", "up to 15 digits in quotes");
    /** Without its dots, and in lower case. */
    static final Kind<String> AESA_PREFIX = text(
            () -> "up to 40 hex digits in quotes, which dots may separate",
            text -> Optional.of(text.replace(".", "").toLowerCase(Locale.ROOT))
                    .filter(hex -> hex.matches("[0-9a-f]{0,40}")));

    static final Kind<String> AESA =
            AESA_PREFIX.where(hex -> hex.length() == 40, "40 hex digits in quotes, which dots may separate");
    static final Kind<Integer> POINT_CODE =
            new Kind<>(() -> "an integer from 0 to 16_383, or 3-8-3 from \"0-0-0\" to \"7-255-7\"", Kind::pointCode);
    static final Kind<Boolean> BOOLEAN = new Kind<>(
            () -> "true or false", value -> value instanceof Boolean flag ? Optional.of(flag) : Optional.empty());
    static final Kind<Integer> VPCI = integer(0, 0xFFFF);

    /** VCIs below 32 are reserved for signalling and management. */
    static final int MIN_USER_VCI = 32;

    static final int MAX_VCI = 0xFFFF;
    static final Kind<Integer> USER_VCI = integer(MIN_USER_VCI, MAX_VCI);

    /** A cell rate is signalled in three octets. */
    static final int MAX_CELL_RATE = 0xFF_FFFF;

    static final Kind<Integer> CELL_RATE = integer(1, MAX_CELL_RATE);
    static final Kind<Path> DIRECTORY = text(() -> "a folder's path in quotes", Kind::path);
    static final Kind<Path> FILE = text(() -> "a file's path in quotes", Kind::path);
    static final Kind<InetSocketAddress> ADDRESS =
            text(() -> "an IP address and a port, such as \"127.0.0.1:7100\" or \"[::1]:7100\"", Kind::address);

    /** Literals only, so that reading a file never waits for a name server. */
    private static final Pattern HOST_AND_PORT = Pattern.compile(
            "(localhost|(?:(?:25[0-5]|2[0-4]\\d|1\\d\\d|[1-9]?\\d)(?:\\.(?=\\d)|(?=:))){4}|\\[[\\p{XDigit}.]*:[\\w:.%-]+])"
                    + ":([1-9]\\d{0,4})");

    Kind(Supplier<String> allowed, Function<Object, Optional<T>> read) {
        this(allowed, read, value -> false);
    }

    static Kind<Integer> integer(int min, int max) {
        return new Kind<>(
                () -> "an integer from " + grouped(min) + " to " + grouped(max),
                value -> value instanceof Long number && number >= min && number <= max
                        ? Optional.of(number.intValue())
                        : Optional.empty());
    }

    /** In nanoseconds. */
    static Kind<Long> duration(long minNs, long maxNs) {
        return text(
                () -> "a duration from \"" + Durations.format(minNs) + "\" to \"" + Durations.format(maxNs) + '"',
                text -> Durations.parse(text).filter(nanos -> nanos >= minNs && nanos <= maxNs));
    }

    static <E extends Enum<E>> Kind<E> choice(Class<E> type) {
        Map<String, E> choices = new LinkedHashMap<>();
        for (E constant : type.getEnumConstants()) {
            choices.put(Words.of(constant), constant);
        }
        return text(() -> quoted(choices), text -> Optional.ofNullable(choices.get(text)));
    }

    /** Narrows this kind. */
    Kind<T> where(Predicate<T> test, String description) {
        return new Kind<>(() -> description, value -> read.apply(value).filter(test));
    }

    /** Writes a number as TOML may: 65_535. */
    static String grouped(long number) {
        return number < 10_000
                ? Long.toString(number)
                : String.format(Locale.ROOT, "%,d", number).replace(',', '_');
    }

    static String quoted(Map<String, ?> choices) {
        List<String> words = choices.keySet().stream().map(Words::quote).toList();
        return Words.either(words);
    }

    private static <T> Kind<T> text(Supplier<String> allowed, Function<String, Optional<T>> read) {
        return new Kind<>(allowed, value -> value instanceof String text ? read.apply(text) : Optional.empty());
    }

    private static Kind<String> matching(String regex, String allowed) {
        Predicate<String> matches = Pattern.compile(regex).asMatchPredicate();
        return text(() -> allowed, text -> Optional.of(text).filter(matches));
    }

    /** Q.708: three bits of zone, eight of area and three of signalling point. */
    private static Optional<Integer> pointCode(Object value) {
        if (!(value instanceof String text)) {
            return integer(0, 0x3FFF).read().apply(value);
        }
        Matcher parts = Pattern.compile("([0-7])-(\\d{1,3})-([0-7])").matcher(text);
        if (!parts.matches() || Integer.parseInt(parts.group(2)) > 0xFF) {
            return Optional.empty();
        }
        return Optional.of(Integer.parseInt(parts.group(1)) << 11
                | Integer.parseInt(parts.group(2)) << 3
                | Integer.parseInt(parts.group(3)));
    }

    private static Optional<Path> path(String text) {
        try {
            boolean usable = !text.isBlank() && text.chars().noneMatch(Character::isISOControl);
            return usable ? Optional.of(Path.of(text)) : Optional.empty();
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static Optional<InetSocketAddress> address(String text) {
        Matcher matcher = HOST_AND_PORT.matcher(text);
        if (!matcher.matches()) {
            return Optional.empty();
        }
        try {
            InetAddress host = InetAddress.getAllByName(matcher.group(1).replace("localhost", "127.0.0.1"))[0];
            return Optional.of(new InetSocketAddress(host, Integer.parseInt(matcher.group(2))));
        } catch (UnknownHostException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
