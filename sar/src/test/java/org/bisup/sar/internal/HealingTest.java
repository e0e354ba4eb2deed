package org.bisup.sar.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteOrder;
import java.util.EnumSet;
import java.util.Set;
import java.util.SplittableRandom;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.sar.internal.sscop.SscopState;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Two links, and whatever may befall them. Each time they must return to service with no help. */
class HealingTest {
    private final SaalSettings settings = new SaalSettings();

    HealingTest() {
        settings.bufferOctets = 1 << 17;
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 199, 200, 799, 800, 801, 5000, 29_999, 30_000, 31_000})
    void theEndsMayStartInAnyOrder(int laterByMs) {
        Line line = new Line(settings);
        line.a.link.start(false, line.nowNs);
        line.run(laterByMs);
        line.b.link.start(false, line.nowNs);

        line.awaitService(20);
        assertCarriesMessages(line);
    }

    @ParameterizedTest
    @ValueSource(ints = {1700, 2500, 4000, 33_000})
    void aCutIsNoticedAndAMendedLineReturnsWithinTimerCc(int cutMs) {
        Line line = new Line(settings).up();
        line.lose(1);
        line.run(1601);
        assertThat(line.a.reason).isEqualTo(OutOfServiceReason.NO_RESPONSE);
        line.run(cutMs - 1601);
        line.lose(0);

        line.awaitService(220);
        assertCarriesMessages(line);
    }

    @Test
    void oneEndMayRestartAtAnyMomentOfAlignmentOrService() {
        for (int steps = 0; steps < 30; steps++) {
            Line line = new Line(settings);
            line.a.link.start(false, line.nowNs);
            line.b.link.start(false, line.nowNs);
            for (int restarts = 0; restarts < 3; restarts++) {
                for (int i = 0; i < steps; i++) {
                    line.step(Line.MS / 2);
                }
                line.b.reboot();
                line.b.link.start(false, line.nowNs);
            }
            line.run(250);
            assertCarriesMessages(line);
        }
    }

    /** The SSCF answers an indication at once, so only these states outlast a call. */
    @Test
    void oneEndMayRestartWhileTheOtherIsInAnySscopStateThatLasts() {
        Set<SscopState> seen = EnumSet.noneOf(SscopState.class);
        for (int scenario = 0; scenario < 5; scenario++) {
            Line line = new Line(settings).up();
            line.a.startsAgain = false;
            switch (scenario) {
                case 0 -> inject(line, "00000000 13000000");
                case 1 -> line.a.link.stop(line.nowNs);
                case 2 -> inject(line, "00000001 0a000000");
                case 3 -> {
                    line.a.link.stop(line.nowNs);
                    line.a.link.start(false, line.nowNs);
                }
                default -> {}
            }
            seen.add(line.a.link.sscopState());
            line.b.reboot();
            line.b.link.start(false, line.nowNs);
            line.run(10);
            line.a.link.start(false, line.nowNs);
            line.run(250);
            assertCarriesMessages(line);
        }
        assertThat(seen).hasSize(5);
    }

    @Test
    void aUserMayStopAndStartFromInsideADelivery() {
        Line line = new Line(settings).up();
        line.b.afterMessage = () -> {
            line.b.link.stop(line.nowNs);
            line.b.link.start(false, line.nowNs);
        };
        line.a.send(8);
        line.a.out.take();
        line.a.send(8);
        line.a.send(8);
        line.run(30);

        assertThat(line.b.received).isOne();
        line.b.afterMessage = () -> {};
        assertCarriesMessages(line);
    }

    @Test
    void creditThatStaysAtZeroFailsTheLink() {
        settings.window = 1024;
        Line line = new Line(settings).up();
        line.b.link.withholdCredit(true);
        for (int i = 0; i < 1025; i++) {
            line.a.send(8);
        }
        line.run(1490);
        assertThat(line.b.received).isEqualTo(1024);
        assertThat(line.a.reason).isNull();

        line.run(20);
        assertThat(line.a.reason).isEqualTo(OutOfServiceReason.NO_CREDIT);
    }

    @Test
    void randomPdusRestartsAndLossLeaveALinkThatHeals() {
        settings.n1 = 4;
        settings.window = 20;
        settings.maxStat = 3;
        for (int seed = 0; seed < 100; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            Line line = new Line(settings).up();
            for (int i = 0; i < 500; i++) {
                Line.End end = random.nextBoolean() ? line.a : line.b;
                switch (random.nextInt(50)) {
                    case 0 -> end.link.stop(line.nowNs);
                    case 1 -> end.out.loss = random.nextInt(3) / 4.0;
                    case 2 -> end.out.capacity = random.nextInt(30);
                    case 3, 4, 5, 6, 7, 8 -> injectRandomPdu(end.link, random, line.nowNs);
                    default -> end.send(random.nextInt(5, 200));
                }
                end.link.start(random.nextBoolean(), line.nowNs);
                line.step(random.nextInt(30) * Line.MS);
            }
            line.lose(0);
            line.a.out.capacity = 100;
            line.b.out.capacity = 100;
            line.run(7000);
            assertCarriesMessages(line);
        }
    }

    /** Small numbers and a valid type, so that most get past the first checks. */
    private static void injectRandomPdu(Saal link, SplittableRandom random, long nowNs) {
        UnsafeBuffer pdu = new UnsafeBuffer(new byte[4 * random.nextInt(1, 7)]);
        for (int at = 0; at < pdu.capacity(); at += 4) {
            pdu.putInt(at, random.nextInt(8) == 0 ? random.nextInt() : random.nextInt(12), ByteOrder.BIG_ENDIAN);
        }
        pdu.putByte(pdu.capacity() - 4, (byte) random.nextInt(random.nextBoolean() ? 16 : 256));
        link.onPdu(pdu, 0, pdu.capacity(), nowNs);
    }

    private static void inject(Line line, String hex) {
        DirectBuffer pdu = ScriptedPeer.octets(hex);
        line.a.link.onPdu(pdu, 0, pdu.capacity(), line.nowNs);
    }

    private static void assertCarriesMessages(Line line) {
        line.awaitService(0);
        line.a.received = line.b.sent;
        line.b.received = line.a.sent;
        int wrongBefore = line.a.wrong + line.b.wrong;
        for (int i = 0; i < 10; i++) {
            assertThat(line.a.send(50) && line.b.send(50)).isTrue();
        }
        line.run(300);

        assertThat(line.a.received).isEqualTo(line.b.sent);
        assertThat(line.b.received).isEqualTo(line.a.sent);
        assertThat(line.a.wrong + line.b.wrong).isEqualTo(wrongBefore);
    }
}
