package org.bisup.config.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/** The ports, peers or accesses of a file, by the key that other sections refer to them with. */
final class Directory<T> {
    private final String key;
    private final Kind<String> kind;
    private final String heading;
    private final Map<String, T> entries = new LinkedHashMap<>();
    private final Map<String, Integer> claims = new HashMap<>();
    private int count;

    Directory(String heading, String key, Kind<String> kind) {
        this.heading = heading;
        this.key = key;
        this.kind = kind;
    }

    /** Reads the key that names a section, which must be unique. */
    String readName(Section section) {
        String name = section.required(key, kind).orElse("");
        section.claim(key, "the " + key + " " + Words.quote(name), claims);
        return name;
    }

    /** Returns the index that the next entry will have. */
    int nextIndex() {
        return count;
    }

    void add(String name, T entry) {
        count++;
        if (!name.isEmpty()) {
            entries.putIfAbsent(name, entry);
        }
    }

    /** Returns the kind of a value that names an entry. An entry with a bad name may be the one that was meant. */
    Kind<T> reference() {
        return new Kind<>(
                () -> "the " + key + " of " + heading
                        + (entries.isEmpty() ? ", and there is none" : ": " + Kind.quoted(entries)),
                value -> Optional.ofNullable(entries.get(value)),
                value -> entries.size() < count && value instanceof String);
    }
}
