package org.bisup.hal.sim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.bisup.hal.Fixtures.allocatedBy;
import static org.bisup.hal.Fixtures.numberedCells;
import static org.bisup.hal.Fixtures.numbers;

import java.util.BitSet;
import java.util.concurrent.CompletableFuture;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort.Carrier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

class SimulatedLineTest {
    private static final int MANY = 8_000;
    private static final long MS = 1_000_000;

    private final UnsafeBuffer out = numberedCells(MANY);
    private final UnsafeBuffer in = new UnsafeBuffer(new byte[MANY * Cell.LENGTH]);
    private final SimulatedLine line = new SimulatedLine(1);

    @Test
    void aFullLinePushesBackAndKeepsOrderAcrossTheWrap() {
        SimulatedLine small = new SimulatedLine(1, 4);
        assertThat(small.a().offer(out, 0, 6, 0)).isEqualTo(4);
        assertThat(small.b().poll(in, 0, 3, 0)).isEqualTo(3);
        assertThat(small.a().offer(out, 4 * Cell.LENGTH, 6, 0)).isEqualTo(3);
        assertThat(numbers(in, small.b().poll(in, 0, 9, 0))).containsExactly(3, 4, 5, 6);
        assertThat(small.a().poll(in, 0, 9, 0)).isZero();
    }

    @Test
    void delayHoldsAcrossTheWrapOfTheClockAndNoCellOvertakes() {
        long start = Long.MAX_VALUE - MS;
        line.delayNs(5 * MS).a().offer(out, 0, 1, start);
        line.delayNs(0).a().offer(out, Cell.LENGTH, 1, start);
        assertThat(line.b().poll(in, 0, 9, start + 5 * MS - 1)).isZero();
        assertThat(numbers(in, line.b().poll(in, 0, 9, start + 5 * MS))).containsExactly(0, 1);
    }

    @Test
    void anStm1LineDelivers3532CellsInTenMilliseconds() {
        line.cellRate(353_207).a().offer(out, 0, MANY, -20 * MS);
        assertThat(line.b().poll(in, 0, MANY, -10 * MS)).isEqualTo(3_532);
    }

    @Test
    void lostCellsStillOccupyTheLine() {
        assertThat(new SimulatedLine(1, 4).cellRate(1).lossRatio(1).a().offer(out, 0, 4, 0))
                .isEqualTo(4);
        line.cellRate(1_000).lossRatio(1).a().offer(out, 0, MANY, 0);
        assertThat(line.a().offer(out, 0, MANY, 0)).isEqualTo(8_192 - MANY);
    }

    @Test
    void theSeedDecidesWhichCellsAreLost() {
        assertThat(survivors(7))
                .isEqualTo(survivors(7))
                .isNotEqualTo(survivors(8))
                .isSorted()
                .hasSizeBetween(7_100, 7_300);
    }

    @Test
    void bitsAreInvertedAtTheRatioSet() {
        UnsafeBuffer zeros = new UnsafeBuffer(new byte[MANY * Cell.LENGTH]);
        line.bitErrorRatio(1e-3).a().offer(zeros, 0, MANY, 0);
        line.b().poll(in, 0, MANY, 0);
        assertThat(BitSet.valueOf(in.byteArray()).cardinality()).isBetween(3_200, 3_600);
        line.bitErrorRatio(1).a().offer(zeros, 0, MANY, 0);
        line.b().poll(in, 0, MANY, 0);
        assertThat(BitSet.valueOf(in.byteArray()).cardinality()).isEqualTo(MANY * 424);
    }

    @Test
    void aOneWayCutLosesCellsInFlightAndTheFarCarrierOnly() {
        line.a().offer(out, 0, 2, 0);
        line.aToB().cut();
        assertThat(line.a().offer(out, 0, 2, 0)).isEqualTo(2);
        line.b().offer(out, 0, 3, 0);
        assertThat(line.b().poll(in, 0, 9, 0)).isZero();
        assertThat(line.a().poll(in, 0, 9, 0)).isEqualTo(3);
        assertThat(line.b().carrier()).isEqualTo(Carrier.LOST);
        assertThat(line.a().carrier()).isEqualTo(Carrier.PRESENT);

        line.restore();
        line.a().offer(out, 5 * Cell.LENGTH, 1, 0);
        assertThat(numbers(in, line.b().poll(in, 0, 9, 0))).containsExactly(5);
        assertThat(line.b().carrier()).isEqualTo(Carrier.PRESENT);
    }

    @Test
    @Timeout(value = 60, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void eachEndMayHaveItsOwnThread() {
        SimulatedLine small = new SimulatedLine(1, 64);
        CompletableFuture<Void> sender = CompletableFuture.runAsync(() -> {
            for (int sent = 0; sent < MANY; Thread.yield()) {
                sent += small.a().offer(out, sent * Cell.LENGTH, Math.min(50, MANY - sent), 0);
            }
        });
        for (int received = 0; received < MANY; Thread.yield()) {
            received += small.b().poll(in, received * Cell.LENGTH, 37, 0);
        }
        sender.join();
        assertThat(in.byteArray()).isEqualTo(out.byteArray());
    }

    @Test
    void allocatesNothingWithOrWithoutFaults() {
        line.bToA().lossRatio(0.1);
        line.bToA().bitErrorRatio(0.01);
        assertThat(allocatedBy(() -> {
                    line.a().offer(out, 0, 5, 0);
                    line.b().offer(in, 0, line.b().poll(in, 0, 9, 0), 0);
                    line.a().poll(in, 0, 9, 0);
                }))
                .isZero();
    }

    @Test
    void refusesImpossibleSettings() {
        assertThatIllegalArgumentException().isThrownBy(() -> line.lossRatio(Double.NaN));
        assertThatIllegalArgumentException().isThrownBy(() -> line.delayNs(-1));
        assertThatIllegalArgumentException().isThrownBy(() -> new SimulatedLine(1, 3));
    }

    private int[] survivors(long seed) {
        SimulatedLine lossy = new SimulatedLine(seed).lossRatio(0.1);
        lossy.a().offer(out, 0, MANY, 0);
        return numbers(in, lossy.b().poll(in, 0, MANY, 0));
    }
}
