package org.bisup.stack.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class TasksTest {
    private final Tasks tasks = new Tasks();
    private long nowNs;

    @BeforeEach
    void turnTheSignallingSideWhileWaiting() {
        tasks.whileWaiting(() -> tasks.poll(++nowNs));
    }

    @Test
    void aTaskTakesOneStepInEachDutyCycle() {
        List<Long> steps = new ArrayList<>();
        tasks.run(now -> steps.add(now) && steps.size() == 3);
        assertThat(steps).containsExactly(1L, 2L, 3L);
    }

    @Test
    void aFailureReachesTheCallerAndSparesTheSignallingThread() {
        assertThatThrownBy(() -> tasks.run(now -> {
                    throw new IllegalArgumentException("wrong");
                }))
                .hasMessage("wrong");
        assertThat(tasks.poll(0)).isZero();
    }

    @Test
    void aStoppedNodeKeepsNobodyWaiting() {
        tasks.whileWaiting(tasks::close);
        assertThatThrownBy(() -> tasks.run(now -> true)).hasMessage("the node has stopped");
    }
}
