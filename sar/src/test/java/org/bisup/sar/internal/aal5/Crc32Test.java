package org.bisup.sar.internal.aal5;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Crc32Test {
    private final Crc32 crc = new Crc32();

    @ParameterizedTest
    @CsvSource({
        "0,   0, 00000028, 864D7F99",
        "255, 0, 00000028, C55E457A",
        "1,   1, 00000028, BF671ED0",
        "1,   1, 11220028, ACBA602A"
    })
    void givesThePublishedValuesForFortyOctetsAndATrailer(int first, int step, String trailer, String expected) {
        byte[] pdu = new byte[44];
        for (int i = 0; i < 40; i++) {
            pdu[i] = (byte) (first + i * step);
        }
        System.arraycopy(HexFormat.of().parseHex(trailer), 0, pdu, 40, 4);

        assertThat(crc.of(pdu, 0, 44)).isEqualTo(HexFormat.fromHexDigits(expected));
    }

    @Test
    void agreesWithLongDivisionAtEveryLength() {
        byte[] octets = new byte[10_003];
        new Random(1).nextBytes(octets);
        int remainder = -1;
        for (int length = 1; length <= 10_000; length++) {
            remainder ^= octets[2 + length] << 24;
            for (int bit = 0; bit < 8; bit++) {
                remainder = (remainder << 1) ^ (remainder < 0 ? 0x04C11DB7 : 0);
            }
            if (length % 4 == 0) {
                assertThat(crc.of(octets, 3, length)).as("%d octets", length).isEqualTo(~remainder);
            }
        }
    }
}
