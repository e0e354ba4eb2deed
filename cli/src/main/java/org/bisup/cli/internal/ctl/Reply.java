package org.bisup.cli.internal.ctl;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The node's answer: lines of JSON that each hold a row or a text, and then one that holds the end or an error. */
final class Reply {
    static final String ROW = "row";
    static final String TEXT = "text";
    static final String ERROR = "error";
    static final String END = "end";

    private final JsonGenerator json;

    Reply(OutputStream out) throws IOException {
        json = new JsonFactory().setRootValueSeparator("").createGenerator(out);
    }

    void row(Fields row) {
        line(ROW, row.values);
    }

    void text(String text) {
        line(TEXT, text);
    }

    /** Ends the answer, with an error unless that is null. */
    void end(@Nullable String error) throws IOException {
        line(error == null ? END : ERROR, error);
        json.flush();
    }

    private void line(String kind, @Nullable Object value) {
        try {
            write(Collections.singletonMap(kind, value));
            json.writeRaw('\n');
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private void write(@Nullable Object value) throws IOException {
        if (value instanceof Map<?, ?> fields) {
            json.writeStartObject();
            for (Map.Entry<?, ?> field : fields.entrySet()) {
                json.writeFieldName(String.valueOf(field.getKey()));
                write(field.getValue());
            }
            json.writeEndObject();
        } else {
            json.writeObject(value);
        }
    }
}
