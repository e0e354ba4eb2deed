package org.bisup.cli.internal.simulate;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The one source of a run's choices. */
final class Dice {
    private final SplittableRandom random;

    Dice(long seed) {
        random = new SplittableRandom(seed);
    }

    /** Both bounds are included. */
    int between(int low, int high) {
        return random.nextInt(low, high + 1);
    }

    boolean percent(int chance) {
        return random.nextInt(100) < chance;
    }

    /** Returns, in nanoseconds, a time between these many milliseconds. */
    long millis(int low, int high) {
        return between(low, high) * 1_000_000L;
    }

    /** Returns how long a fault lasts: too short to notice, or long enough for links to fail and timers to expire. */
    long faultNs() {
        return percent(40) ? millis(1, 300) : millis(300, 7000);
    }

    <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    /** Acts on one of the choices, if there are any. */
    <T> void withAny(Stream<T> choices, Consumer<T> action) {
        List<T> list = choices.toList();
        if (!list.isEmpty()) {
            action.accept(pick(list));
        }
    }
}
