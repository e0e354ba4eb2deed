package org.bisup.config.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/**
 * One table of the file. The keys that a reader asks for are the keys allowed, so a new key is one call.
 *
 * <p>A bad value is reported and replaced by a stand-in, so that reading goes on. Checks that span keys first ask
 * whether those are {@link #sound}, so that one mistake gives one message.
 */
final class Section {
    private static final TomlTable EMPTY = Toml.parse("");
    private static final Kind<TomlTable> TABLE = ofType(TomlTable.class, "a table");

    private final TomlTable table;
    private final String path;
    private final int line;
    private final Problems problems;
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> unsound = new HashSet<>();
    private final Map<String, String> missing = new LinkedHashMap<>();
    private final List<Section> children = new ArrayList<>();

    /** {@code path} is what precedes a key in messages. */
    Section(TomlTable table, String path, int line, Problems problems) {
        this.table = table;
        this.path = path;
        this.line = line;
        this.problems = problems;
    }

    <T> Optional<T> optional(String key, Kind<T> kind) {
        known.add(key);
        Object value = table.get(List.of(key));
        return value == null ? Optional.empty() : convert(key, lineOf(key), value, kind);
    }

    <T> Optional<T> required(String key, Kind<T> kind) {
        if (!has(key)) {
            unsound.add(key);
            missing.put(key, kind.allowed().get());
        }
        return optional(key, kind);
    }

    /** Reads an array, which may be left out. */
    <T> List<T> list(String key, Kind<T> kind) {
        List<T> values = new ArrayList<>();
        optional(key, arrayOf(kind)).ifPresent(array -> {
            for (int i = 0; i < array.size(); i++) {
                convert(key, lineOf(array.inputPositionOf(i)), array.get(i), kind)
                        .ifPresent(values::add);
            }
        });
        return List.copyOf(values);
    }

    /** Demands that an array be there and not empty. Call it before reading the array. */
    void requireSome(String key, String what) {
        if (!has(key)) {
            missing.put(key, "a list of at least one " + what);
        } else if (table.get(List.of(key)) instanceof TomlArray array && array.isEmpty()) {
            reject(key, "expected at least one " + what + ", found an empty list");
        }
    }

    /** Reads a table, which is empty if left out. */
    Section table(String key) {
        return child(key, lineOf(key), optional(key, TABLE).orElse(null));
    }

    Section requiredTable(String key) {
        return child(key, lineOf(key), required(key, TABLE).orElse(null));
    }

    /** Reads an array of tables, which may be left out. */
    List<Section> tables(String key) {
        List<Section> sections = new ArrayList<>();
        String form = path.isEmpty() ? "tables headed [[" + key + "]]" : "a list of tables, [{ ... }]";
        optional(key, ofType(TomlArray.class, form)).ifPresent(array -> {
            for (int i = 0; i < array.size(); i++) {
                int at = lineOf(array.inputPositionOf(i));
                convert(key, at, array.get(i), TABLE).ifPresent(element -> sections.add(child(key, at, element)));
            }
        });
        return sections;
    }

    boolean has(String key) {
        return table.contains(List.of(key));
    }

    /** Returns whether no mistake has been found in any of these keys, which have been read. */
    boolean sound(String... keys) {
        return Stream.of(keys).noneMatch(key -> unsound.contains(key) || isMisspelt(key));
    }

    void reject(String key, String why) {
        unsound.add(key);
        report(lineOf(key), key, why);
    }

    /** Rejects a sound key if another has already claimed {@code what}, which reads like "VPCI 3". */
    void claim(String key, String what, Map<String, Integer> claims) {
        Integer earlier = sound(key) ? claims.putIfAbsent(what, lineOf(key)) : null;
        if (earlier != null) {
            reject(key, what + " is already used on line " + earlier + "; each must be different");
        }
    }

    /** Allows the keys that nobody reads. */
    void ignoreTheRest() {
        known.addAll(table.keySet());
    }

    /** Reports the unknown and missing keys, here and in every table read from here. */
    void finish() {
        for (String key : table.keySet()) {
            if (!known.contains(key)) {
                Optional<String> meant = meant(key);
                meant.ifPresent(missing::remove);
                String hint = meant.map(k -> "did you mean " + k + "?").orElse("expected " + Words.either(known));
                report(lineOf(key), Words.shorten(key), "unknown key; " + hint);
            }
        }
        missing.forEach((key, allowed) -> report(line, key, "missing; expected " + allowed));
        children.forEach(Section::finish);
    }

    int lineOf(String key) {
        return lineOf(table.inputPositionOf(List.of(key)));
    }

    private boolean isMisspelt(String key) {
        return !has(key)
                && table.keySet().stream()
                        .anyMatch(
                                typed -> !known.contains(typed) && meant(typed).equals(Optional.of(key)));
    }

    private Optional<String> meant(String unknownKey) {
        return Words.nearest(unknownKey, known.stream().filter(key -> !has(key)).toList());
    }

    private int lineOf(@Nullable TomlPosition position) {
        return position == null ? line : position.line();
    }

    /** A table that is not there is never finished, so its keys are not reported missing one by one. */
    private Section child(String key, int at, @Nullable TomlTable content) {
        Section child = new Section(content == null ? EMPTY : content, path + key + ".", at, problems);
        if (content != null) {
            children.add(child);
        }
        return child;
    }

    private <T> Optional<T> convert(String key, int at, Object value, Kind<T> kind) {
        Optional<T> converted = kind.read().apply(value);
        if (converted.isEmpty()) {
            unsound.add(key);
            if (!kind.excused().test(value)) {
                report(at, key, "expected " + kind.allowed().get() + ", found " + describe(value));
            }
        }
        return converted;
    }

    private void report(int at, String key, String message) {
        problems.add(at, path + key + ": " + message);
    }

    private static String describe(Object value) {
        if (value instanceof String text) {
            return Words.quote(text);
        }
        if (value instanceof TomlTable) {
            return "a table";
        }
        return value instanceof TomlArray ? "a list" : value.toString();
    }

    private static Kind<TomlArray> arrayOf(Kind<?> element) {
        return new Kind<>(
                () -> "a list in [ ], each item " + element.allowed().get(),
                ofType(TomlArray.class, "a list").read());
    }

    private static <T> Kind<T> ofType(Class<T> type, String allowed) {
        return new Kind<>(
                () -> allowed,
                value -> Optional.of(value).filter(type::isInstance).map(type::cast));
    }
}
