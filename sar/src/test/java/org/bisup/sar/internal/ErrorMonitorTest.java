package org.bisup.sar.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorMonitorTest {
    private static final int IDLE = 0;
    private static final int BUSY = 1;

    private final SaalSettings settings = new SaalSettings();

    @ParameterizedTest
    @ValueSource(ints = {IDLE, BUSY})
    void aLineThatStaysBadFailsAndReturnsOnceMended(int load) {
        Line line = new Line(settings).up();
        line.b.startsAgain = false;
        line.a.out.loss = 0.4;
        run(line, load, 9_900);
        assertThat(line.a.reason).isNull();

        run(line, load, 10_000);
        assertThat(line.a.reason).isIn(OutOfServiceReason.EXCESSIVE_ERRORS, OutOfServiceReason.PEER_STOPPED);
        assertThat(new Object[] {line.a.reason, line.b.reason}).contains(OutOfServiceReason.EXCESSIVE_ERRORS);

        line.lose(0);
        line.b.link.start(false, line.nowNs);
        line.awaitService(6_000);
    }

    @ParameterizedTest
    @ValueSource(ints = {IDLE, BUSY})
    void twoPercentOfCellsMayBeLostForGood(int load) {
        Line line = new Line(settings).up();
        line.lose(0.02);
        run(line, load, 120_000);

        assertNeverFailed(line);
    }

    @Test
    void burstsAreRiddenOutAndForgotten() {
        Line line = new Line(settings).up();
        for (int burst = 0; burst < 10; burst++) {
            line.lose(1);
            run(line, BUSY, 700);
            line.lose(0.25);
            run(line, BUSY, 3_000);
            line.lose(0);
            run(line, BUSY, 6_000);
        }

        assertNeverFailed(line);
    }

    @Test
    void aThresholdOfZeroTurnsItOff() {
        settings.monitorThreshold = 0;
        Line line = new Line(settings).up();
        line.a.out.loss = 0.3;
        run(line, BUSY, 30_000);

        assertNeverFailed(line);
    }

    @Test
    void judgingAndFailingAllocateNothing() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        // The first round loads classes.
        for (int round = 0; round < 3; round++) {
            Line line = new Line(settings).up();
            line.a.out.loss = 0.3;
            long before = threads.getCurrentThreadAllocatedBytes();
            run(line, BUSY, 10_500);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
            assertThat(line.a.reason).isEqualTo(OutOfServiceReason.EXCESSIVE_ERRORS);
        }
        assertThat(least).isZero();
    }

    private static void run(Line line, int load, int millis) {
        for (int i = 0; i < millis; i++) {
            if (load == BUSY) {
                line.a.send(30);
            }
            line.step(Line.MS);
        }
    }

    private static void assertNeverFailed(Line line) {
        line.lose(0);
        line.run(500);
        assertThat(line.a.reason).isNull();
        assertThat(line.b.reason).isNull();
        assertThat(line.b.received).isEqualTo(line.a.sent);
        assertThat(line.b.wrong).isZero();
    }
}
