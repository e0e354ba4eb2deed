package org.bisup.cli.internal.ctl;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bisup.cli.internal.text.Failure;
import org.bisup.cli.internal.text.Text;
import org.jspecify.annotations.Nullable;

/** Prints rows as a table or a JSON array, in constant memory. */
public final class Printer {
    /** A table's columns are sized by its first rows. */
    private static final int ROWS_HELD = 1000;

    private final PrintWriter out;
    private final boolean json;
    private final List<List<String>> held = new ArrayList<>();
    private int[] widths = {};
    private long rows;
    private boolean spoke;

    public Printer(PrintWriter out, boolean json) {
        this.out = out;
        this.json = json;
    }

    void text(String text) {
        spoke = true;
        out.println(Text.printable(text));
    }

    void row(Fields row) {
        if (json) {
            out.print(rows == 0 ? "[\n" : ",\n");
            out.print(row.values.entrySet().stream()
                    .map(field -> literal(field.getKey()) + ":" + literal(field.getValue()))
                    .collect(Collectors.joining(",", "{", "}")));
        } else {
            if (rows == 0) {
                widths = new int[row.values.size()];
                hold(row.values.keySet().stream().map(key -> key.toUpperCase(Locale.ROOT)));
            }
            hold(row.values.values().stream().map(value -> value == null ? "-" : Text.printable(value.toString())));
        }
        if (++rows % ROWS_HELD == 0) {
            release();
            if (out.checkError()) {
                throw new Failure("cannot write to standard output");
            }
        }
    }

    void end() {
        release();
        if (json) {
            out.println(rows == 0 ? "[]" : "\n]");
        } else if (rows == 0 && !spoke) {
            out.println("none");
        }
        out.flush();
    }

    private void hold(Stream<String> row) {
        List<String> cells = row.toList();
        held.add(cells);
        Arrays.setAll(widths, i -> Math.max(widths[i], cells.get(i).length()));
    }

    private void release() {
        for (List<String> cells : held) {
            StringBuilder line = new StringBuilder();
            for (int i = 0; i < widths.length; i++) {
                line.append(cells.get(i))
                        .append(" ".repeat(widths[i] + 2 - cells.get(i).length()));
            }
            out.print(line.toString().stripTrailing() + "\n");
        }
        held.clear();
    }

    /** A string of JSON is one of TOML too. */
    static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)) + '"';
    }

    private static String literal(@Nullable Object value) {
        return value instanceof String text ? quote(text) : String.valueOf(value);
    }
}
