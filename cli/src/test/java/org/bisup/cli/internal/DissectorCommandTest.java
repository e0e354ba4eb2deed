package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.cli.internal.Outcome.bisup;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.bisup.codec.internal.table.ParameterTable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DissectorCommandTest {
    private static final Path EXAMPLES =
            Path.of("../codec/src/test/resources/org/bisup/codec/bisup/parameter-contents.txt");
    private static final int MTP3_LINK_TYPE = 141;
    private static final byte[] MTP3_HEADER = {0x09, 0x02, 0x40, 0x00, 0x00};

    @TempDir
    static Path dir;

    @BeforeAll
    static void printTheScript() throws IOException {
        Files.writeString(dir.resolve("bisup.lua"), bisup("dissector").out());
    }

    @Test
    void tsharkFiltersTheDemoByItsFields() throws Exception {
        Path demo = dir.resolve("demo.pcap");
        assertThat(bisup("demo", "--pcap", demo).status()).isZero();
        String filter = String.join(
                " || ",
                "(bisup.type == \"IAM\" && bisup.called-party-number.digits == \"15550199\""
                        + " && bisup.calling-soft-pvc-endpoint.vci == 100)",
                "(bisup.called-soft-pvc-endpoint.selection == \"assigned\" && bisup.called-soft-pvc-endpoint.vci == 200)",
                "bisup.cause-indicators.cause == 41",
                "bisup.malformed || bisup.unknown || bisup.unexpected || _ws.lua.error");

        assertThat(tshark(demo, "-Y", filter, "-Tfields", "-e_ws.col.Info"))
                .allMatch(info -> info.matches("(IAM|ANM|REL|IAR) [^\\[]*"))
                .anyMatch(info -> info.matches("IAM OSID \\d+, .*to 15550199, .*calling endpoint 10/100.*"))
                .anyMatch(info -> info.matches("ANM DSID \\d+, .*called endpoint assigned 20/200.*"))
                .anyMatch(info -> info.matches("REL DSID \\d+, cause 41 temporary failure.*"));
    }

    @Test
    void aPreferenceSelectsThe1998Code() throws Exception {
        Path capture = capture(List.of(iam(0x79, "80 01 000a 02 0064"), iam(0x98, "80 01 000b")));

        assertThat(tshark(capture, "-Tfields", "-ebisup.calling-soft-pvc-endpoint.vpci"))
                .containsExactly("", "11");
        assertThat(tshark(capture, "-obisup.code_1998:TRUE", "-Tfields", "-ebisup.calling-soft-pvc-endpoint.vpci"))
                .containsExactly("10", "");
    }

    @Test
    void itRemarksOnUnknownAndUnlistedCodes() throws Exception {
        Path capture = capture(List.of(octets("f0 0001 80"), iam(0xFF, "07 aa"), iam(0x12, "80 90")));

        assertThat(tshark(capture, "-Tfields", "-e_ws.expert.message", "-ebisup.parameter.extended-code"))
                .containsExactly(
                        "Unknown message 0xf0\t",
                        "Unknown parameter 0xff\t0x07",
                        "This message's table in Q.2763 does not list the parameter\t");
    }

    @Test
    void itAgreesWithTheCodecOnEveryExampleWholeOrDamaged() throws Exception {
        List<byte[]> examples = Files.readAllLines(EXAMPLES).stream()
                .filter(line -> !line.startsWith("#"))
                .skip(1)
                .map(line -> line.split(" \\| "))
                .map(row -> iam(ParameterTable.named(row[0]).code(), row[1]))
                .toList();
        assertThat(examples.stream().map(message -> message[4]).distinct()).hasSize(111);
        List<byte[]> messages = new ArrayList<>(examples);
        messages.add(octets("01 1005 80" + "f0 0001 80".repeat(1025)));
        messages.add(octets("01 0001 80 00"));
        Random random = new Random(2763);
        for (byte[] example : examples) {
            messages.add(Arrays.copyOf(example, 1 + random.nextInt(example.length)));
            messages.add(iam(
                    example[4] & 0xFF, HexFormat.of().formatHex(example, 9, 9 + random.nextInt(example.length - 8))));
            for (int i = 0; i < 4; i++) {
                byte[] damaged = example.clone();
                damaged[random.nextInt(damaged.length)] ^= (byte) (1 << random.nextInt(8));
                messages.add(damaged);
            }
        }

        List<String> pdml = tshark(capture(messages), "-Tpdml", "-Jbisup");

        assertThat(pdml).noneMatch(line -> line.contains("Lua Error") || line.contains("Dissector bug"));
        List<List<String>> shown = Readings.ofWireshark(pdml, MTP3_HEADER.length);
        assertThat(shown).hasSameSizeAs(messages);
        for (int i = 0; i < messages.size(); i++) {
            assertThat(shown.get(i))
                    .as(HexFormat.of().formatHex(messages.get(i)))
                    .isEqualTo(Readings.ofCodec(messages.get(i)));
        }
    }

    private static byte[] iam(int code, String content) {
        int length = octets(content).length;
        return octets("01 %04x 80 %02x %04x 0080 %s".formatted(length + 6, code, length + 2, content));
    }

    private static byte[] octets(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    private static Path capture(List<byte[]> messages) throws IOException {
        ByteArrayOutputStream pcap = new ByteArrayOutputStream();
        pcap.write(octets("a1b2c3d4 0002 0004 00000000 00000000 0000ffff %08x".formatted(MTP3_LINK_TYPE)));
        for (byte[] message : messages) {
            int length = MTP3_HEADER.length + message.length;
            pcap.write(ByteBuffer.allocate(16)
                    .putLong(0)
                    .putInt(length)
                    .putInt(length)
                    .array());
            pcap.write(MTP3_HEADER);
            pcap.write(message);
        }
        return Files.write(dir.resolve("messages.pcap"), pcap.toByteArray());
    }

    private static List<String> tshark(Path capture, String... options) throws Exception {
        Stream<String> script = Stream.of("-Xlua_script:" + dir.resolve("bisup.lua"));
        return Tshark.read(capture, Stream.concat(script, Stream.of(options)).toArray(String[]::new));
    }
}
