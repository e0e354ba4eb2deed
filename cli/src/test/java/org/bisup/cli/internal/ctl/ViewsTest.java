package org.bisup.cli.internal.ctl;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.Examples;
import org.bisup.config.internal.NodeSpec;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.junit.jupiter.api.Test;

class ViewsTest {
    private static final String MORE = """
            [[soft-pvc]]
            name = "taken"
            from = { number = "15550100", vpci = 10, vci = 102 }
            to = { number = "15550199", vpci = 99, vci = 200 }
            peak-cell-rate = 1
            retry-interval = "100s"
            retry-limit = 7
            alarm-threshold = 5
            retry-causes.always = [34]
            [[soft-pvc]]
            name = "leaf-1"
            from = { number = "15550100", vpci = 10, vci = 103 }
            to = { number = "15550199", vpci = 20, vci = 301 }
            multipoint = true
            peak-cell-rate = 1
            [[soft-pvc]]
            name = "leaf-2"
            from = { number = "15550100", vpci = 10, vci = 103 }
            to = { aesa = "4700000000000000000000000000000000000001" }
            multipoint = true
            peak-cell-rate = 1
            """;

    @Test
    void aSoftPvcShowsTheValuesOfTheMib() {
        List<NodeSpec> specs = new ArrayList<>(Examples.diamond());
        specs.set(
                0,
                NodeSpec.of(NodeConfig.parse(Examples.diamondText("west") + MORE, "west"))
                        .withStateDir(null));
        Map<Object, Map<String, Object>> rows = new HashMap<>();
        try (SimulatedNetwork network = new SimulatedNetwork(specs, 1)) {
            network.runFor(Duration.ofSeconds(30));
            new Views(network.node("west")).show(View.SOFT_PVCS, row -> rows.put(row.values.get("name"), row.values));
        }

        assertThat(rows.get("taken"))
                .containsEntry("state", "establishment-in-progress")
                .containsEntry("retry-interval", new BigDecimal("100.000"))
                .containsEntry("retry-limit", 7)
                .containsEntry("alarm-threshold", 5)
                .containsEntry("retry-failures", 2)
                .containsEntry("last-release-cause", 34)
                .containsEntry("location", 4)
                .containsEntry("diagnostic", null);
        assertThat((BigDecimal) rows.get("taken").get("next-try")).isBetween(new BigDecimal(70), new BigDecimal(75));
        assertThat(rows.get("telemetry"))
                .containsEntry("state", "connected")
                .containsEntry("next-try", null)
                .containsEntry("leaves", null);
        assertThat(rows.get("leaf-1"))
                .containsEntry("leaves", 2L)
                .containsEntry("retry-interval", new BigDecimal("10.000"));
        assertThat(rows.get("leaf-2")).containsEntry("leaves", 2L).containsEntry("to", "47" + "0".repeat(37) + "1");
    }
}
