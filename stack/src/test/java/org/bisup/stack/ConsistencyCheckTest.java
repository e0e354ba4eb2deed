package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.NodeSpec;
import org.bisup.stack.internal.maintenance.CheckResult;
import org.bisup.stack.internal.maintenance.PathControl;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.testing.AllocationMeter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Two whole nodes, with real loopback cells between them. */
class ConsistencyCheckTest {
    private final AllocationMeter meter = new AllocationMeter();
    private SimulatedNetwork network;

    /** The addresses only pair the ports: nothing is bound. */
    private static NodeSpec node(int here, int there, int firstVpi, int secondVpi) {
        return NodeSpec.of(NodeConfig.parse("""
                [node]
                name = "n%1$d"
                point-code = %1$d
                [limits]
                connections = 10
                [[port]]
                name = "trunk"
                type = "udp"
                local = "127.0.0.1:700%1$d"
                remote = "127.0.0.1:700%2$d"
                [[peer]]
                name = "far"
                point-code = %2$d
                links = [{ port = "trunk" }]
                paths = [
                  { vpci = 1, port = "trunk", vpi = %3$d, cell-rate = 1000 },
                  { vpci = 2, port = "trunk", vpi = %4$d, cell-rate = 1000 },
                  { vpci = 3, port = "trunk", vpi = 3, cell-rate = 1000, use = "vp" },
                ]
                """.formatted(here, there, firstVpi, secondVpi), "test"));
    }

    private void wire(int firstVpi, int secondVpi) {
        network = new SimulatedNetwork(List.of(node(1, 2, 1, 2), node(2, 1, firstVpi, secondVpi)), 1, 0, meter);
        network.runFor(Duration.ofSeconds(1));
    }

    private PathControl check(String node, int vpci) {
        PathControl path = network.node(node).exchange.maintenance.path("far/" + vpci);
        assertThat(path.check(network.nowNs())).isNull();
        return path;
    }

    private CheckResult resultOf(PathControl path) {
        network.runUntil(() -> path.lastCheck() != CheckResult.RUNNING, Duration.ofSeconds(7));
        return path.lastCheck();
    }

    @ParameterizedTest
    @CsvSource({"1, 2, 1, PASSED", "1, 2, 3, PASSED", "2, 1, 1, FAILED", "9, 2, 1, FAILED", "9, 2, 2, PASSED"})
    void aPathPassesOnlyIfBothEndsGiveItTheSameVpi(int firstVpi, int secondVpi, int vpci, CheckResult expected) {
        wire(firstVpi, secondVpi);
        assertThat(resultOf(check("n1", vpci))).isEqualTo(expected);
    }

    @Test
    void bothEndsMayCheckOnePathAtOnceAndNeitherAllocates() {
        wire(1, 2);
        meter.assertNothingAllocatedBy(() -> {
            for (int lag = 0; lag < 8; lag++) {
                PathControl first = check("n1", 1);
                IntStream.range(0, lag).forEach(step -> network.step());
                PathControl second = check("n2", 1);
                assertThat(List.of(resultOf(first), resultOf(second))).containsOnly(CheckResult.PASSED);
            }
        });
    }
}
