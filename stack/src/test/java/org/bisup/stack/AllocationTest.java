package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.bisup.config.internal.Examples;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.sim.CallChain;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.bisup.stack.testing.AllocationMeter;
import org.junit.jupiter.api.Test;

class AllocationTest {
    private final AllocationMeter meter = new AllocationMeter();

    @Test
    void aMillionCallsCrossATransitNodeAndLeaveNothingBehind() {
        CallChain chain = new CallChain(64, meter);
        chain.run(300_000);

        meter.assertNothingAllocatedBy(() -> {
            long before = chain.answered();
            chain.run(1_000_000);
            assertThat(chain.answered() - before).isEqualTo(1_000_000);
        });

        assertThat(chain.network.nodes())
                .allSatisfy(node -> assertThat(node.exchange.usage()).isEqualTo(Usage.NONE));
        List<Long> crossConnects = new ArrayList<>();
        chain.transit().fabric.list((root, leaf, forward, backward) -> crossConnects.add(root));
        assertThat(crossConnects).isEmpty();
    }

    @Test
    void cutsLossAndRecoveryAllocateNothing() {
        SimulatedNetwork network = new SimulatedNetwork(Examples.diamond(), 1, 0, meter);
        List<SimulatedLine> lines = List.of(
                network.line("west", "to-north"), network.line("south", "to-east"), network.line("east", "customer"));

        meter.assertNothingAllocatedBy(() -> {
            for (SimulatedLine line : lines) {
                line.cut();
                network.runFor(Duration.ofSeconds(3));
                line.lossRatio(0.3).bitErrorRatio(1e-3).restore();
                network.runFor(Duration.ofSeconds(20));
                line.lossRatio(0).bitErrorRatio(0);
                network.runFor(Duration.ofSeconds(20));
            }
        });

        assertThat(network.node("west").exchange.softPvcs.list())
                .extracting(SoftPvc::state)
                .containsOnly(SoftPvc.State.CONNECTED);
    }
}
