package org.bisup.stack.internal.provisioning;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.LongConsumer;
import java.util.function.Predicate;
import org.bisup.stack.internal.Tasks.Task;
import org.bisup.stack.internal.softpvc.Refusal;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.jspecify.annotations.Nullable;

/** Takes a list through the signalling thread a few items at a time, so that calls and other requests go on. */
final class Steps {
    private static final int ITEMS_PER_TASK = 64;

    /** Runs on the signalling thread, so it must not allocate. Null means success. */
    interface Step<T> {
        @Nullable
        Refusal take(T item, long nowNs);
    }

    private final Consumer<Task> runner;

    Steps(Consumer<Task> runner) {
        this.runner = runner;
    }

    void run(LongConsumer step) {
        runner.accept(nowNs -> {
            step.accept(nowNs);
            return true;
        });
    }

    <T> void forEach(List<T> items, Consumer<T> step) {
        attempt(items, (item, nowNs) -> {
            step.accept(item);
            return null;
        });
    }

    /** Returns the items that were refused, in order. */
    <T> Map<T, Refusal> attempt(List<T> items, Step<T> step) {
        return attempt(items, item -> false, step);
    }

    /** For a step that releases calls. It pauses for a congested link, which would lose the RELs. */
    void release(List<SoftPvc> pvcs, Step<SoftPvc> step) {
        attempt(pvcs, pvc -> pvc.isInCall() && pvc.isReleaseCongested(), step);
    }

    private <T> Map<T, Refusal> attempt(List<T> items, Predicate<T> mustWait, Step<T> step) {
        @Nullable Refusal[] results = new Refusal[items.size()];
        int[] next = {0};
        while (next[0] < results.length) {
            int end = Math.min(results.length, next[0] + ITEMS_PER_TASK);
            run(nowNs -> {
                for (; next[0] < end && !mustWait.test(items.get(next[0])); next[0]++) {
                    results[next[0]] = step.take(items.get(next[0]), nowNs);
                }
            });
        }
        Map<T, Refusal> refused = new LinkedHashMap<>();
        for (int i = 0; i < results.length; i++) {
            Refusal refusal = results[i];
            if (refusal != null) {
                refused.put(items.get(i), refusal);
            }
        }
        return refused;
    }
}
