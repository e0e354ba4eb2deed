package org.bisup.stack.calls;

import org.bisup.stack.testing.Bench;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CallFlowsTest {
    private final Bench bench = new Bench("", CallFlows.RIGHT_KEYS).inService();

    @ParameterizedTest
    @EnumSource
    void flow(CallFlows flow) {
        flow.flow.accept(bench);

        bench.assertIdle();
    }

    @Test
    void noFlowAllocatesOrLeavesAnythingHeld() {
        bench.meter.assertNothingAllocatedBy(() -> {
            for (CallFlows flow : CallFlows.values()) {
                flow(flow);
            }
        });
    }
}
