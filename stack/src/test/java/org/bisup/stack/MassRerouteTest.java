package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.bisup.config.internal.Examples;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.SoftPvcText;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.softpvc.CallingEnd;
import org.bisup.stack.internal.softpvc.History;
import org.bisup.stack.internal.softpvc.SoftPvc.State;
import org.bisup.stack.testing.AllocationMeter;
import org.junit.jupiter.api.Test;

class MassRerouteTest {
    private static final int COUNT = 10_000;

    /** The unroutable ones have the highest priority, and retry every 100 ms for ever. */
    @Test
    void aTrunkFailsUnderTenThousandSoftPvcsOfWhichAThousandAreUnroutable() {
        AllocationMeter meter = new AllocationMeter();
        SimulatedNetwork network = new SimulatedNetwork(Examples.diamond(), 1, 0, meter);
        NodeParts west = network.node("west");
        CallingEnd pvcs = west.exchange.softPvcs;
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < COUNT; i++) {
            text.append("[[soft-pvc]]\nname = 'p" + i + "'\npeak-cell-rate = 1\nretry-interval = '100ms'\n")
                    .append("from = { number = '15550100', vpci = 10, vci = " + (1000 + i) + " }\n")
                    .append(
                            i % 10 == 0
                                    ? "to.number = '15550198'\npriority = 1\nretry-causes.always = [1, 3]\n"
                                    : "to.number = '15550199'\n");
        }
        for (SoftPvcSpec spec : SoftPvcText.readAll(text.toString(), "many", west.context.spec)) {
            assertThat(pvcs.add(pvcs.prepare(spec, History.NONE))).isNull();
        }
        network.runFor(Duration.ofSeconds(3));
        List<String> trunks = new ArrayList<>(List.of("north", "south"));
        meter.assertNothingAllocatedBy(() -> {
            assertThat(network.node(trunks.get(0)).exchange.usage().calls()).isGreaterThanOrEqualTo(9003);
            SimulatedLine line = network.line("west", "to-" + trunks.get(0));
            line.cut();
            network.runFor(Duration.ofSeconds(3));
            assertThat(pvcs.list())
                    .filteredOn(pvc -> pvc.state() == State.CONNECTED)
                    .hasSize(9003);
            assertThat(network.node(trunks.get(1)).exchange.usage().calls()).isGreaterThanOrEqualTo(9003);
            line.restore();
            network.runFor(Duration.ofSeconds(5));
            Collections.reverse(trunks);
        });
    }
}
