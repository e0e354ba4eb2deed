package org.bisup.stack.internal.provisioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bisup.config.internal.Examples;
import org.bisup.config.internal.NodeReader;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.Timer;
import org.bisup.stack.Node;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.mtp3.SignallingLink;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.bisup.stack.internal.support.Counter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProvisioningTest {
    @TempDir
    Path folder;

    private SimulatedNetwork network;

    private NodeSpec file(UnaryOperator<String> edit) {
        return NodeReader.parse(edit.apply(Examples.diamondText("west")), "west.toml", folder);
    }

    /** Starts the diamond, or starts it again, with west's file edited. */
    private Provisioning start(UnaryOperator<String> edit) {
        stop();
        List<NodeSpec> specs = new ArrayList<>(Examples.diamond());
        specs.set(0, file(edit));
        network = new SimulatedNetwork(specs, 1);
        settle();
        return west().provisioning;
    }

    private Provisioning start() {
        return start(text -> text);
    }

    @AfterEach
    void stop() {
        if (network != null) {
            network.close();
        }
    }

    private void settle() {
        network.runFor(Duration.ofSeconds(5));
    }

    private NodeParts west() {
        return network.node("west");
    }

    private List<String> connected() {
        return west().exchange.softPvcs.list().stream()
                .filter(pvc -> pvc.state() == SoftPvc.State.CONNECTED)
                .map(pvc -> pvc.spec().name())
                .toList();
    }

    private long attempts() {
        return west().context.counters.get(Counter.SOFT_PVC_ATTEMPTS);
    }

    @Test
    void blocksAndLinkHoldsSurviveARestartAndThePeerHearsOfThem() {
        Provisioning west = start();
        west.setBlocked("north/1", true);
        west.setInService("south/0", false);
        west = start();
        assertThat(network.node("north")
                        .exchange
                        .maintenance
                        .path("west/1")
                        .path()
                        .isRemotelyBlocked())
                .isTrue();
        assertThat(west().exchange.mtp3.links())
                .extracting(SignallingLink::isAvailable)
                .containsExactly(true, false);

        west.setBlocked("north/1", false);
        west.setInService("south/0", true);
        start();
        assertThat(west().exchange.maintenance.path("north/1").path().isLocallyBlocked())
                .isFalse();
        assertThat(west().exchange.mtp3.links()).allMatch(SignallingLink::isAvailable);
    }

    @Test
    void aBlockOutlivesItsPathLeavingTheFile() {
        start().setBlocked("north/2", true);
        Provisioning west =
                start(text -> text.replace("vpci = 2, port = \"to-north\"", "vpci = 9, port = \"to-north\""));
        assertThat(west.notices()).singleElement().asString().contains("path north/2 is not in the file");
        assertThatThrownBy(() -> west.setBlocked("north/7", true)).hasMessage("no path is named north/7");
        start();
        assertThat(west().exchange.maintenance.path("north/2").path().isLocallyBlocked())
                .isTrue();
    }

    @Test
    void aSecondNodeOnTheFolderIsRefused() {
        start();
        assertThatThrownBy(() -> Node.builder(file(text -> text)).build())
                .hasMessageContaining("another node is using this state folder");
    }

    @Test
    void aReloadChangesRoutesAndTimersAndLeavesCallsUp() {
        Provisioning west = start();
        long attempts = attempts();
        west.reload(file(text -> text.replace("[\"north\", \"south\"]", "[\"south\"]") + "[timers]\nt40b = \"6s\"\n"));
        settle();
        assertThat(connected()).hasSize(3);
        assertThat(attempts()).isEqualTo(attempts);
        assertThat(west().context.nanos(Timer.T40B)).isEqualTo(6_000_000_000L);

        west.reload(file(text -> text.replace("[\"north\", \"south\"]", "[\"north\"]")));
        network.line("west", "to-north").cut();
        settle();
        assertThat(connected()).isEmpty();
        west.reload(file(text -> text));
        settle();
        assertThat(connected()).hasSize(3);
    }

    @Test
    void aReloadThatNeedsARestartNamesEachKeyAndChangesNothing() {
        Provisioning west = start();
        NodeSpec next = file(text -> text.replace("point-code = 101", "point-code = 100")
                        .replace("7112", "7119")
                        .replace("vpi = 10 }", "vpi = 12 }")
                + "[timers]\nt40b = \"6s\"\nmtp-t2 = \"1s\"\n[limits]\nconnections = 77\n");
        assertThatThrownBy(() -> west.reload(next))
                .hasMessage("nothing was reloaded; these need a restart: node.point-code, port[to-north].local, "
                        + "access[15550100].path[vpci 10].vpi, timers.mtp-t2, limits.connections");
        assertThat(west().context.nanos(Timer.T40B)).isEqualTo(4_000_000_000L);
    }
}
