package org.bisup.cli.internal.ctl;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.bisup.cli.internal.text.Failure;
import org.jspecify.annotations.Nullable;

/** One row of a view: strings, numbers, booleans and nulls, by their JSON keys. */
final class Fields {
    final Map<String, @Nullable Object> values = new LinkedHashMap<>();

    Fields with(String key, @Nullable Object value) {
        values.put(key, value instanceof Enum<?> constant ? word(constant) : value);
        return this;
    }

    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tests conditions of the forms KEY=VALUE and KEY!=VALUE. A value that ends in * is a prefix. */
    boolean meets(List<String> conditions) {
        return conditions.stream().allMatch(this::meets);
    }

    private boolean meets(String condition) {
        int equals = condition.indexOf('=');
        boolean negated = equals > 0 && condition.charAt(equals - 1) == '!';
        String key = condition.substring(0, Math.max(0, negated ? equals - 1 : equals));
        if (!values.containsKey(key)) {
            throw new Failure("--where " + condition + ": expected KEY=VALUE or KEY!=VALUE, with one of the keys "
                    + String.join(", ", values.keySet()));
        }
        String wanted = condition.substring(equals + 1);
        String value = String.valueOf(values.get(key));
        boolean same = wanted.endsWith("*")
                ? value.startsWith(wanted.substring(0, wanted.length() - 1))
                : value.equals(wanted);
        return same != negated;
    }
}
