package org.bisup.stack.internal.provisioning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.bisup.stack.internal.Usage;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** How the file and the changes made at run time combine, at a start and at a reload. */
class FileAndChangesTest extends WestOfTheDiamond {
    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aChangeOutlastsLaterEditsOfTheFileUntilItIsReverted(boolean restart) {
        Provisioning west = start();
        softPvcs().add(specs(table("a", 40, 100)));
        modify("telemetry", "peak-cell-rate", 600);
        softPvcs().remove(List.of("branch-office"));
        UnaryOperator<String> edit =
                text -> without(text, "telemetry").replace("10_000", "9_000") + table("a", 40, 150);

        List<String> notices = restart ? start(edit).notices() : west.reload(file(edit));
        settle();
        assertThat(notices)
                .map(notice -> notice.substring(0, notice.indexOf(" it since")))
                .containsExactly(
                        "soft PVC a: the file has added",
                        "soft PVC telemetry: the file has dropped",
                        "soft PVC branch-office: the file has changed");
        assertThat(connected()).containsExactlyInAnyOrder("a", "telemetry", "wholesale");
        assertThat(pvc("a").agreedForwardPeak()).isEqualTo(100);

        softPvcs().revert(List.of("a", "telemetry", "branch-office"));
        settle();
        assertThat(connected()).containsExactlyInAnyOrder("a", "branch-office", "wholesale");
        assertThat(pvc("a").agreedForwardPeak()).isEqualTo(150);
        assertThat(start(edit).notices()).isEmpty();
        assertThat(softPvcs().differences()).isEmpty();
    }

    @Test
    void aFileThatAgreesWithAChangeTakesItOver() {
        Provisioning west = start();
        softPvcs().add(specs(table("a", 40, 100)));
        softPvcs().remove(List.of("telemetry"));
        settle();
        long attempts = attempts();
        assertThat(west.reload(file(text -> without(text, "telemetry") + table("a", 40, 100))))
                .isEmpty();
        settle();
        assertThat(softPvcs().differences()).isEmpty();
        assertThat(attempts()).isEqualTo(attempts);
        start();
        assertThat(connected()).containsExactly("branch-office", "telemetry", "wholesale");
    }

    @Test
    void aSoftPvcWhoseAccessLeavesTheFileIsKeptForItsReturn() {
        start();
        softPvcs().add(specs(table("a", 40, 100), table("b", 41, 100)));
        settle();
        int assigned = pvc("b").farVci();
        Provisioning west = start(text -> text.substring(0, text.indexOf("[[access]]")));
        assertThat(west.notices()).hasSize(2).allMatch(notice -> notice.contains("kept, but set aside: from.number: "));
        assertThat(alarms()).contains("provisioning");
        assertThatThrownBy(() -> softPvcs().restart(List.of("a"))).hasMessageContaining("it is set aside");
        softPvcs().remove(List.of("a"));

        assertThat(start().notices()).isEmpty();
        assertThat(connected()).contains("b").doesNotContain("a");
        assertThat(pvc("b").farVci()).isEqualTo(assigned);
        assertThat(alarms()).doesNotContain("provisioning");
    }

    @Test
    void theFileCannotTakeTheEndpointOfAnAddedSoftPvc() {
        Provisioning west = start();
        softPvcs().add(specs(table("a", 40, 100)));
        UnaryOperator<String> edit = text -> text + table("rival", 40, 100);
        assertThatThrownBy(() -> west.reload(file(edit))).hasMessageContaining("rival: its calling endpoint is in use");

        assertThat(start(edit).notices())
                .containsExactly("soft PVC rival: kept, but set aside: its calling endpoint is in use");
        assertThat(connected()).contains("a");
        assertThat(west().provisioning.reload(file(edit))).hasSize(1);
        softPvcs().remove(List.of("a"));
        assertThat(west().provisioning.reload(file(edit))).isEmpty();
        settle();
        assertThat(connected()).contains("rival");
        assertThat(alarms()).doesNotContain("provisioning");
    }

    @Test
    void oneThatWasSetAsideDoesNotDisplaceALaterOneAtTheNextStart() {
        start();
        softPvcs().add(specs(table("a", 40, 30_000), table("b", 41, 30_000)));
        UnaryOperator<String> narrower = text -> text.replace("vpi = 10 }", "vpi = 10, cell-rate = 50_000 }");
        start(narrower);
        softPvcs().remove(List.of("a"));
        softPvcs().add(specs(table("c", 42, 30_000)));
        assertThat(start(narrower).notices()).singleElement().asString().contains("b: kept", "lacks the bandwidth");
        assertThat(connected()).contains("c", "telemetry", "branch-office");
    }

    @Test
    void aReloadTouchesOnlyTheSoftPvcsThatItChanges() {
        Provisioning west = start();
        long attempts = attempts();
        int assigned = pvc("telemetry").farVci();
        west.reload(file(
                text -> without(text, "wholesale").replace("= 500", "= 900").replace("\"1s\"", "\"3s\"")
                        + table("a", 40, 100)));
        settle();
        assertThat(connected()).containsExactlyInAnyOrder("branch-office", "telemetry", "a");
        assertThat(attempts()).isEqualTo(attempts + 2);
        assertThat(pvc("branch-office").spec().retry().intervalNs()).isEqualTo(3_000_000_000L);
        assertThat(pvc("telemetry").agreedForwardPeak()).isEqualTo(900);
        assertThat(pvc("telemetry").farVci()).isEqualTo(assigned);
        assertThat(network.node("east").exchange.usage().calls()).isEqualTo(3);
    }

    @Test
    void aReloadHandsEndpointsAndBandwidthOverButOnlyIfAllFit() {
        UnaryOperator<String> small = text -> text.replace("vpi = 10 }", "vpi = 10, cell-rate = 11_000 }");
        Provisioning west = start(small);
        Usage before = west().exchange.usage();
        long attempts = attempts();
        UnaryOperator<String> swapped =
                text -> without(without(small.apply(text), "branch-office"), "telemetry") + table("a", 101, 10_000);

        assertThatThrownBy(() -> west.reload(
                        file(text -> swapped.apply(text).replace("1555019\"", "9\"") + table("b", 100, 1_001))))
                .hasMessage("soft PVC b: its access path lacks the bandwidth\nnothing was changed");
        softPvcs().restart(List.of("wholesale"));
        settle();
        assertThat(west().exchange.usage()).isEqualTo(before);
        assertThat(attempts()).isEqualTo(attempts + 1);

        assertThat(west.reload(file(text -> swapped.apply(text) + table("b", 100, 1_000))))
                .isEmpty();
        settle();
        assertThat(connected()).containsExactlyInAnyOrder("a", "b", "wholesale");
    }

    @Test
    void aReloadChangesTheRatesOfAllLeavesTogether() {
        String leaf = "multipoint = true\n";
        Provisioning west = start(text -> text + table("l1", 40, 5) + leaf + table("l2", 40, 5) + leaf);
        west.reload(file(text -> text + table("l1", 40, 8) + leaf + table("l2", 40, 8) + leaf));
        settle();
        assertThat(List.of(pvc("l1"), pvc("l2")))
                .extracting(SoftPvc::agreedForwardPeak)
                .containsOnly(8);

        softPvcs().add(specs(table("l3", 40, 8) + leaf));
        assertThatThrownBy(() -> west.reload(file(text -> text + table("l1", 40, 9) + leaf)))
                .hasMessageContaining("l1: the other leaves");
    }

    @Test
    void aCallCannotTakeWhatAReloadIsHandingOver() {
        Provisioning west = start();
        VirtualPath path = west().exchange.accesses.get("15550100").find(10);
        Channels channels = west().exchange.channels;
        List<Boolean> taken = new ArrayList<>();
        west().tasks().whileWaiting(() -> {
            network.step();
            if (!path.isInUse(101)) {
                taken.add(channels.seize(path, 101, new Traffic(), Side.CALLED) != null);
            }
        });
        assertThat(west.reload(file(text -> text.replace("telemetry", "renamed"))))
                .isEmpty();
        assertThat(taken).containsOnly(false);
        assertThat(channels.seize(path, 102, new Traffic(), Side.CALLED)).isNotNull();
    }

    @Test
    void authorisationAndOverridesAreReloadedAndCallsStayUp() {
        Provisioning west = start();
        Provisioning east = network.node("east").provisioning;
        east.reload(file("east", text -> text.replace("allow-from = [\"15550100\"]", "allow-from = []")));
        softPvcs().add(specs(table("a", 40, 1) + "retry-interval = '1s'\n"));
        settle();
        assertThat(connected()).hasSize(3);
        assertThat(pvc("a").state()).isEqualTo(SoftPvc.State.RETRIES_EXHAUSTED);
        assertThat(pvc("a").lastReleaseCause()).isEqualTo(21);

        west.reload(file(text -> text.replace("[node]", "[node]\nretry-causes = { always = [21] }")));
        softPvcs().restart(List.of("a"));
        settle();
        east.reload(file("east", text -> text));
        settle();
        assertThat(connected()).hasSize(4);
    }
}
