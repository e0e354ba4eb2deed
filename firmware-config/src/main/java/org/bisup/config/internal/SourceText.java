package org.bisup.config.internal;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;

/** Turns a file into clean text, however an editor saved it. */
final class SourceText {
    static final int MAX_MIB = 16;

    private SourceText() {}

    static String read(Path file, Problems problems) {
        try (InputStream in = Files.newInputStream(file)) {
            byte[] octets = in.readNBytes((MAX_MIB << 20) + 1);
            if (octets.length > MAX_MIB << 20) {
                throw problems.fatal(Problems.NO_LINE, "the file is larger than the limit of " + MAX_MIB + " MiB");
            }
            return decode(octets, problems);
        } catch (NoSuchFileException e) {
            throw problems.fatal(Problems.NO_LINE, "no such file");
        } catch (AccessDeniedException e) {
            throw problems.fatal(Problems.NO_LINE, "cannot read the file: permission denied");
        } catch (IOException e) {
            throw problems.fatal(Problems.NO_LINE, "cannot read the file: " + e.getMessage());
        }
    }

    /** Drops byte-order marks, and ends every line with a line feed. */
    static String clean(String text) {
        String unmarked = text.replaceFirst("^\\uFEFF+", "");
        return unmarked.indexOf('\r') < 0 ? unmarked : unmarked.replaceAll("\r+\n|\r", "\n");
    }

    private static String decode(byte[] octets, Problems problems) {
        Charset charset = charset(octets);
        CharBuffer decoded = CharBuffer.allocate(octets.length);
        boolean malformed = charset.newDecoder()
                .decode(ByteBuffer.wrap(octets), decoded, true)
                .isError();
        String text = clean(decoded.flip().toString());
        int nul = text.indexOf('\0');
        if (malformed || nul >= 0) {
            String before = nul >= 0 ? text.substring(0, nul) : text;
            int line = 1 + (int) before.chars().filter(c -> c == '\n').count();
            throw problems.fatal(line, "this is not " + charset + " text; save the file as UTF-8");
        }
        return text;
    }

    /** TOML starts with an ASCII character, so UTF-16 with no byte-order mark shows a zero in the first two octets. */
    private static Charset charset(byte[] octets) {
        int first = octets.length < 2 ? -1 : ByteBuffer.wrap(octets).getChar();
        if (first == 0xFEFF || (first > 0 && first < 0x80)) {
            return UTF_16BE;
        }
        return first == 0xFFFE || (first > 0 && (first & 0x80FF) == 0) ? UTF_16LE : UTF_8;
    }
}
