package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.cli.internal.Outcome.bisup;

import java.io.IOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.hal.Cell;
import org.bisup.stack.internal.journal.EventListener;
import org.bisup.stack.internal.journal.JournalReader;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(300)
class RunCommandTest {
    private static final int ON_10_100 = 0x00A00640;
    private static final int ON_20_200 = 0x01400C80;

    @TempDir
    Path dir;

    private Diamond diamond;
    private int cellsSent;

    @BeforeEach
    void writeTheFiles() throws IOException {
        diamond = new Diamond(dir);
    }

    @AfterEach
    void stopTheNodes() {
        diamond.close();
    }

    @Test
    void fourProcessesCarryCellsBeforeAndAfterNorthIsKilled() throws Exception {
        DatagramSocket atWest = diamond.facing(7110, 7100);
        DatagramSocket atEast = diamond.facing(7140, 7150);

        // The caller starts alone, and then finds a transit node that cannot reach the far end.
        Process west = diamond.start("west");
        diamond.awaitLog("west", "started");
        Process north = diamond.start("north");
        diamond.awaitLog("west", "cause 41");
        diamond.start("east");
        awaitCellsBothWays(atWest, atEast);
        diamond.start("south");
        diamond.awaitLog("south", "started");
        diamond.await("north's journal", () -> journalOf("north").contains(MessageType.ANM));
        diamond.await("south's resets", () -> journalOf("south").contains(MessageType.RAM));
        assertThat(journalOf("south")).doesNotContain(MessageType.IAM);

        north.destroyForcibly().waitFor();
        awaitCellsBothWays(atWest, atEast);
        diamond.await("south's journal", () -> journalOf("south").contains(MessageType.ANM));
        assertThat(journalOf("north")).containsSubsequence(MessageType.IAM, MessageType.IAA, MessageType.ANM);

        Path socket = dir.resolve("state/west/ctl/socket");
        assertThat(socket).exists();
        west.destroy();
        assertThat(west.waitFor(60, TimeUnit.SECONDS)).isTrue();
        assertThat(west.exitValue()).isZero();
        assertThat(diamond.out("west")).contains("west: soft PVC branch-office is connected");
        assertThat(diamond.out("west").strip()).endsWith("west: stopped");
        assertThat(diamond.err("west")).isEmpty();
        assertThat(socket).doesNotExist();
    }

    @Test
    void aTornRecordIsReportedInTheLog() throws Exception {
        Path state = Files.createDirectories(dir.resolve("state/north"));
        Files.writeString(state.resolve("provisioning"), "bisup provisioning 1\n0123abcd\tpath");

        diamond.start("north");

        diamond.awaitLog("north", "provisioning.torn");
        assertThat(diamond.out("north")).containsPattern("WARN north: .*provisioning.torn");
    }

    @Test
    void aBusyUdpPortIsNamed() {
        Outcome outcome = bisup("run", diamond.config("north"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .contains("to-west", " " + diamond.socket(7121).getLocalPort())
                .doesNotContain("Exception")
                .hasLineCount(1);
    }

    @Test
    void aStateFolderThatCannotBeMadeIsNamed() throws IOException {
        Files.writeString(dir.resolve("state"), "a file");
        diamond.releasePorts("north");
        Outcome outcome = bisup("run", diamond.config("north"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .contains(dir.resolve("state").toString())
                .doesNotContain("Exception")
                .hasLineCount(1);
    }

    private void awaitCellsBothWays(DatagramSocket atWest, DatagramSocket atEast) throws Exception {
        diamond.await("a cell from west to east", () -> crosses(atWest, ON_10_100, atEast, ON_20_200));
        diamond.await("a cell from east to west", () -> crosses(atEast, ON_20_200, atWest, ON_10_100));
    }

    /** Sends a cell like no earlier one, so that a straggler cannot pass for it. */
    private boolean crosses(DatagramSocket from, int headerIn, DatagramSocket to, int headerOut) throws IOException {
        byte[] expected = cell(headerOut, ++cellsSent);
        DatagramPacket packet = new DatagramPacket(new byte[65_536], 65_536);
        to.setSoTimeout(200);
        try {
            from.send(new DatagramPacket(cell(headerIn, cellsSent), Cell.LENGTH));
            do {
                to.receive(packet);
            } while (!Arrays.equals(packet.getData(), 0, packet.getLength(), expected, 0, expected.length));
            return true;
        } catch (SocketTimeoutException e) {
            return false;
        }
    }

    private static byte[] cell(int header, int serial) {
        byte[] cell = HexFormat.of()
                .parseHex("00".repeat(5) + "%08x".formatted(serial).repeat(12));
        Cell.putHeader(new UnsafeBuffer(cell), 0, header);
        return cell;
    }

    private List<MessageType> journalOf(String node) throws IOException {
        List<MessageType> types = new ArrayList<>();
        JournalReader.read(dir.resolve("state").resolve(node), name -> new EventListener() {
            @Override
            public void onMessage(long timeNs, String link, boolean sent, DirectBuffer msu, int offset, int length) {
                if ((msu.getByte(offset) & 0x0F) == Mtp3Header.BISUP) {
                    types.add(MessageType.of(msu.getByte(offset + Mtp3Header.LENGTH) & 0xFF));
                }
            }
        });
        return types;
    }
}
