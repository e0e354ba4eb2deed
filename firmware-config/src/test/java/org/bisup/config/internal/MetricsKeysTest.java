package org.bisup.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.net.InetSocketAddress;
import org.bisup.config.NodeConfig;
import org.junit.jupiter.api.Test;

class MetricsKeysTest {
    @Test
    void metricsAreOffUnlessConfiguredAndOnLoopbackUnlessAnAddressIsGiven() {
        assertThat(metrics("")).isNull();
        assertThat(metrics("[metrics]\nport = 9464")).isEqualTo(new InetSocketAddress("127.0.0.1", 9464));
        assertThat(metrics("[metrics]\nlisten = '127.0.0.2:80'")).isEqualTo(new InetSocketAddress("127.0.0.2", 80));
    }

    @Test
    void theTableNeedsExactlyOneKey() {
        assertThatThrownBy(() -> metrics("[metrics]")).hasMessageContaining("port");
        assertThatThrownBy(() -> metrics("[metrics]\nport = 1\nlisten = '127.0.0.1:2'"))
                .hasMessageContaining("not both");
    }

    private static InetSocketAddress metrics(String table) {
        return NodeSpec.of(NodeConfig.parse(Examples.diamondText("north") + "\n" + table, "north"))
                .metrics();
    }
}
