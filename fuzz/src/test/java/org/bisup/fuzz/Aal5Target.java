package org.bisup.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.aal5.Reassembler;

/** Cells into the reassembler, which must deliver just what a plain reading of I.363.5 does. */
final class Aal5Target implements Target {
    private static final int MAX_SDU_LENGTH = 200;
    private static final int TRAILER_LENGTH = 8;

    @Override
    public List<byte[]> seeds() {
        String cell = "5a".repeat(Cell.PAYLOAD_LENGTH);
        return List.of(
                Script.of("3201"),
                Script.of("00" + cell, "01" + cell, "08", "32" + cell, "330102"),
                // The longest SDU, and one octet more.
                Script.of("00", "00", "00", "00", "3220", "00", "00", "00", "00", "321f"));
    }

    /** An action's bits, from the lowest: VCI 5 or 6, the payload type, repair the length, repair the CRC, and CLP. */
    @Override
    public void check(byte[] input) {
        ByteArrayOutputStream[] open = {new ByteArrayOutputStream(), new ByteArrayOutputStream()};
        ByteArrayOutputStream line = new ByteArrayOutputStream();
        List<String> expected = new ArrayList<>();
        for (Script.Step step : Script.steps(input)) {
            int channel = step.action() & 1;
            int type = step.action() >>> 1 & 7;
            byte[] payload = Arrays.copyOf(step.octets(), Cell.PAYLOAD_LENGTH);
            if (type < 4) {
                open[channel].writeBytes(payload);
            }
            if (type == 1 || type == 3) {
                byte[] pdu = repaired(open[channel].toByteArray(), step);
                open[channel].reset();
                payload = Arrays.copyOfRange(pdu, pdu.length - Cell.PAYLOAD_LENGTH, pdu.length);
                sdu(pdu).ifPresent(sdu -> expected.add(channel + " " + Script.hex(sdu)));
            }
            int header = HeaderFormat.NNI.header(0, 5 + channel, type, step.has(6) ? 1 : 0);
            line.writeBytes(ByteBuffer.allocate(Cell.LENGTH)
                    .putInt(header)
                    .put((byte) 0)
                    .put(payload)
                    .array());
        }
        for (int batch : new int[] {1, 3, Integer.MAX_VALUE}) {
            assertEquals(expected, reassembled(line.toByteArray(), batch));
        }
    }

    private static List<String> reassembled(byte[] cells, int batch) {
        List<String> sdus = new ArrayList<>();
        Reassembler reassembler = new Reassembler(MAX_SDU_LENGTH, 1, counter -> {});
        for (int channel : new int[] {0, 1}) {
            reassembler.open(
                    0,
                    HeaderFormat.NNI,
                    0,
                    5 + channel,
                    (buffer, offset, length, nowNs) ->
                            sdus.add(channel + " " + Script.hex(Script.copy(buffer, offset, length))));
        }
        int count = cells.length / Cell.LENGTH;
        for (int at = 0; at < count; at += batch) {
            reassembler.onCells(0, new UnsafeBuffer(cells), at * Cell.LENGTH, Math.min(batch, count - at), 0);
        }
        return sdus;
    }

    private static byte[] repaired(byte[] pdu, Script.Step step) {
        if (step.has(4)) {
            ByteBuffer.wrap(pdu).putShort(pdu.length - 6, (short) (pdu.length - TRAILER_LENGTH - step.octet(0)));
        }
        if (step.has(5)) {
            ByteBuffer.wrap(pdu).putInt(pdu.length - 4, crc(pdu));
        }
        return pdu;
    }

    private static Optional<byte[]> sdu(byte[] pdu) {
        ByteBuffer trailer = ByteBuffer.wrap(pdu).slice(pdu.length - TRAILER_LENGTH, TRAILER_LENGTH);
        int length = trailer.getChar(2);
        int pad = pdu.length - TRAILER_LENGTH - length;
        boolean sound = trailer.getInt(4) == crc(pdu) && trailer.get(1) == 0 && pad >= 0 && pad < Cell.PAYLOAD_LENGTH;
        return sound && length > 0 && length <= MAX_SDU_LENGTH
                ? Optional.of(Arrays.copyOf(pdu, length))
                : Optional.empty();
    }

    private static int crc(byte[] pdu) {
        int crc = -1;
        for (int i = 0; i < pdu.length - 4; i++) {
            crc ^= pdu[i] << 24;
            for (int bit = 0; bit < 8; bit++) {
                crc = crc << 1 ^ (crc < 0 ? 0x04C11DB7 : 0);
            }
        }
        return ~crc;
    }
}
