package org.bisup.stack.internal.mtp3;

import static org.assertj.core.api.Assertions.assertThat;

import org.bisup.config.NodeConfig;
import org.bisup.config.internal.NodeSpec;
import org.bisup.sar.internal.SaalSettings;
import org.junit.jupiter.api.Test;

class SaalConfigurationTest {
    @Test
    void theKeysOfLayerManagementReachTheLink() {
        NodeSpec node = NodeSpec.of(NodeConfig.parse("""
                node = { name = "a", point-code = 1 }
                timers = { sscf-no-credit = "2s", sscf-repeat-srec = "3s", error-monitor-interval = "4s" }
                limits = { proving-max-nrp = 5, error-monitor-loss = 6, error-monitor-threshold = 0 }
                port = [{ name = "p", type = "udp", local = "127.0.0.1:1", remote = "127.0.0.1:2" }]
                [[peer]]
                name = "b"
                point-code = 2
                links = [{ port = "p", slc = 0 }]
                paths = [{ vpci = 1, port = "p", vpi = 1, cell-rate = 9, assigning-end = "remote" }]
                """, "a.toml"));

        SaalSettings settings =
                SaalConfiguration.settings(node, node.peers().get(0).links().get(0));

        assertThat(settings.timerNoCreditNs).isEqualTo(2_000_000_000L);
        assertThat(settings.timerRepeatSrecNs).isEqualTo(3_000_000_000L);
        assertThat(settings.monitorIntervalNs).isEqualTo(4_000_000_000L);
        assertThat(settings.maxNrp).isEqualTo(5);
        assertThat(settings.monitorLossPercent).isEqualTo(6);
        assertThat(settings.monitorThreshold).isZero();
    }
}
