package org.bisup.cli.internal.encode;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.StreamReadFeature;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import java.io.IOException;
import java.io.Reader;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads JSON values one at a time, whether they follow one another or lie in arrays. */
final class EntryReader {
    /** In characters. The JSON of the longest message has a few million. */
    private static final int MAX_MESSAGE = 8_000_000;

    private static final int MAX_VALUES = 200_000;
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(StreamReadFeature.STRICT_DUPLICATE_DETECTION)
            .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS)
            .enable(JsonReadFeature.ALLOW_YAML_COMMENTS)
            .enable(JsonReadFeature.ALLOW_TRAILING_COMMA)
            .streamReadConstraints(StreamReadConstraints.builder()
                    .maxNestingDepth(16)
                    .maxNameLength(100)
                    .maxStringLength(MAX_MESSAGE)
                    .build())
            .build();

    private final JsonParser parser;
    private int values;
    private int characters;

    EntryReader(Reader in) throws IOException {
        parser = JSON.createParser(in);
    }

    /** Returns null at the end. After an exception, whose message names the place, nothing more can be read. */
    @Nullable
    Entry next() throws IOException {
        try {
            JsonToken token = parser.nextToken();
            while (token == JsonToken.START_ARRAY || token == JsonToken.END_ARRAY) {
                token = parser.nextToken();
            }
            values = 0;
            characters = 0;
            return token == null ? null : read("");
        } catch (JsonProcessingException e) {
            // The library's advice on its own settings is of no use to the user.
            String reason = e.getOriginalMessage()
                    .replaceAll("\\[Source: .*?; line: (\\d+), column: (\\d+)]", "line $1, column $2")
                    .replaceAll(": enable `.*|, from `[^`]*`", "");
            String place = "line " + parser.currentLocation().getLineNr() + ", column "
                    + parser.currentLocation().getColumnNr();
            throw new IOException(place + ": bad JSON: " + reason, e);
        }
    }

    private Entry read(String path) throws IOException {
        JsonToken kind = parser.currentToken();
        int line = parser.currentTokenLocation().getLineNr();
        characters += parser.getTextLength();
        if (++values > MAX_VALUES || characters > MAX_MESSAGE) {
            throw new JsonParseException(
                    parser, "a message has at most " + MAX_VALUES + " values and " + MAX_MESSAGE + " characters");
        }
        if (!kind.isStructStart()) {
            return new Entry(path, line, kind, parser.getText(), Map.of());
        }
        Map<String, Entry> members = new LinkedHashMap<>();
        while (!parser.nextToken().isStructEnd()) {
            if (kind == JsonToken.START_ARRAY) {
                String index = "[" + members.size() + "]";
                members.put(index, read(path + index));
            } else {
                String key = parser.currentName();
                parser.nextToken();
                members.put(key, read(path.isEmpty() ? key : path + "." + key));
            }
        }
        return new Entry(path, line, kind, "", members);
    }
}
