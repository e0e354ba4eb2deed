package org.bisup.sar.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TransferTest {
    private final SaalSettings settings = new SaalSettings();

    @ParameterizedTest
    @CsvSource({
        // seed, loss, longest message, window, buffer, MaxSTAT, cells that the port holds
        "1, 0.05,  100,  4096, 1048576, 67, 4096",
        "2, 0.15,  40,   4096, 1048576, 3,  4096",
        "3, 0.002, 4096, 4096, 1048576, 67, 100",
        "4, 0.05,  200,  7,    16384,   5,  4096",
        "5, 0.02,  500,  4096, 16384,   67, 16",
    })
    void everyMessageArrivesOnceAndInOrderUnderLossAndBitErrors(
            long seed, double loss, int longest, int window, int buffer, int maxStat, int portCells) {
        settings.window = window;
        settings.bufferOctets = buffer;
        settings.maxStat = maxStat;
        settings.n1 = 10;
        settings.monitorThreshold = 0;
        Line line = new Line(settings).up();
        SplittableRandom random = new SplittableRandom(seed);
        for (Wire wire : new Wire[] {line.a.out, line.b.out}) {
            wire.random = random;
            wire.loss = loss;
            wire.damage = loss / 4;
            wire.capacity = portCells;
        }

        int messages = 5000;
        for (int ms = 0; ms < 200_000 && line.a.received + line.b.received < 2 * messages; ms++) {
            for (int burst = random.nextInt(40); burst > 0; burst--) {
                Line.End end = random.nextBoolean() ? line.a : line.b;
                if (end.sent < messages) {
                    end.send(random.nextInt(Saal.MIN_MESSAGE_LENGTH, longest + 1));
                }
            }
            line.step(Line.MS);
        }

        for (Line.End end : new Line.End[] {line.a, line.b}) {
            assertThat(end.reason).isNull();
            assertThat(end.received).isEqualTo(messages);
            assertThat(end.wrong).isZero();
            assertThat(end.counts.nonZero())
                    .containsKeys(SarCounter.RETRANSMISSION, SarCounter.BAD_CRC)
                    .doesNotContainKeys(SarCounter.RECOVERY, SarCounter.UNEXPECTED_PDU);
        }
    }

    @Test
    void aMillionMessagesASecondNeverWaitForCreditAndSurviveALossAtTheWrap() {
        Line line = new Line(settings).up();
        int untilFffffd = 0xFFFFFD - settings.n1 - 1;
        int waiting = 0;
        while (line.a.sent < untilFffffd && waiting == 0) {
            for (int i = Math.min(1000, untilFffffd - line.a.sent); i > 0; i--) {
                waiting += line.a.send(8) ? 0 : 1;
            }
            line.step(Line.MS);
            waiting += line.a.sent - line.b.received;
        }
        assertThat(waiting).isZero();
        assertThat(line.b.link.bsnt()).isEqualTo(0xFFFFFC);

        for (int i = 0; i < 6; i++) {
            line.a.send(8);
            line.a.out.loss = i == 2 ? 1 : 0;
            line.a.out.deliver(line.b.reassembler, line.nowNs);
        }
        assertThat(line.b.link.bsnt()).isEqualTo(0xFFFFFE);
        line.run(200);

        assertThat(line.b.link.bsnt()).isEqualTo(2);
        assertThat(line.b.received).isEqualTo(line.a.sent);
        assertThat(line.b.wrong).isZero();
        assertThat(line.a.link.buffered()).isZero();
        assertThat(line.a.counts.nonZero()).containsOnlyKeys(SarCounter.RETRANSMISSION);
    }

    @Test
    void theLongestMessagesDoNotCongestAFastLink() {
        Line line = new Line(settings).up();
        for (int i = 0; i < 2000; i++) {
            assertThat(line.a.send(Saal.MAX_MESSAGE_LENGTH)).isTrue();
            assertThat(line.a.link.isCongested()).isFalse();
            line.step(1000);
        }
        assertThat(line.b.received).isEqualTo(2000);
    }

    @Test
    void aUserMayAnswerFromInsideTheDelivery() {
        Line line = new Line(settings).up();
        line.b.afterMessage = () -> line.b.send(60);
        line.lose(0.05);
        for (int i = 0; i < 1000; i++) {
            line.a.send(20);
        }
        line.run(3000);

        assertThat(line.a.received).isEqualTo(1000);
        assertThat(line.a.wrong).isZero();
    }

    @Test
    void congestionBeginsAtHalfTheBufferAndEndsAtAQuarter() {
        settings.bufferOctets = 400 * 48;
        Line line = new Line(settings).up();
        line.run(200);
        line.a.out.capacity = 0;
        while (!line.a.link.isCongested()) {
            line.a.send(8);
        }
        assertThat(line.a.sent).isEqualTo(200);
        while (line.a.send(8)) {
            assertThat(line.a.link.isCongested()).isTrue();
        }
        assertThat(line.a.sent).isEqualTo(400);

        line.a.out.capacity = 10;
        for (int ms = 0; ms < 300; ms++) {
            line.step(Line.MS);
            assertThat(line.a.link.isCongested()).isEqualTo(line.a.link.buffered() > 100);
        }
        assertThat(line.b.received).isEqualTo(400);
        assertThat(line.b.wrong).isZero();
    }

    @Test
    void aMessageOutsideTheLengthLimitsIsRefused() {
        Line line = new Line(settings).up();

        assertThat(line.a.send(4)).isFalse();
        assertThat(line.a.send(4097)).isFalse();
        assertThat(line.a.counts.of(SarCounter.SEND_REFUSED)).isEqualTo(2);
    }

    @Test
    void nothingIsAllocatedThroughLossFailureAndRealignment() {
        Line line = new Line(settings).up();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        // The JVM itself allocates a little when it links or compiles a path, so one clean round is the proof.
        long allocated = -1;
        for (int round = 0; round < 10 && allocated != 0; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            loseFailAndRealign(line);
            allocated = threads.getCurrentThreadAllocatedBytes() - before;
        }

        assertThat(allocated).isZero();
        assertThat(line.isInService()).isTrue();
        assertThat(line.a.counts.nonZero())
                .containsKeys(SarCounter.RETRANSMISSION, SarCounter.NO_RESPONSE, SarCounter.CONNECTION_TIMEOUT);
    }

    private static void loseFailAndRealign(Line line) {
        line.lose(0.02);
        for (int i = 0; i < 5000; i++) {
            line.a.send(5 + i % 400);
            line.b.send(20);
            line.step(Line.MS / 10);
        }
        line.lose(1);
        line.run(3000);
        line.lose(0);
        line.run(500);
    }
}
