package org.bisup.hal.internal.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.junit.jupiter.api.Test;

class OamCellTest {
    @Test
    void theCrcHasItsPublishedCheckValue() {
        byte[] digits = new BigInteger("123456789".getBytes(StandardCharsets.US_ASCII))
                .shiftLeft(10)
                .toByteArray();
        UnsafeBuffer payload = new UnsafeBuffer(new byte[Cell.PAYLOAD_LENGTH]);
        payload.putBytes(Cell.PAYLOAD_LENGTH - digits.length, digits);

        assertThat(OamCell.crc(payload, 0)).isEqualTo(0x199);
    }

    @Test
    void anyWrongPayloadBitSpoilsTheCrc() {
        UnsafeBuffer cell = new UnsafeBuffer(new byte[Cell.LENGTH]);
        for (int bit = 8 * Cell.HEADER_LENGTH; bit < 8 * Cell.LENGTH; bit++) {
            OamCell.put(cell, 0, 0x40, OamCell.AIS);
            assertThat(OamCell.hasValidCrc(cell, 0)).isTrue();
            cell.byteArray()[bit / 8] ^= (byte) (1 << bit % 8);
            assertThat(OamCell.hasValidCrc(cell, 0)).isFalse();
        }
    }
}
