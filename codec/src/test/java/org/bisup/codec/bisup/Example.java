package org.bisup.codec.bisup;

import static org.bisup.codec.bisup.Fixtures.buffer;
import static org.bisup.codec.bisup.Fixtures.rows;

import java.util.List;
import java.util.stream.Stream;
import org.bisup.codec.internal.table.ParameterTable;

/** A line of parameter-contents.txt. */
record Example(Parameter parameter, String content, String fields) {
    static List<Example> all() {
        return rows("parameter-contents.txt", " \\| ").stream()
                .map(row ->
                        new Example(Parameter.of(ParameterTable.named(row[0]).code()), row[1], row[2]))
                .toList();
    }

    static List<Example> wellFormed() {
        return all().stream().filter(example -> !example.fields.startsWith("!")).toList();
    }

    static List<Example> malformed() {
        return all().stream().filter(example -> example.fields.startsWith("!")).toList();
    }

    /** The fields with every number in decimal. */
    List<String> tokens() {
        return Stream.of(fields.split(" "))
                .map(token ->
                        token.contains("=0x") ? token.split("=")[0] + "=" + Long.decode(token.split("=")[1]) : token)
                .toList();
    }

    void setOn(Fields flyweight) {
        for (String token : tokens()) {
            if (token.equals("+")) {
                flyweight.addItem();
                continue;
            }
            Subfield subfield = parameter.subfield(token.split("=")[0]);
            String value = token.split("=")[1];
            switch (value.charAt(0)) {
                case '\'' -> flyweight.set(subfield, value.replace("'", ""));
                case '#' -> flyweight.set(subfield, buffer(value.substring(1)), 0, value.length() / 2);
                default -> flyweight.set(subfield, Integer.parseUnsignedInt(value));
            }
        }
    }
}
