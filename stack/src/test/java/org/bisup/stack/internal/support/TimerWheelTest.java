package org.bisup.stack.internal.support;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TimerWheelTest {
    private static final long MS = 1_000_000;
    /** Close to the wrap of the clock, which a nanosecond clock may start at. */
    private static final long START = Long.MAX_VALUE - 500 * MS;

    private final TimerWheel wheel = new TimerWheel(START);
    private final List<Probe> expired = new ArrayList<>();

    @Test
    void timersExpireWithinOneTickAndNeverEarly() {
        SplittableRandom random = new SplittableRandom(1);
        for (int i = 0; i < 1000; i++) {
            wheel.start(new Probe(), random.nextLong(200_000 * MS), START);
        }
        for (long elapsed = 0; elapsed < 201_000 * MS; elapsed += MS) {
            wheel.poll(START + elapsed, 100);
        }
        assertThat(expired).hasSize(1000);
        assertThat(expired)
                .allSatisfy(p -> assertThat(p.expiredNs - p.deadlineNs()).isBetween(0L, 10 * MS));
        assertThat(wheel.running()).isZero();
    }

    @Test
    void timersThatShareADeadlineExpireInOrderAndInPortions() {
        List<Probe> probes = Stream.generate(Probe::new).limit(250).toList();
        probes.forEach(probe -> wheel.start(probe, MS, START));

        assertThat(wheel.poll(START + 20 * MS, 100)).isEqualTo(100);
        wheel.stop(probes.get(249));
        wheel.poll(START + 20 * MS, 1000);

        assertThat(expired).isEqualTo(probes.subList(0, 249));
    }

    @Test
    void startingAgainReplacesTheDeadline() {
        Probe probe = new Probe();
        wheel.start(probe, 100 * MS, START);
        wheel.start(probe, 900 * MS, START);

        wheel.poll(START + 800 * MS, 100);
        assertThat(expired).isEmpty();
        wheel.poll(START + 920 * MS, 100);
        assertThat(expired).containsExactly(probe);
    }

    @Test
    void aJumpOfManyTurnsExpiresOnlyWhatIsDue() {
        Probe soon = new Probe();
        wheel.start(soon, 100 * MS, START);
        wheel.start(new Probe(), 7_200_000 * MS, START);

        wheel.poll(START + 3_600_000 * MS, 100);

        assertThat(expired).containsExactly(soon);
        assertThat(wheel.running()).isOne();
    }

    private final class Probe extends Timeout {
        long expiredNs;

        @Override
        protected void onTimeout(long nowNs) {
            expiredNs = nowNs;
            expired.add(this);
        }
    }
}
