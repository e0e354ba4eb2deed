package org.bisup.stack.internal.mtp3;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.stack.internal.mtp3.ManagementMessage.Heading;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.Tshark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Wireshark is the independent reader of every management message that the node can send. */
class ManagementTsharkTest {
    private static final int MTP3_LINK_TYPE = 141;

    private final ByteBuffer pcap = ByteBuffer.allocate(4096);

    @Test
    void tsharkReadsTheValuesThatWeMeant(@TempDir Path folder) throws IOException, InterruptedException {
        pcap.putInt(0xA1B2C3D4).putInt(0x00020004).putLong(0).putInt(0xFFFF).putInt(MTP3_LINK_TYPE);
        for (Heading heading : Heading.values()) {
            UnsafeBuffer message = new UnsafeBuffer(new byte[16]);
            new Mtp3Header().networkIndicator(2).opc(10).dpc(11).sls(3).write(message, 0);
            int value = heading == Heading.UPU ? ManagementMessage.unequipped(6211, 9) : 0x12_1843;
            add(Arrays.copyOf(message.byteArray(), 5 + ManagementMessage.write(message, 5, heading, value)));
        }
        Bench bench = new Bench("").inService();
        bench.left.sendsMtp(ScriptedPeer.header(1, 11, 10, 0), HexFormat.of().parseHex("1130aabbcc"));
        bench.settle();
        bench.left.mtpMessages.stream()
                .filter(hex -> hex.startsWith("81"))
                .forEach(hex -> add(HexFormat.of().parseHex(hex)));
        Path capture = Files.write(folder.resolve("mtp3.pcap"), Arrays.copyOf(pcap.array(), pcap.position()));

        assertThat(tshark(capture))
                .containsExactly(
                        "COO 3 67",
                        "COA 3 67",
                        "XCO 3 1185859",
                        "XCA 3 1185859",
                        "CBD 3 67",
                        "CBA 3 67",
                        "ECO 3",
                        "ECA 3",
                        "TFC 3 6211",
                        "TFP 3 6211",
                        "TFA 3 6211",
                        "RST 3 6211",
                        "TRA 3",
                        "UPU 3 6211 0x09 0x01",
                        "SLTM 0 4",
                        "SLTA 0 3");
    }

    private void add(byte[] message) {
        pcap.putLong(0).putInt(message.length).putInt(message.length).put(message);
    }

    private static List<String> tshark(Path capture) throws IOException {
        List<String> options = new ArrayList<>(List.of("-Tfields"));
        Stream.of(
                        "_ws.col.Info",
                        "mtp3.sls",
                        "mtp3mg.fsn",
                        "mtp3mg.cbc",
                        "mtp3mg.apc",
                        "mtp3mg.user",
                        "mtp3mg.cause",
                        "mtp3mg.test.length",
                        "_ws.malformed")
                .forEach(field -> options.addAll(List.of("-e", field)));
        return Tshark.read(capture, options)
                .lines()
                .map(line -> line.strip().replaceAll("\\s+", " "))
                .toList();
    }
}
