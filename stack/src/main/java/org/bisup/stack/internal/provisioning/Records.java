package org.bisup.stack.internal.provisioning;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.CRC32C;
import org.jspecify.annotations.Nullable;

/** The store's records. Each is one line: a CRC-32C of the rest, then keys and values, each after a tab. */
final class Records {
    private static final int CHECKSUM_DIGITS = 8;

    private Records() {}

    static byte[] encode(Map<String, String> batch) {
        StringBuilder body = new StringBuilder();
        batch.forEach((key, value) ->
                body.append('\t').append(escape(key)).append('\t').append(escape(value)));
        byte[] octets = body.toString().getBytes(UTF_8);
        return (checksum(octets, 0, octets.length) + body + '\n').getBytes(UTF_8);
    }

    /** Reads a line without its line feed. Returns null if it is damaged. */
    static @Nullable Map<String, String> decode(byte[] file, int start, int end) {
        int body = start + CHECKSUM_DIGITS;
        if (body >= end || !checksum(file, body, end).equals(new String(file, start, CHECKSUM_DIGITS, UTF_8))) {
            return null;
        }
        String[] fields = new String(file, body + 1, end - body - 1, UTF_8).split("\t", -1);
        if (fields.length % 2 != 0) {
            return null;
        }
        Map<String, String> batch = new LinkedHashMap<>();
        for (int i = 0; i < fields.length; i += 2) {
            batch.put(unescape(fields[i]), unescape(fields[i + 1]));
        }
        return batch;
    }

    /** Returns about how many octets an entry takes as a record of its own. */
    static int length(String key, String value) {
        return CHECKSUM_DIGITS + key.length() + value.length() + "\t\t\n".length();
    }

    private static String checksum(byte[] octets, int start, int end) {
        CRC32C crc = new CRC32C();
        crc.update(octets, start, end - start);
        return HexFormat.of().toHexDigits((int) crc.getValue());
    }

    private static String escape(String text) {
        return text.replace("%", "%25").replace("\t", "%09").replace("\n", "%0A");
    }

    private static String unescape(String text) {
        return text.replace("%0A", "\n").replace("%09", "\t").replace("%25", "%");
    }
}
