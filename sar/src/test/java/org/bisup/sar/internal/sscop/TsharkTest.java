package org.bisup.sar.internal.sscop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.sar.internal.sscop.Sscop.NO_UU;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.bisup.hal.Cell;
import org.bisup.sar.internal.Saal;
import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.ScriptedPeer;
import org.bisup.sar.internal.aal5.CpcsPdu;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An independent reading of the cells that we send. */
class TsharkTest {
    private static final List<String> FIELDS = List.of("type", "sq", "mr", "s", "ps", "r", "stat.s", "source");

    @Test
    void tsharkReadsAllFifteenPdusAsWeMeanThem(@TempDir Path folder) throws Exception {
        Path capture = Files.write(folder.resolve("sscop.pcap"), capture(everyPdu()));

        List<String> arguments = new ArrayList<>(List.of("-T", "fields", "-E", "separator=|"));
        FIELDS.forEach(field -> arguments.addAll(List.of("-e", "sscop." + field)));
        // tshark shows the status of an SD PDU only, and not that in an SSCOP-UU.
        arguments.addAll(List.of("-e", "sscf-nni.status"));
        assertThat(tshark(capture, arguments).lines())
                .containsExactly(
                        "0x07||||||||",
                        "0x01|1|16||||||",
                        "0x02||16||||||",
                        "0x08|||0|||||0x03",
                        "0x0a|||1|1||||",
                        "0x0c||16|||0|0,2||",
                        "0x0b||16||7|0|0,2,3||",
                        "0x09|2|16||||||",
                        "0x0f||16||||||",
                        "0x05|3|16||||||",
                        "0x06||16||||||",
                        "0x0d||||||||",
                        "0x0e||||||||",
                        "0x03|||||||User|",
                        "0x04||||||||",
                        "0x03|||||||SSCOP|");
        assertThat(tshark(capture, List.of("-V"))).contains("(correct)").doesNotContain("(incorrect)", "Malformed");
    }

    @Test
    void tsharkReadsTheStatusesOfAnAlignment(@TempDir Path folder) throws Exception {
        SaalSettings settings = new SaalSettings();
        settings.n1 = 2;
        ScriptedPeer peer = new ScriptedPeer();
        Saal link = new Saal(settings, peer.segmenter, null, counter -> {});
        peer.faces(link, link::poll);
        link.start(false, peer.nowNs);
        peer.sends("00000004 00000000 02000100");
        peer.waits(1);
        Path capture = Files.write(folder.resolve("sscf.pcap"), capture(peer.wire.take()));

        assertThat(tshark(capture, List.of("-V")).lines().map(String::strip).filter(line -> line.startsWith("Status:")))
                .containsExactly("Status: Normal (0x04)", "Status: Normal (0x04)", "Status: In Service (0x03)");
    }

    private static byte[] everyPdu() {
        Entity entity = new Entity();
        ScriptedPeer peer = entity.peer;
        peer.sends(Entity.PEER_BGN);
        entity.control.release(1, entity.now());
        entity.control.establish(4, entity.now());
        peer.sends("00000002 01000008");
        entity.send("00000003");
        peer.waits(100);
        peer.sends("aa000000 c8000002", "00000007 0a000003", "aa000000 c8000002", "00000003 09000008");
        entity.control.resync(NO_UU, entity.now());
        peer.sends("00000004 05000008");
        entity.sscop.sendUnitData(false, ScriptedPeer.octets("00000004"), 0, 4);
        entity.sscop.sendUnitData(true, ScriptedPeer.octets("00000004"), 0, 4);
        entity.control.release(2, entity.now());
        peer.sends("00000000 03000000", "08000000");
        return peer.wire.take();
    }

    /** Link type 197 (ERF), with an AAL5 record for each cell: every PDU here fits one. */
    private static byte[] capture(byte[] cells) {
        int recordLength = 16 + 4 + Cell.PAYLOAD_LENGTH;
        ByteBuffer pcap = ByteBuffer.allocate(4096);
        pcap.putInt(0xA1B2C3D4).putInt(0x00020004).putLong(0).putInt(0xFFFF).putInt(197);
        for (int at = 0; at < cells.length; at += Cell.LENGTH) {
            assertThat(CpcsPdu.isLastCell(ByteBuffer.wrap(cells).getInt(at))).isTrue();
            pcap.putLong(0).putInt(recordLength).putInt(recordLength);
            pcap.putLong(0).putInt(0x04040000 | recordLength).putInt(recordLength - 16);
            pcap.put(cells, at, 4).put(cells, at + Cell.HEADER_LENGTH, Cell.PAYLOAD_LENGTH);
        }
        return Arrays.copyOf(pcap.array(), pcap.position());
    }

    private static String tshark(Path capture, List<String> arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("tshark", "-n", "-r", capture.toString(), "-o", "sscop.payload:SSCF-NNI (MTP3-b)"));
        command.addAll(arguments);
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException missing) {
            if (Boolean.parseBoolean(System.getenv("BISUP_REQUIRE_PEERS"))) {
                throw missing;
            }
            return abort("tshark is not installed");
        }
        String output = new String(process.getInputStream().readAllBytes());
        assertThat(process.waitFor()).isZero();
        return output;
    }
}
