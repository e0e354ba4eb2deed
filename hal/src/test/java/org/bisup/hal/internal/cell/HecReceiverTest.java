package org.bisup.hal.internal.cell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.internal.cell.HecReceiver.Verdict;
import org.junit.jupiter.api.Test;

class HecReceiverTest {
    /** Header 00000050 and its HEC. */
    private static final byte[] SOUND = HexFormat.of().parseHex("00000050e2");

    private final HecReceiver receiver = new HecReceiver();
    private byte[] header;

    private Verdict receive(int... wrongBits) {
        header = SOUND.clone();
        for (int bit : wrongBits) {
            header[bit / 8] ^= (byte) (1 << bit % 8);
        }
        return receiver.accept(new UnsafeBuffer(header), 0);
    }

    @Test
    void everySingleErrorIsCorrectedAndEveryDoubleOneDetected() {
        for (int bit = 0; bit < 40; bit++) {
            assertThat(receive()).isEqualTo(Verdict.SOUND);
            assertThat(receive(bit)).isEqualTo(Verdict.CORRECTED);
            assertThat(header).isEqualTo(SOUND);
            for (int other = 0; other < bit; other++) {
                receive();
                assertThat(receive(bit, other)).isEqualTo(Verdict.UNCORRECTABLE);
            }
        }
    }

    @Test
    void afterAnyErrorNothingIsCorrectedUntilASoundHeader() {
        assertThat(List.of(receive(3), receive(3), receive(9), receive(), receive(1, 2), receive(3)))
                .containsExactly(
                        Verdict.CORRECTED,
                        Verdict.DETECTED,
                        Verdict.DETECTED,
                        Verdict.SOUND,
                        Verdict.UNCORRECTABLE,
                        Verdict.DETECTED);
    }
}
