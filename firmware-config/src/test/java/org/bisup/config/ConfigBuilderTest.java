package org.bisup.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.bisup.config.internal.SoftPvcSpec.ABSENT;

import java.util.List;
import java.util.Map;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.RetrySpec.When;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.SoftPvcSpec.Endpoint;
import org.junit.jupiter.api.Test;
import org.tomlj.Toml;

class ConfigBuilderTest {
    @Test
    void aMistakeIsReportedAsInAFile() {
        assertThatThrownBy(() -> NodeConfig.builder("west", 1 << 14).build())
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("west:3:")
                .hasMessageContaining("point-code");
    }

    @Test
    void softPvcsHaveTheirEndpointsAndKeys() {
        NodeConfig config = withAccess()
                .softPvc("channel", 1000)
                .from("100", 10, 33)
                .to("200", 20, 44)
                .withIntegers("retry-causes.never", 3, 41)
                .softPvc("path", 500)
                .from("100", 11)
                .to("200")
                .build();
        List<SoftPvcSpec> pvcs = NodeSpec.of(config).softPvcs();
        assertThat(pvcs)
                .extracting(SoftPvcSpec::name, SoftPvcSpec::forwardPeakCellRate, SoftPvcSpec::from, SoftPvcSpec::to)
                .containsExactly(
                        tuple("channel", 1000, new Endpoint("100", 10, 33), new Endpoint("200", 20, 44)),
                        tuple("path", 500, new Endpoint("100", 11, ABSENT), new Endpoint("200", ABSENT, ABSENT)));
        assertThat(pvcs.get(0).retry().causes()).isEqualTo(Map.of(3, When.NEVER, 41, When.NEVER));
    }

    @Test
    void aBadEndpointIsRefused() {
        assertThatThrownBy(() -> withAccess().softPvc("pvc", 1).from("100", 10, 33, 34))
                .hasMessage("expected at most a VPCI and a VCI: [10, 33, 34]");
        assertThatThrownBy(withAccess().softPvc("pvc", 1).from("100", 12, 33).to("200")::build)
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("from.vpci");
    }

    private static ConfigBuilder withAccess() {
        return NodeConfig.builder("west", 1)
                .port("line", "simulated")
                .port("customer", "simulated")
                .peer("east", 2)
                .link("line")
                .path(1, "line", 1, 10_000)
                .route("2", "east")
                .access("100")
                .path(10, "customer", 10, 10_000)
                .path(11, "customer", 11, 10_000)
                .with("use", "vp");
    }

    @Test
    void textStaysText() {
        ConfigBuilder builder = NodeConfig.builder("west", 1).with("state-dir", "a\"\n[b]\\");
        assertThat(Toml.parse(builder.toString()).getString("node.state-dir")).isEqualTo("a\"\n[b]\\");
    }
}
