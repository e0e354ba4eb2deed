package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.bisup.config.internal.SoftPvcText;
import org.bisup.stack.internal.NodeParts;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(120)
class SoftPvcCommandTest {
    private static final String TWO = """
            [[soft-pvc]]
            name = "b\u00fcro"
            from = { number = "15550100", vpci = 10, vci = 50 }
            to = { number = "15550199" }
            peak-cell-rate = 100

            [[soft-pvc]]
            name = "depot"
            from = { number = "15550100", vpci = 10, vci = 51 }
            to = { number = "15550199", vpci = 20, vci = 51 }
            peak-cell-rate = 100
            """;

    @TempDir
    Path dir;

    private Diamond diamond;

    @BeforeEach
    void writeTheFiles() throws IOException {
        diamond = new Diamond(dir);
    }

    @AfterEach
    void stopTheNodes() {
        diamond.close();
    }

    @Test
    void everyOptionReachesItsKey() throws IOException {
        NodeParts west = diamond.startHere("west");
        String aesa = "47000580ffe1000000f21a01e30020481a01e300";
        assertThat(ctl("soft-pvc add v --from 15550100/10/040 --to /20/60 --to-aesa " + aesa + " --service rt-vbr"
                                + " --peak-cell-rate 1_000 --sustainable-cell-rate 500 --maximum-burst-size 9"
                                + " --backward-maximum-burst-size 8 --sustainable-clp0 --qos-class 2 --priority 1"
                                + " --correlation-id 7 --no-send-calling-endpoint --no-multipoint --retry-interval 2s"
                                + " --max-retry-interval 1min --retry-limit 4 --alarm-threshold 3 --reassign-after 0"
                                + " --retry-causes never=41,42 --retry-causes always=21")
                        .out())
                .isEqualToIgnoringNewLines("added soft PVC v");
        assertThat(ctl("soft-pvc modify v --peak-cell-rate 900 --unset priority")
                        .status())
                .isZero();
        assertThat(west.exchange.softPvcs.list().get(3).spec())
                .isEqualTo(SoftPvcText.readAlone("""
                name = "v"
                from = { number = "15550100", vpci = 10, vci = 40 }
                to = { aesa = "%s", vpci = 20, vci = 60 }
                service = "rt-vbr"
                peak-cell-rate = 900
                sustainable-cell-rate = 500
                maximum-burst-size = 9
                backward-maximum-burst-size = 8
                sustainable-clp0 = true
                qos-class = 2
                correlation-id = 7
                send-calling-endpoint = false
                retry-interval = "2s"
                max-retry-interval = "1min"
                retry-limit = 4
                alarm-threshold = 3
                reassign-after = 0
                retry-causes = { always = [21], never = [41, 42] }
                """.formatted(aesa), west.spec));
    }

    @Test
    void aFileFromWindowsIsAddedModifiedRestartedAndRemoved() throws IOException {
        diamond.startHere("west");
        Path file = Files.writeString(dir.resolve("two.toml"), TWO.replace("\n", "\r\n"), StandardCharsets.UTF_16);
        assertThat(withFile("add", file).out()).contains("added 2 soft PVCs");
        assertThat(withFile("add", file).err()).contains("depot: the name is in use", "nothing was changed");
        Files.writeString(file, TWO.replace("= 100", "= 250"));
        assertThat(withFile("modify", file).out()).contains("modified 2 soft PVCs");
        assertThat(ctl("show soft-pvcs --where peak-cell-rate=250").out())
                .hasLineCount(3)
                .contains("b\u00fcro");
        assertThat(withFile("restart", file).out()).contains("restarted 2 soft PVCs");
        assertThat(withFile("remove", file).out()).contains("removed 2 soft PVCs");

        assertThat(ctl("soft-pvc remove telemetry wholesale").status()).isZero();
        assertThat(ctl("soft-pvc revert wholesale").status()).isZero();
        assertThat(ctl("show changes").out()).hasLineCount(2).containsPattern("telemetry +removed +false");
        diamond.edit("west", text -> text.replace("= 500", "= 5"));
        assertThat(ctl("reload").out()).contains("telemetry: the file has changed it since", "reloaded");
    }

    @Test
    void aMistakeIsNamedAndChangesNothing() throws IOException {
        diamond.startHere("west");
        String add = "soft-pvc add x --to 15550199 --peak-cell-rate 5 --from ";
        assertFails(add + "15550100/12/40", 1, "bisup: from.vpci: expected a VPCI of access 15550100: 10 or 11");
        assertFails(add + "15550100/10/100", 1, "x: its calling endpoint is in use");
        assertFails(add + "15550100/10/40 --priority 1\nretry-limit=1", 1, "priority: expected an integer");
        assertFails(add.replace(" x ", " x\"y ") + "15550100/10/40", 1, "name: expected");
        assertFails(add + "1/2/3/4", 2, "--from: expected NUMBER/VPCI[/VCI]");
        assertFails("soft-pvc add x --to 1", 2, "expected NAME with --from");
        assertFails("soft-pvc modify telemetry", 2, "the keys to change");
        assertFails("soft-pvc modify telemetry --unset colour", 2, "colour");
        assertFails("soft-pvc restart nobody", 1, "nobody: there is none");
        assertFails("soft-pvc remove", 2, "either names or --file");
        assertFails("soft-pvc", 2, "subcommand");
        Path file = Files.writeString(dir.resolve("bad.toml"), TWO.replace("vci = 51 }\np", "vci = 5 }\np"));
        assertThat(withFile("add", file).err()).contains("bad.toml:10: soft-pvc.to.vci: expected");
        Files.writeString(file, "");
        assertThat(withFile("remove", file).err()).contains("at least one table headed [[soft-pvc]]");
        assertThat(ctl("show changes").out()).isEqualToIgnoringNewLines("none");
    }

    @Test
    void aKilledNodeRemembersItsFarEndsAndTheBlockOfAPathThatHasGone() throws Exception {
        diamond.startHere("north");
        NodeParts east = diamond.startHere("east");
        Process west = diamond.start("west");
        diamond.awaitLog("west", "started");
        assertThat(ctl("path block south/2").status()).isZero();
        Path store = dir.resolve("state/west/provisioning");
        diamond.await("the history", () -> Files.readString(store).matches("(?s).*established/telemetry.*\n"));
        west.destroyForcibly().waitFor();
        east.provisioning.setInService("north/0", false);

        diamond.edit("west", text -> text.replace("2, port = \"to-south", "9, port = \"to-south"));
        diamond.startHere("west");
        assertThat(ctl("show soft-pvcs --json --where name=telemetry").out())
                .contains("\"to\":\"15550199/20/", "\"ever-established\":true")
                .doesNotContain("connected");
        assertThat(ctl("path unblock south/2").status()).isZero();
        assertFails("path unblock south/2", 1, "no path is named south/2");
    }

    private void assertFails(String line, int status, String message) {
        Outcome outcome = ctl(line);
        assertThat(outcome.err()).contains(message);
        assertThat(outcome.status()).isEqualTo(status);
    }

    private Outcome withFile(String action, Path file) {
        return Outcome.bisup("ctl", diamond.config("west"), "soft-pvc", action, "--file", file);
    }

    private Outcome ctl(String line) {
        return Outcome.bisup(Stream.concat(Stream.of("ctl", diamond.config("west")), Stream.of(line.split(" ")))
                .toArray());
    }
}
