package org.bisup.cli.internal;

import static org.bisup.cli.internal.Outcome.bisup;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The octets here are worked out from the figures. */
class DecodeCommandTest {
    static final String ANM = "09001780" + "030006008000000007" + "76000a0282" + "8004" + "010014" + "0200c8";
    static final String ANM_JSON = """
            {"message":"ANM","code":9,"parameters":[{"name":"destination-signalling-identifier","code":3,"id":7},\
            {"name":"called-soft-pvc-endpoint","code":118,"selection":"assigned","vpci":20,"vci":200}]}""";

    /** National, from 101 to 102, link selection 3. */
    private static final String LABEL = "66401930";

    @TempDir
    private Path folder;

    @Test
    void printsOneObjectALine() {
        assertEquals(new Outcome(0, (ANM_JSON + "\n").repeat(2), ""), bisup("decode", "--json", ANM + "\n" + ANM));
    }

    @Test
    void theTreeGivesOffsetsBitsValuesAndMeanings() {
        String tree = bisup("decode", "0c 0008 80 12 0004 0080 82 91").out();
        assertHas(
                tree,
                "    0            message = REL (release)",
                "    4              cause-indicators (7.39/Q.2763)",
                "    9  ....0010      location = 2 (",
                "   10  .0010001      cause = 17 (user busy)");
    }

    @Test
    void numbersHaveDigitsAndCausesAreIntegers() {
        assertHas(
                json("bisup", "01 000a 80 04 0006 0080 83 10 21 03"), "\"nature-of-address\":3", "\"digits\":\"123\"");
        assertHas(json("bisup", "0c 0008 80 12 0004 0080 82 91"), "\"location\":2,\"cause\":17}");
    }

    @Test
    void theOptionSelectsTheCodeOf1998() {
        String iam = "01 000a 80 79 0006 0282 80 01 0014";
        assertHas(
                bisup("decode", "--json", "--code-1998", iam).out(),
                "{\"name\":\"calling-soft-pvc-endpoint\",\"code\":121,\"vpci\":20}");
        assertHas(bisup("decode", "--json", iam).out(), "collect-call-request");
    }

    @Test
    void damageIsPlacedAndTheNextMessageIsStillDecoded() {
        Outcome outcome = bisup("decode", "--json", ANM.replace("76000a", "76000b") + "\n" + ANM);
        assertEquals(1, outcome.status());
        assertEquals("bisup: line 1, offset 13: a parameter runs past the end of the message\n", outcome.err());
        List<String> lines = outcome.out().lines().toList();
        assertHas(lines.get(0), "\"id\":7", "\"undecoded\":\"76000b", "\"errors\":[{\"offset\":13,");
        assertEquals(ANM_JSON, lines.get(1));
    }

    @Test
    void malformedContentShowsWhatWasReadable() {
        Outcome outcome = bisup("decode", "--json", "0a 0009 80 06 0005 0080 0014 00");
        assertHas(outcome.out(), "\"octets\":\"001400\",\"readable\":{\"vpci\":20}");
        assertHas(outcome.err(), "offset 11: connection-element-identifier: the content ends too soon");
    }

    @Test
    void aPeersTextCannotDriveTheTerminal() {
        String message = "09 0009 80 73 0005 4083 1b 9b 0a";
        assertHas(bisup("decode", message).out(), "text = \\u001b\\u009b\\u000a");
        assertHas(json("bisup", message), "\"text\":\"\\u001B\\u009B\\n\"");
    }

    @Test
    void readsMtp3() {
        assertHas(
                json("mtp3", "89" + LABEL + ANM),
                "\"network-indicator\":2,\"priority\":0,\"service-indicator\":9,\"sls\":3,\"opc\":101,\"dpc\":102",
                ANM_JSON.substring(1));
        assertHas(json("mtp3", "80" + LABEL + "31 030201"), "{\"heading\":\"XCO\",\"fsn\":66051}");
        assertHas(json("mtp3", "80" + LABEL + "14 6801"), "{\"heading\":\"TFP\",\"destination\":360}");
        assertHas(json("mtp3", "80" + LABEL + "1a 6800 19"), "\"unavailability\":1,\"user-part\":9");
        assertHas(json("mtp3", "81" + LABEL + "11 20 abcd"), "{\"heading\":\"SLTM\",\"pattern\":\"abcd\"}");
    }

    @Test
    void readsSscop() {
        assertHas(
                json("sscop", "00000004 00000007 01000100"),
                "{\"n-sq\":7,\"type\":\"BGN\",\"n-mr\":256},\"sscf\":{\"status\":\"normal\"}");
        assertHas(json("sscop", "00000000 13000000"), "{\"source\":1,\"type\":\"END\"}");
        assertHas(json("sscop", "00000002 0a000009"), "{\"n-ps\":2,\"type\":\"POLL\",\"n-s\":9}");
        assertHas(
                json("sscop", "00000005 00000007 00000002 00000105 0b000005"),
                "\"list\":[{\"element\":5},{\"element\":7}],\"n-ps\":2,\"n-mr\":261,\"type\":\"STAT\",\"n-r\":5");
        assertHas(json("sscop", "89" + LABEL + ANM + "00 48000006"), "\"n-s\":6", ANM_JSON.substring(1));
        assertHas(bisup("decode", "--as", "sscop", "0a000009").err(), "4 octets, is wrong for SSCOP's POLL");
    }

    /** The well-known check values: the CRC of the octets 1 to 40, and the HEC of the idle cell. */
    @Test
    void readsCells() {
        StringBuilder cell = new StringBuilder("00000052ec");
        for (int octet = 1; octet <= 40; octet++) {
            cell.append(HexFormat.of().toHexDigits((byte) octet));
        }
        String pdu = cell + "00000028bf671ed0";
        assertHas(bisup("decode", "--as", "cells", pdu).out(), "vci = 5", "crc = 3211206352 (correct)");
        assertHas(bisup("decode", "--as", "cells", pdu.replace("1ed0", "1ed1")).err(), "should be 0xbf671ed0");
        assertHas(
                bisup("decode", "--as", "cells", "0000000152" + "6a".repeat(48)).out(), "cell (idle)");
        assertHas(
                bisup("decode", "--as", "cells", "0000000153" + "6a".repeat(48)).err(), "should be 0x52");
        assertHas(
                bisup("decode", "--as", "cells", "00000050e2" + "00".repeat(48)).err(), "ends before the AAL5");
    }

    /** The well-known CRC-10 of an RDI cell whose information is all 0x6A. */
    @Test
    void namesOamCells() {
        Outcome outcome = bisup("decode", "--as", "cells", "0000004092" + "11" + "6a".repeat(45) + "00af");
        assertEquals("", outcome.err());
        assertHas(outcome.out(), "oam (F4 end-to-end)", "function = 17 (RDI)", "crc = 175 (correct)");
    }

    @Test
    void readsTheDemosCapture() {
        Path capture = folder.resolve("demo.pcap");
        bisup("demo", "--pcap", capture);
        Outcome outcome = bisup("decode", "--json", capture);
        assertEquals("", outcome.err());
        assertHas(outcome.out(), "{\"capture\":{\"frame\":1,", "\"SLTM\"", "\"IAM\"", "\"cause\":41");
    }

    @Test
    void saysWhatIsWrongWithTheArgument() throws IOException {
        assertHas(bisup("decode", "face.pcap").err(), "'face.pcap' is not hex, and there is no such file");
        assertHas(bisup("decode", "09 00 0g").err(), "line 1, column");
        assertHas(bisup("decode", folder).err(), "it is a folder");
        assertHas(bisup("decode", Files.createFile(folder.resolve("empty"))).err(), "no message was found");
        assertEquals(2, bisup("decode", "--as", "x25", ANM).status());
    }

    @Test
    void stopsWhenNothingReadsTheOutput() throws IOException {
        OutputStream closed = OutputStream.nullOutputStream();
        closed.close();
        StringWriter err = new StringWriter();
        Main.commandLine()
                .setOut(new PrintWriter(closed))
                .setErr(new PrintWriter(err))
                .execute("decode", ANM + "\n09");
        assertFalse(err.toString().contains("line 2"), err.toString());
    }

    private static String json(String layer, String hex) {
        Outcome outcome = bisup("decode", "--json", "--as", layer, hex);
        assertEquals("", outcome.err());
        return outcome.out();
    }

    static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> "no " + part + " in:\n" + text);
        }
    }
}
