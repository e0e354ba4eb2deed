package org.bisup.cli.internal.encode;

import static java.util.stream.Collectors.joining;

import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayOutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.bisup.cli.internal.decode.BisupLayer;
import org.bisup.cli.internal.text.Text;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.internal.layout.Layout;
import org.bisup.codec.internal.table.Compatibility;

/** Writes a B-ISUP message, Q.2763 clause 6. */
final class BisupWriter {
    static final List<String> KEYS = List.of("message", "code", "length", "compatibility", "parameters", "undecoded");

    private static final List<String> PARAMETER_KEYS = List.of("name", "code", "compatibility");
    private static final int MAX_CODE = 0xFF;
    private static final int NAMES_SUGGESTED = 3;

    /** For an unknown parameter: pass it on, or discard it where that is impossible. */
    private static final byte[] DISPENSABLE = {0x40, (byte) 0x83};

    private final Edition edition;

    BisupWriter(Edition edition) {
        this.edition = edition;
    }

    byte[] write(Entry message) {
        int code = messageCode(message);
        Entry parameters = message.get("parameters");
        Entry undecoded = message.get("undecoded");
        byte[] rest = undecoded == null ? new byte[0] : undecoded.octets();
        if (parameters == null && undecoded != null) {
            return Encoder.join(new byte[] {(byte) code}, rest);
        }
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(compatibility(Compatibility.MESSAGE, message, BisupLayer.usualCompatibility()));
        if (parameters != null) {
            for (Entry parameter : parameters.array()) {
                body.writeBytes(parameter(parameter));
                checkLength(message, body.size());
            }
        }
        body.writeBytes(rest);
        Entry length = message.get("length");
        int declared = length == null ? checkLength(message, body.size()) : length.number(LayoutWriter.MAX_LENGTH);
        return framed(code, declared, body.toByteArray());
    }

    private static int messageCode(Entry message) {
        Entry name = message.get("message");
        if (name == null || name.text().equals(BisupLayer.UNKNOWN)) {
            return requiredCode(message, "message");
        }
        MessageType type = Stream.of(MessageType.values())
                .filter(candidate -> candidate.name().equalsIgnoreCase(name.text())
                        || candidate.label().equalsIgnoreCase(name.text()))
                .findFirst()
                .orElseThrow(() -> name.expected(
                        Stream.of(MessageType.values()).map(Enum::name).collect(joining(", ", "one of ", ""))));
        Entry code = message.get("code");
        if (code != null && code.number(MAX_CODE) != type.code()) {
            throw code.expected(type.code() + ", the code of " + type + ", or no code");
        }
        return type.code();
    }

    private byte[] parameter(Entry object) {
        Entry name = object.get("name");
        Entry fields = object.without(PARAMETER_KEYS);
        Parameter parameter;
        int code;
        if (name == null || name.text().equals(BisupLayer.UNKNOWN)) {
            code = requiredCode(object, "name");
            parameter = name == null ? edition.parameter(code) : null;
        } else {
            parameter = named(name);
            code = parameterCode(parameter, object);
        }
        byte[] usual = parameter == null ? DISPENSABLE : BisupLayer.usualCompatibility(parameter);
        byte[] content = parameter == null ? opaque(fields) : LayoutWriter.write(BisupLayer.layout(parameter), fields);
        byte[] body = Encoder.join(compatibility(Compatibility.PARAMETER, object, usual), content);
        return framed(code, checkLength(object, body.length), body);
    }

    private static byte[] opaque(Entry fields) {
        fields.allowOnly(List.of("octets"));
        Entry octets = fields.get("octets");
        return octets == null ? new byte[0] : octets.octets();
    }

    /** A code of either edition is kept, so that JSON needs no option to give back its octets. */
    private int parameterCode(Parameter parameter, Entry object) {
        Entry given = object.get("code");
        if (given == null) {
            if (edition.code(parameter) == Edition.NO_CODE) {
                throw object.refusal(parameter.label() + " has no code among those of 1998");
            }
            return edition.code(parameter);
        }
        int code = given.number(MAX_CODE);
        if (Stream.of(Edition.values()).noneMatch(any -> any.code(parameter) == code)) {
            throw given.expected(parameter.code() + ", the code of " + parameter.label() + ", or no code");
        }
        return code;
    }

    private static Parameter named(Entry name) {
        String label = name.text().toLowerCase(Locale.ROOT).replaceAll("[ _]", "-");
        return Stream.of(Parameter.values())
                .filter(parameter -> parameter.label().equals(label))
                .findFirst()
                .orElseThrow(() -> name.expected("the name of a parameter, such as " + nearest(label)));
    }

    /** The names that share most pairs of letters with this one. */
    private static String nearest(String label) {
        return Stream.of(Parameter.values())
                .map(Parameter::label)
                .sorted(Comparator.comparingLong(known -> strangePairs(label, known) + strangePairs(known, label)))
                .limit(NAMES_SUGGESTED)
                .collect(joining(", "));
    }

    private static long strangePairs(String text, String other) {
        long count = 0;
        for (int i = 0; i + 2 <= Math.min(text.length(), MAX_CODE); i++) {
            count += other.contains(text.substring(i, i + 2)) ? 0 : 1;
        }
        return count;
    }

    private static int requiredCode(Entry object, String nameKey) {
        Entry code = object.get("code");
        if (code == null) {
            throw object.refusal("it needs a known \"" + nameKey + "\", or a \"code\"");
        }
        return code.number(MAX_CODE);
    }

    private static byte[] compatibility(Layout layout, Entry owner, byte[] usual) {
        Entry given = owner.get("compatibility");
        if (given == null) {
            return usual;
        }
        return given.kind() == JsonToken.VALUE_STRING ? given.octets() : LayoutWriter.write(layout, given);
    }

    private static int checkLength(Entry object, int length) {
        if (length > LayoutWriter.MAX_LENGTH) {
            throw object.refusal("it is over the limit of " + Text.count(LayoutWriter.MAX_LENGTH, "octet"));
        }
        return length;
    }

    private static byte[] framed(int code, int length, byte[] body) {
        return Encoder.join(new byte[] {(byte) code, (byte) (length >>> Byte.SIZE), (byte) length}, body);
    }
}
