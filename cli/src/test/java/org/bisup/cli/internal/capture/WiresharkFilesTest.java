package org.bisup.cli.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import org.bisup.cli.internal.Peer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Reads the files that Wireshark's own tools write. */
class WiresharkFilesTest {
    private static final String MSU = "89664019000102";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"pcap", "nsecpcap", "pcapng"})
    void eachFormatGivesTheMessageAndItsTime(String format) throws Exception {
        write("mtp3", 141, 1, MSU);
        Peer.run(folder, "editcap", "-F", format, "mtp3", "out");
        assertThat(read("out"))
                .extracting(Frame::timeNs, WiresharkFilesTest::content)
                .containsExactly(tuple(1_250_000_000L, MSU));
    }

    @Test
    void aMergedFileGivesEachLinkTypeAndNamesTheOneThatIsNotRead() throws Exception {
        write("ethernet", 1, 1, "00".repeat(60));
        write("mtp3", 141, 2, MSU);
        write("sunatm", 123, 3, MSU + "0048000007"); // text2pcap adds the header
        Peer.run(folder, "mergecap", "-w", "out", "sunatm", "mtp3", "ethernet");
        assertThat(read("out")).extracting(WiresharkFilesTest::content).containsExactly(LinkTypes.refusal(1), MSU, MSU);
    }

    @Test
    void aShiftedErfRecordHasTheTimeThatTsharkShows() throws Exception {
        String record = "0000000001000000 04 04 0044 0000 0034 00000052" + CaptureReaderTest.ZEROS;
        Files.write(folder.resolve("erf"), CaptureReaderTest.octets(CaptureReaderTest.pcap(197, record)));
        for (String format : List.of("pcap", "pcapng")) {
            Peer.run(folder, "editcap", "-F", format, "-t", "100", "erf", "out");
            String seconds = Peer.run(folder, "tshark", "-r", "out", "-T", "fields", "-e", "frame.time_epoch");
            assertThat(read("out"))
                    .extracting(Frame::timeNs)
                    .containsExactly(Long.valueOf(seconds.strip().replace(".", "")));
        }
    }

    @Test
    void aPacketThatWasCutShortSaysSo() throws Exception {
        write("mtp3", 141, 1, MSU);
        Peer.run(folder, "editcap", "-s", "6", "mtp3", "out");
        assertThat(read("out")).extracting(Frame::fault).containsExactly("only 6 of its 7 octets were captured");
    }

    private void write(String name, int linkType, int second, String hex) throws Exception {
        Files.writeString(folder.resolve("text"), second + ".25\n0000" + hex.replaceAll("..", " $0") + "\n");
        Peer.run(folder, "text2pcap", "-t", "%s.%f", "-l", Integer.toString(linkType), "text", name);
    }

    private List<Frame> read(String name) throws Exception {
        return CaptureReaderTest.read(Files.readAllBytes(folder.resolve(name)));
    }

    private static String content(Frame frame) {
        return frame.fault() == null ? HexFormat.of().formatHex(frame.msu()) : frame.fault();
    }
}
