package org.bisup.cli.internal.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.bisup.cli.internal.Peer;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Has the real tools dump seeded messages, chosen so that their text columns look like hex, comments and code. */
class DumpToolsTest {
    private static final List<String> ALPHABETS = List.of("3", "ab ", "0123456789abcdef ", " #|<>*./{}\0a", "\0\0\1");
    private static final List<String> MESSAGES = new ArrayList<>();

    @TempDir
    static Path folder;

    @BeforeAll
    static void writeMessages() throws Exception {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 60; i++) {
            byte[] message = new byte[1 + random.nextInt(70)];
            random.nextBytes(message);
            if (i % 6 < ALPHABETS.size()) {
                String alphabet = ALPHABETS.get(i % 6);
                for (int at = 0; at < message.length; at++) {
                    message[at] = (byte) alphabet.charAt(random.nextInt(alphabet.length()));
                }
            }
            MESSAGES.add(HexFormat.of().formatHex(message));
            Files.write(folder.resolve("m" + i), message);
        }
        // Repeated rows, after enough others to show the radix of the offsets.
        MESSAGES.add("01".repeat(16) + "00".repeat(80) + "020304");
        Files.write(folder.resolve("m60"), HexFormat.of().parseHex(MESSAGES.get(60)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "xxd",
                "xxd -a -u -g1",
                "xxd -c8",
                "xxd -i",
                "xxd -p -c256",
                "hexdump -v",
                "hexdump -v -x",
                "hexdump -C",
                "od -v",
                "od -v -x",
                "od -v -tx1",
                "od -v -Ad -tx1",
                "od -Ax -tx1z"
            })
    void dumpsInARowGiveTheirMessages(String command) throws Exception {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < MESSAGES.size(); i++) {
            text.append(Peer.run(folder, (command + " m" + i).split(" ")));
        }
        assertThat(HexReaderTest.read(text.toString())).isEqualTo(MESSAGES);

        List<String> squeezed = HexReaderTest.read(text.toString().replaceAll(" +", " "));
        assertThat(squeezed).hasSameSizeAs(MESSAGES);
        for (int i = 0; i < MESSAGES.size(); i++) {
            assertThat(squeezed.get(i)).matches(MESSAGES.get(i) + "|line .*: this could be octets or a text column");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"hexdump", "od", "od -x", "od -tx1"})
    void aStarIsCountedInTheRadixOfTheOffsets(String command) throws Exception {
        String dump = Peer.run(folder, (command + " m60").split(" "));
        assertThat(dump).contains("*");
        assertThat(HexReaderTest.read(dump)).containsExactly(MESSAGES.get(60));
    }

    @Test
    void tsharksDumpsGiveTheirPackets() throws Exception {
        Files.write(
                folder.resolve("packets.txt"),
                MESSAGES.stream()
                        .map(hex -> "0000" + hex.replaceAll("..", " $0"))
                        .toList());
        Peer.run(folder, "text2pcap", "-l", "147", "packets.txt", "packets.pcap");
        assertThat(HexReaderTest.read(Peer.run(folder, "tshark", "-n", "-x", "-r", "packets.pcap")))
                .isEqualTo(MESSAGES);
    }
}
