package org.bisup.fuzz;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.bisup.cli.internal.input.HexMessage;
import org.bisup.cli.internal.input.HexReader;

/** Text into the hex reader. A fault must name its place, and any octets must read back from a dump of them. */
final class HexTarget implements Target {
    private static final Pattern FAULT = Pattern.compile("line \\d+, column \\d+: [ -~]+");

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>(List.of("89 66:40-19 # IAM\r\n89664019".getBytes(UTF_16)));
        Stream.of(
                        "0x89, 0x66, \\\n0xA\n\"\\x89\\x66\"",
                        "char iam[] = { /* label */\n  0x89, (byte) 0x66 // end\n};\nunsigned int iam_len = 2;",
                        "0000  89 66 40 19   .f@.\n0004  01 02         ..\n",
                        "00000000: 8966 4019  .f@.\n00000004: 01         .\n",
                        "00000000  89 66 40 19  |.f@.|\n00000004  00 00 00 00  |....|\n*\n00000010  01  |.|\n00000011\n",
                        "0000000 6689 1940 0000 0000\n0000010 0001\n0000011\n",
                        "0000000 063211 014500\n0000004\n")
                .forEach(text -> seeds.add(text.getBytes(UTF_8)));
        return seeds;
    }

    @Override
    public void check(byte[] input) throws IOException {
        int line = 0;
        for (HexMessage message : read(input)) {
            assertTrue(message.line() >= line && message.octets().length <= HexReader.MAX_OCTETS);
            assertTrue(message.fault() == null || FAULT.matcher(message.fault()).matches(), message::fault);
            line = message.line();
        }
        if (input.length > 0 && input.length <= 64) {
            assertReadsBack(input, Script.hex(input));
            assertReadsBack(input, dump(input, "%04x  %-47s   %s\n")); // Wireshark
            assertReadsBack(input, dump(input, "%08x  %-48s  |%s|\n")); // hexdump -C
        }
    }

    private static void assertReadsBack(byte[] octets, String text) throws IOException {
        List<String> read = read(text.getBytes(UTF_8)).stream()
                .map(message -> message.fault() == null ? Script.hex(message.octets()) : message.fault())
                .toList();
        assertEquals(List.of(Script.hex(octets)), read, text);
    }

    private static String dump(byte[] octets, String row) {
        StringBuilder dump = new StringBuilder();
        for (int at = 0; at < octets.length; at += 16) {
            int end = Math.min(at + 16, octets.length);
            StringBuilder text = new StringBuilder();
            IntStream.range(at, end)
                    .forEach(i -> text.append(octets[i] >= ' ' && octets[i] <= '~' ? (char) octets[i] : '.'));
            dump.append(row.formatted(at, HexFormat.ofDelimiter(" ").formatHex(octets, at, end), text));
        }
        return dump.toString();
    }

    private static List<HexMessage> read(byte[] text) throws IOException {
        HexReader reader = new HexReader(new ByteArrayInputStream(text));
        List<HexMessage> messages = new ArrayList<>();
        for (HexMessage message; (message = reader.next()) != null; ) {
            messages.add(message);
        }
        return messages;
    }
}
