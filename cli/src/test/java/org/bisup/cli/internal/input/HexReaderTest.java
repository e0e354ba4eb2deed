package org.bisup.cli.internal.input;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class HexReaderTest {
    private static final String ROW = "0000  89 66 40 19 00 61 62 63 64 65 66 20 31 32 20 33   .f@..abcdef 12 3\n";
    private static final String ROW_HEX = "89664019006162636465662031322033";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "89660aFF",
                " 8966\t0a\u00A0ff # a comment",
                "89:66:0a:ff",
                "89-66\u20130A-FF",
                "\"89\",\"66\",\"0a\",\"ff\",,",
                "0x89660AFF",
                "0x890x660x0a0xff",
                "0x89, 0X66, 0xa, 0xff",
                "b'\\x89\\x66\\x0a\\xff'",
                "\"\\x89\\x66\" \\\n\"\\x0a\\xff\"",
                "  0x89, 0x66,\n  0x0a, 0xff",
                "byte[] iam = new byte[] {(byte) 0x89, 0x66, 0x0a, (byte) 0xff};",
                "/* Frame (4 bytes) */\nstatic const char pkt1[4] = {\n0x89, 0x66, /* #{ */\n0x0a, 0xff // ..\n};",
                "Frame (4 bytes):\n0000  89 66 0a ff   .f..",
                "0000   89 66 0a ff   \u00B7f\u00B7\u00B7 # a comment",
                "0000 89 66 0a ff .f..",
                "0000  89 66 0a ff      .A..",
                "\t0x0000:  8966 0aff",
                "0000  89 66\n\n# a comment\n0002  0a ff"
            })
    void everyFormGivesTheSameOctets(String text) throws IOException {
        assertThat(read(text)).containsExactly("89660aff");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            89 6 40                        | column 4: an odd number of hex digits (1)
            89 6O 40                       | column 5: 'O' is not a hex digit
            89\033[2J                      | column 3: U+001B is not a hex digit
            89 0x                          | column 4: no hex digits follow
            12:30:45 89 66                 | column 1: the line starts with a date or a time
            2024-01-31,8966                | column 1: the line starts with a date or a time
            {0x89, 10}                     | column 8: in an array, every element
            {0x89}, {0x66}                 | column 10: octets follow the end of the array
            \\x89ab                        | column 1: in a string with \\x
            0010  89 66                    | column 1: the dump starts at offset 0010
            0x7ffe1234: 0x89 0x66          | column 3: the dump starts at offset 7ffe1234
            0000  89 6g 40   .f@           | column 11: 'g' is not a hex digit
            0000  89 6 40   .f@            | column 10: this is not a group of 2 digits
            0000  89 66       .f@          | column 19: the text column does not match
            0000 61 62 ab                  | column 12: this could be octets or a text column
            00000000: 19406689  .f@.       | column 11: a dump in groups of 8 digits
            00000000: 6689 1940  .f@.      | column 22: the text column shows that the octets are swapped
            0000000 211 146                | column 9: a dump in groups of 3 digits
            0000000 6689 0040              | column 18: the last word may be half padding
            """)
    void aFaultNamesItsPlaceAndTheNextMessageIsRead(String text, String fault) throws IOException {
        List<String> read = read("01\n" + text + "\n02");
        assertThat(read).hasSize(3).startsWith("01").endsWith("02");
        assertThat(read.get(1)).startsWith("line 2, " + fault);
    }

    @Test
    void textThatLooksLikeHexIsNotOctets() throws IOException {
        assertThat(read("0000  61 62 20 63 64      ab cd\n00000000: 6361 6665     cafe\n" + ROW + "0010 61 62 ab"))
                .containsExactly("6162206364", "63616665", ROW_HEX + "6162");
    }

    @Test
    void octetsThatLookLikeAnOffsetAreOctets() throws IOException {
        assertThat(read(ROW + "8966 4019\n0000 4019\n89664019 01 02"))
                .containsExactly(ROW_HEX, "89664019", "00004019", "896640190102");
    }

    @Test
    void aLostRowIsOneFault() throws IOException {
        assertThat(read(ROW + "0020  01 02\n0022  03\n" + ROW + "*\n{0x01,"))
                .containsExactly(
                        "line 2, column 1: offset 0020 does not follow the 16 octets before it",
                        "line 5, column 1: no offset follows to say how many rows '*' stands for",
                        "line 6, column 7: the array has no closing brace");
        assertThat(read("0000000" + " 0101".repeat(8) + "\n*\n0000040"))
                .containsExactly("line 3, column 1: the offset after '*' may be octal or hex: dump with -v");
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyEncodingAndLineEndIsRead(String encoding) throws IOException {
        for (String mark : List.of("", "\uFEFF")) {
            byte[] file = (mark + "# \u00E9\r\n01\r02\n\n03").getBytes(Charset.forName(encoding));
            assertThat(TextInput.reader(new ByteArrayInputStream(file)).readLine())
                    .isEqualTo("# \u00E9");
            assertThat(messages(file)).extracting(HexMessage::line).containsExactly(2, 3, 5);
        }
    }

    @Test
    void aCodePageIsHarmlessInCommentsAndNamedElsewhere() throws IOException {
        assertThat(messages("01 # \u00E9\n01\u00A002".getBytes(ISO_8859_1)))
                .extracting(HexMessage::fault)
                .containsExactly(null, "line 2, column 3: this is not text in UTF-8 or UTF-16");
    }

    @Test
    void sizesAreLimited() throws IOException {
        String longest = "ab".repeat(HexReader.MAX_OCTETS);
        assertThat(read(longest + "\n" + longest + " 01\n" + "1".repeat(70_000) + "\n" + ROW + "*\nfff0\n01"))
                .containsExactly(
                        longest,
                        "line 2, column 16386: the message is over the limit of 8192 octets",
                        "line 3, column 65537: the line is over the limit of 65536 characters",
                        "line 6, column 1: the message is over the limit of 8192 octets",
                        "01");
    }

    @Test
    void anyTextEndsInMessagesOrPrintableFaults() throws IOException {
        String[] pieces = ("0000|0000000|00000000:|0000002|0010|ffffffffffffffff|61|6162|061141|0|0x|\\x|\\|*|{|}|#|,"
                        + "|ab|.|=|/*|\033|\uD83D\uDE00| | | | | |   |\n|\n|\n0000000 |\n0000  ")
                .split("\\|");
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 10_000; i++) {
            StringBuilder text = new StringBuilder();
            random.ints(12, 0, pieces.length).forEach(piece -> text.append(pieces[piece]));
            assertThat(read(text.toString()))
                    .allMatch(result -> result.matches("[0-9a-f]+|line \\d+, column \\d+: [ -~]+"));
        }
    }

    /** Returns each message in hex, or its fault. */
    static List<String> read(String text) throws IOException {
        return messages(text.getBytes(UTF_8)).stream()
                .map(message -> message.fault() == null ? HexFormat.of().formatHex(message.octets()) : message.fault())
                .toList();
    }

    private static List<HexMessage> messages(byte[] file) throws IOException {
        HexReader reader = new HexReader(new ByteArrayInputStream(file));
        List<HexMessage> messages = new ArrayList<>();
        for (HexMessage message = reader.next(); message != null; message = reader.next()) {
            messages.add(message);
        }
        return messages;
    }
}
