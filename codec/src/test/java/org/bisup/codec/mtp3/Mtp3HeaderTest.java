package org.bisup.codec.mtp3;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;

class Mtp3HeaderTest {
    /** National network, B-ISUP; then DPC 0x1234, OPC 0x2AAB and SLS 13 from the lowest bit up. */
    private static final byte[] OCTETS = HexFormat.of().parseHex("8934d2aada");

    @Test
    void theLabelIsSentLowestBitFirst() {
        byte[] out = new byte[Mtp3Header.LENGTH];
        new Mtp3Header()
                .sls(15)
                .dpc(Mtp3Header.MAX_POINT_CODE)
                .networkIndicator(2)
                .serviceIndicator(Mtp3Header.BISUP)
                .dpc(0x1234)
                .opc(0x2AAB)
                .sls(13)
                .write(new UnsafeBuffer(out), 0);
        assertThat(out).isEqualTo(OCTETS);
    }

    @Test
    void aShortMessageLeavesNothingOfTheLastHeader() {
        Mtp3Header header = new Mtp3Header();
        assertThat(header.read(new UnsafeBuffer(OCTETS), 0, 5)).isTrue();
        assertThat(valuesOf(header)).containsExactly(2, 0, 9, 0x1234, 0x2AAB, 13);
        assertThat(header.read(new UnsafeBuffer(OCTETS), 1, 4)).isFalse();
        assertThat(valuesOf(header)).containsOnly(0);
    }

    private static List<Integer> valuesOf(Mtp3Header h) {
        return List.of(h.networkIndicator(), h.priority(), h.serviceIndicator(), h.dpc(), h.opc(), h.sls());
    }
}
