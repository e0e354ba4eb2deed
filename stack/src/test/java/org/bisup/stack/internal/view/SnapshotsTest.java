package org.bisup.stack.internal.view;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import org.bisup.config.internal.Examples;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.bisup.stack.testing.AllocationMeter;
import org.junit.jupiter.api.Test;

class SnapshotsTest {
    @Test
    void theSignallingThreadAllocatesNothingForAnyView() {
        AllocationMeter meter = new AllocationMeter();
        try (SimulatedNetwork network = new SimulatedNetwork(Examples.diamond(), 1, 0, meter)) {
            network.runFor(Duration.ofSeconds(30));
            Snapshots west = new Snapshots(network.node("west"));
            meter.assertNothingAllocatedBy(() -> {
                List<String> calling = new ArrayList<>();
                west.connections(call -> calling.add(call.callingPath + " " + call.callingVci));
                assertThat(calling).containsExactlyInAnyOrder("15550100/10 100", "15550100/10 101", "15550100/11 0");
                assertThat(west.links()).hasSize(2).allMatch(link -> link.available);
                assertThat(west.routes()).extracting(route -> route.via).containsExactly("north", "south");
                assertThat(west.paths()).hasSize(10).allMatch(path -> path.usable);
                assertThat(west.softPvcs()).hasSize(3).allMatch(pvc -> pvc.state == SoftPvc.State.CONNECTED);
                assertThat(west.outlets(west.route("15550199", "47".repeat(20), "").route))
                        .hasSize(2)
                        .allMatch(outlet -> outlet.forChannels == OutletRow.State.AVAILABLE);
                assertThat(west.route("", "", "1234").route).isNull();
                assertThat(west.failures().list()).allMatch(call -> "15550199".contentEquals(call.called));
            });
        }
    }
}
