package org.bisup.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.config.internal.SoftPvcSpec.ABSENT;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.PathSpec.Use;
import org.bisup.config.internal.SoftPvcSpec.Endpoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NodeReaderTest {
    private static final List<NodeSpec> DIAMOND = Examples.diamond();
    private static final NodeSpec WEST = DIAMOND.get(0);

    @Test
    void readsTheCallingEndOfTheDiamond() {
        assertThat(DIAMOND).extracting(NodeSpec::pointCode).containsExactly(101, 102, 103, 104);
        assertThat(WEST.network().indicator()).isEqualTo(2);
        assertThat(WEST.ports().get(2))
                .isEqualTo(new PortSpec(
                        2,
                        "customer",
                        PortSpec.Type.UDP,
                        true,
                        new InetSocketAddress("127.0.0.1", 7110),
                        new InetSocketAddress("127.0.0.1", 7100),
                        1,
                        353_207,
                        null,
                        0));
        assertThat(WEST.peers().get(1).links()).containsExactly(new LinkSpec(1, 0, 0, 5, 10_000));
        assertThat(WEST.peers().get(1).paths().get(2))
                .isEqualTo(new PathSpec(3, 1, 3, 20_000, Use.VP, true, 32, 65_535, PathSpec.Continuity.OFF));
        assertThat(WEST.routes()).containsExactly(new RouteSpec(RouteSpec.Key.PREFIX, "1555019", List.of(0, 1)));
        assertThat(WEST.softPvcs())
                .extracting(SoftPvcSpec::to)
                .containsExactly(
                        new Endpoint("15550199", 20, 200),
                        new Endpoint("15550199", ABSENT, ABSENT),
                        new Endpoint("15550199", 21, ABSENT));
        assertThat(WEST.softPvcs()).extracting(SoftPvcSpec::isPath).containsExactly(false, false, true);
        assertThat(DIAMOND.get(3).accesses().get(0).allowFrom()).containsExactly("15550100");
    }

    @Test
    void theHigherPointCodeAssignsOnEvenPaths() {
        assertThat(WEST.peers().get(0).paths())
                .extracting(PathSpec::assigning)
                .containsExactly(true, false, true, false);
        assertThat(DIAMOND.get(1).peers().get(0).paths())
                .extracting(PathSpec::assigning)
                .containsExactly(false, true, false, true);
    }

    @Test
    void theStateFolderIsRelativeToTheFile(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("west.toml"), Examples.diamondText("west"));
        assertThat(NodeSpec.of(NodeConfig.load(file)).stateDir()).isEqualTo(folder.resolve("state/west"));
    }

    @Test
    void everyOptionalKeyTakesEffect() {
        NodeSpec spec = NodeSpec.of(NodeConfig.parse("""
                node = { name = "a", point-code = 16383, network = "international-spare", threads = "shared", idle = "spin" }
                timers = { t40b = "4.5s", t17b = "0.25h" }
                limits = { connections = 4_000_000 }
                route = [{ prefix = "", via = ["b"] }]
                [[port]]
                name = "p"
                type = "udp"
                local = "[::1]:1"
                remote = "[::1]:65535"
                cells-per-datagram = 27
                cell-rate = 1_412_830
                [[peer]]
                name = "b"
                point-code = 0
                soft-pvc-edition = 1998
                propagation-delay = "12ms"
                links = [{ port = "p", slc = 15, vpi = 4095, vci = 99, cell-rate = 4000 }]
                paths = [{ vpci = 0, port = "p", vpi = 4095, cell-rate = 9, assigning-end = "remote", min-vci = 100, max-vci = 200 }]
                [[access]]
                number = "1"
                paths = [{ vpci = 1, port = "p", vpi = 1 }]
                [[soft-pvc]]
                name = "Zürich"
                from = { number = "1", vpci = 1, vci = 32 }
                to = { number = "2" }
                peak-cell-rate = 7
                backward-peak-cell-rate = 0
                retry-limit = 3
                """, "a.toml"));
        assertThat(spec.network().indicator()).isEqualTo(1);
        assertThat(spec.stateDir()).isNull();
        assertThat(spec.threads()).isEqualTo(NodeSpec.Threads.SHARED);
        assertThat(spec.idle()).isEqualTo(NodeSpec.Idle.SPIN);
        assertThat(spec.nanos(Timer.T40B)).isEqualTo(4_500_000_000L);
        assertThat(spec.nanos(Timer.T17B)).isEqualTo(900_000_000_000L);
        assertThat(spec.nanos(Timer.SSCOP_CC)).isEqualTo(200_000_000L);
        assertThat(spec.limit(Limit.CONNECTIONS)).isEqualTo(4_000_000);
        assertThat(spec.ports().get(0).cellsPerDatagram()).isEqualTo(27);
        assertThat(spec.peers())
                .containsExactly(new PeerSpec(
                        0,
                        "b",
                        0,
                        List.of(new LinkSpec(0, 15, 4095, 99, 4000)),
                        List.of(),
                        List.of(new PathSpec(0, 0, 4095, 9, Use.VC, false, 100, 200, PathSpec.Continuity.OFF)),
                        true,
                        1998,
                        12,
                        Role.TRANSIT,
                        4091));
        assertThat(spec.accesses().get(0).paths().get(0).cellRate()).isEqualTo(1_412_830);
        assertThat(spec.softPvcs()).extracting(SoftPvcText::write).containsExactly("""
                        name = "Zürich"
                        from = { number = "1", vpci = 1, vci = 32 }
                        to = { number = "2" }
                        peak-cell-rate = 7
                        backward-peak-cell-rate = 0
                        retry-limit = 3
                        """);
    }
}
