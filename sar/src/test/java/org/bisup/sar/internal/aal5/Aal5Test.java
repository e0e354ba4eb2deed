package org.bisup.sar.internal.aal5;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.bisup.hal.HeaderFormat.NNI;
import static org.bisup.hal.HeaderFormat.UNI;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.Counts;
import org.bisup.sar.internal.SarCounter;
import org.bisup.sar.internal.Wire;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Aal5Test {
    private static final int LIMIT = 999;
    private static final long TIMEOUT_NS = 500;

    private final Counts counts = new Counts();
    private final Reassembler reassembler = new Reassembler(LIMIT, TIMEOUT_NS, counts);
    private final List<byte[]> received = new ArrayList<>();

    @BeforeEach
    void openTheSignallingChannel() {
        open(0, NNI, 0, 5);
    }

    @Test
    void fortyOctetsMakeOneCell() {
        assertThat(HexFormat.of().formatHex(cells(0, 5, new byte[40])))
                .isEqualTo("00000052ec" + "00".repeat(40) + "00000028864d7f99");
    }

    @Test
    void fortyOneOctetsMakeTwoCellsPaddedWithZeros() {
        assertThat(HexFormat.of().formatHex(cells(0, 5, sdu(41))))
                .matches("00000050e2.{82}(00){7}" + "00000052ec(00){40}00000029.{8}");
    }

    @Test
    void everyLengthUpToTheLimitArrivesIntact() {
        for (int length = 1; length <= LIMIT; length++) {
            receive(0, cells(0, 5, sdu(length)), 0);
            assertThat(received.remove(0)).isEqualTo(sdu(length));
        }
        assertThat(counts.nonZero()).isEmpty();
    }

    @Test
    void channelsAndPortsMayInterleave() {
        open(0, NNI, 0x801, 5);
        open(3, NNI, 0, 5);
        byte[][] streams = {cells(0, 5, sdu(100)), cells(0x801, 5, sdu(101)), cells(0, 5, sdu(102))};
        for (int cell = 0; cell < 3; cell++) {
            for (int stream = 0; stream < 3; stream++) {
                receive(stream == 2 ? 3 : 0, cell(streams[stream], cell), 0);
            }
        }
        assertThat(received).containsExactly(sdu(100), sdu(101), sdu(102));
    }

    @Test
    void flowControlCongestionAndPriorityBitsDoNotChangeTheChannel() {
        open(1, UNI, 1, 5);
        byte[] cell = cells(1, 5, sdu(10));
        cell[0] |= (byte) 0xF0;
        cell[3] |= 0x05;
        receive(1, cell, 0);

        assertThat(received).containsExactly(sdu(10));
    }

    @Test
    void managementCellsAndUnknownChannelsAreCountedAndDisturbNothing() {
        byte[] cells = cells(0, 5, sdu(60));
        byte[] oam = cell(cells, 1);
        oam[3] |= 0x08;
        receive(0, cell(cells, 0), 0);
        receive(0, oam, 0);
        receive(0, cells(0, 6, sdu(1)), 0);
        receive(9, cells(0, 5, sdu(1)), 0);
        receive(0, cell(cells, 1), 0);

        assertThat(received).containsExactly(sdu(60));
        assertThat(counts.nonZero()).isEqualTo(Map.of(SarCounter.NON_USER_CELL, 1L, SarCounter.UNKNOWN_CHANNEL, 2L));
    }

    @Test
    void aLostCellCostsOnlyItsOwnPdu() {
        receive(0, cell(cells(0, 5, sdu(60)), 1), 0);

        assertDroppedAs(SarCounter.BAD_CRC);
    }

    @ParameterizedTest
    @CsvSource({
        "00000000, ABORTED",
        "00000028, BAD_LENGTH",
        "00000059, BAD_LENGTH",
        "0000FFFF, BAD_LENGTH",
        "00010030, BAD_CPI"
    })
    void aBadTrailerUnderAGoodCrcIsRefused(String trailer, SarCounter fault) {
        ByteBuffer pdu = ByteBuffer.allocate(96).putInt(88, HexFormat.fromHexDigits(trailer));
        pdu.putInt(92, new Crc32().of(pdu.array(), 0, 92));
        byte[] cells = cells(0, 5, sdu(60));
        pdu.get(cells, 5, 48).get(cells, 58, 48);
        receive(0, cells, 0);

        assertDroppedAs(fault);
    }

    @ParameterizedTest
    @CsvSource({"1000", "1001", "65535"})
    void aPduBeyondTheLimitIsCountedOnce(int length) {
        receive(0, cells(0, 5, sdu(length)), 0);

        assertDroppedAs(SarCounter.TOO_LONG);
    }

    @Test
    void aPduWithNoLastCellTimesOut() {
        receive(0, cell(cells(0, 5, sdu(60)), 0), -100);

        assertThat(reassembler.poll(TIMEOUT_NS - 101)).isZero();
        assertThat(reassembler.poll(TIMEOUT_NS - 100)).isOne();
        assertDroppedAs(SarCounter.REASSEMBLY_TIMEOUT);
    }

    @Test
    void backPressureSendsNoPartOfAPdu() {
        Wire wire = new Wire();
        wire.capacity = 1;

        assertThat(new Segmenter(NNI, 0, 5, wire).send(new byte[96], 0, 41)).isFalse();
        assertThat(wire.take()).isEmpty();
    }

    @Test
    void aChannelMustFitItsHeaderAndOpenOnce() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(1, UNI, 256, 5))
                .withMessageContaining("256/5");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> open(0, NNI, 0, 5))
                .withMessageContaining("already open");
    }

    private void assertDroppedAs(SarCounter fault) {
        receive(0, cells(0, 5, sdu(7)), TIMEOUT_NS);
        assertThat(received).containsExactly(sdu(7));
        assertThat(counts.nonZero()).isEqualTo(Map.of(fault, 1L));
    }

    private void open(int port, HeaderFormat format, int vpi, int vci) {
        reassembler.open(port, format, vpi, vci, (buffer, offset, length, nowNs) -> {
            byte[] sdu = new byte[length];
            buffer.getBytes(offset, sdu);
            received.add(sdu);
        });
    }

    private void receive(int port, byte[] cells, long nowNs) {
        reassembler.onCells(port, new UnsafeBuffer(cells), 0, cells.length / Cell.LENGTH, nowNs);
    }

    private static byte[] cells(int vpi, int vci, byte[] sdu) {
        byte[] room = new byte[3 + CpcsPdu.length(sdu.length)];
        Arrays.fill(room, (byte) 0xAA);
        System.arraycopy(sdu, 0, room, 3, sdu.length);
        Wire wire = new Wire();
        new Segmenter(NNI, vpi, vci, wire).send(room, 3, sdu.length);
        return wire.take();
    }

    private static byte[] cell(byte[] cells, int index) {
        return Arrays.copyOfRange(cells, index * Cell.LENGTH, (index + 1) * Cell.LENGTH);
    }

    private static byte[] sdu(int length) {
        byte[] sdu = new byte[length];
        new Random(length).nextBytes(sdu);
        return sdu;
    }
}
