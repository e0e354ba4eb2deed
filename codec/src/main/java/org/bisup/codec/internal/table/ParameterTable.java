package org.bisup.codec.internal.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The 111 parameters of Table 2/Q.2763. */
public final class ParameterTable {
    /** In the order of clause 7. */
    public static final List<ParameterRow> ROWS = Stream.of(
                    ConnectionRows.ROWS,
                    NumberRows.ROWS,
                    CarriedRows.ROWS,
                    IndicatorRows.ROWS,
                    ServiceRows.ROWS,
                    CauseRows.ROWS)
            .flatMap(List::stream)
            .sorted(Comparator.comparingInt(ParameterRow::clause))
            .toList();

    private static final @Nullable ParameterRow[] BY_CODE = new ParameterRow[256];
    private static final Map<String, ParameterRow> BY_NAME = new HashMap<>();

    static {
        for (ParameterRow entry : ROWS) {
            BY_CODE[entry.code()] = entry;
            BY_NAME.put(entry.name(), entry);
        }
    }

    private ParameterTable() {}

    /** The row with this name code of 1999, from 0 to 255. */
    public static @Nullable ParameterRow of(int code) {
        return BY_CODE[code];
    }

    public static @Nullable ParameterRow named(String name) {
        return BY_NAME.get(name);
    }

    static @Nullable String nameOf(int code) {
        ParameterRow entry = of(code);
        return entry == null ? null : entry.name();
    }
}
