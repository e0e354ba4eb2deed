package org.bisup.cli.internal.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HexFormat;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;
import org.junit.jupiter.api.Test;

class TapTest {
    private static final int FILE_HEADER = 24;
    private static final int RECORD_HEADERS = 16 + 24 + 4;

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final UnsafeBuffer cells = new UnsafeBuffer(new byte[8 * Cell.LENGTH]);
    private int count;

    @Test
    void aRecordHoldsTheWholePduAndItsDirection() throws IOException {
        add(0x00000050, 0xAA);
        add(0x00100202, 0x01); // another channel
        add(0x0000005A, 0x02); // an F5 cell
        add(0x00000052, 0xBB);
        try (CaptureWriter capture = new CaptureWriter(file, 2_000_000_000)) {
            tap(capture, count).poll(cells, 0, count, -500_000_000);
        }
        String expected = "4d3cb2a1 0200 0400 0000000000000000 ffff0000 c5000000"
                + "01000000 0065cd1d 7c000000 7c000000"
                + "0000008001000000 84 05 007c 0000 0064"
                + "11 03 000066 000065"
                + "00000052" + "aa".repeat(48) + "bb".repeat(48);
        assertThat(HexFormat.of().formatHex(file.toByteArray())).isEqualTo(expected.replace(" ", ""));
    }

    @Test
    void cellsThatThePortRefusesAreNotCaptured() throws IOException {
        add(0x00000052, 1);
        add(0x00000052, 2);
        try (CaptureWriter capture = new CaptureWriter(file, 0)) {
            assertThat(tap(capture, 1).offer(cells, 0, 2, 0)).isEqualTo(1);
        }
        assertThat(file.size()).isEqualTo(FILE_HEADER + RECORD_HEADERS + 48);
    }

    @Test
    void aPduWithNoEndIsCutAtTheLargestRecord() throws IOException {
        add(0x00000050, 1);
        try (CaptureWriter capture = new CaptureWriter(file, 0)) {
            Tap tap = tap(capture, 1);
            for (int i = 0; i < 2000; i++) {
                tap.offer(cells, 0, 1, 0);
            }
        }
        assertThat(file.size() - FILE_HEADER - 16).isBetween(0xFFFF - 48, 0xFFFF);
    }

    @Test
    void aFullDiskLeavesThePortWorkingAndIsReportedOnClose() throws IOException {
        add(0x00000052, 1);
        CaptureWriter capture = new CaptureWriter(
                new OutputStream() {
                    @Override
                    public void write(int octet) throws IOException {
                        throw new IOException("no space");
                    }
                },
                0);
        Tap tap = tap(capture, 1);
        for (int i = 0; i < 1000; i++) {
            assertThat(tap.offer(cells, 0, 1, 0)).isEqualTo(1);
        }
        assertThatThrownBy(capture::close).hasMessage("no space");
    }

    private void add(int header, int fill) {
        int offset = count++ * Cell.LENGTH;
        cells.setMemory(offset, Cell.LENGTH, (byte) fill);
        Cell.putHeader(cells, offset, header);
    }

    private static Tap tap(CaptureWriter capture, int cellsPerCall) {
        return new Tap(new FixedPort(cellsPerCall), HeaderFormat.NNI, 0, 5, new Direction(101, 102, 3), capture);
    }

    /** Claims to have received, or to have taken, the same number of cells each time. */
    private record FixedPort(int cellsPerCall) implements CellPort {
        @Override
        public int poll(MutableDirectBuffer cells, int offset, int maxCells, long nowNs) {
            return cellsPerCall;
        }

        @Override
        public int offer(DirectBuffer cells, int offset, int count, long nowNs) {
            return cellsPerCall;
        }

        @Override
        public Carrier carrier() {
            return Carrier.PRESENT;
        }
    }
}
