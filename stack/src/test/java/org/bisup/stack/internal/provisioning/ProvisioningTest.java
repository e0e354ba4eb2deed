package org.bisup.stack.internal.provisioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.Timer;
import org.bisup.stack.Node;
import org.bisup.stack.internal.mtp3.SignallingLink;
import org.junit.jupiter.api.Test;

class ProvisioningTest extends WestOfTheDiamond {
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
