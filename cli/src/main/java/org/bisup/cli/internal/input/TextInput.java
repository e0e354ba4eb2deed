package org.bisup.cli.internal.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.util.HexFormat;

/** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
public final class TextInput {
    private static final int SIGNATURE_LENGTH = 4;

    private TextInput() {}

    /** Returns the text without its mark. Octets that are not of its encoding come out as U+FFFD. */
    public static BufferedReader reader(InputStream in) throws IOException {
        PushbackInputStream octets = new PushbackInputStream(in, SIGNATURE_LENGTH);
        byte[] start = octets.readNBytes(SIGNATURE_LENGTH);
        Charset charset = charset(HexFormat.of().formatHex(start));
        byte[] mark = "\uFEFF".getBytes(charset);
        int skipped = HexFormat.of().formatHex(start).startsWith(HexFormat.of().formatHex(mark)) ? mark.length : 0;
        octets.unread(start, skipped, start.length - skipped);
        return new BufferedReader(new InputStreamReader(octets, charset));
    }

    /** Without a mark, the zero octets of a Latin character among the first two give the encoding away. */
    private static Charset charset(String start) {
        if (start.matches("0000feff|000000..")) {
            return Charset.forName("UTF-32BE");
        }
        if (start.matches("fffe0000|..000000")) {
            return Charset.forName("UTF-32LE");
        }
        if (start.matches("(fffe|..00).*")) {
            return UTF_16LE;
        }
        if (start.matches("(feff|00..).*|....00..")) {
            return UTF_16BE;
        }
        return start.matches("......00") ? UTF_16LE : UTF_8;
    }
}
