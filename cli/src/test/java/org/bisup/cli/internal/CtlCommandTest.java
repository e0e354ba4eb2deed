package org.bisup.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.UnixDomainSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.agrona.CloseHelper;
import org.bisup.cli.internal.ctl.View;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** West, north and east of the diamond run in this process, on UDP, in a folder too deep for a socket's address. */
@Timeout(120)
class CtlCommandTest {
    private final Deque<AutoCloseable> running = new ArrayDeque<>();
    private Path dir;
    private Diamond diamond;

    @BeforeEach
    void writeTheFiles(@TempDir Path temporary) throws IOException {
        dir = Files.createDirectories(temporary.resolve("deep".repeat(30)));
        diamond = new Diamond(dir);
        running.push(diamond);
    }

    @AfterEach
    void stopTheNodes() {
        CloseHelper.closeAll(running);
    }

    @Test
    void anOperatorReadsAndChangesANetwork() throws Exception {
        diamond.startHere("west");
        Path capture = dir.resolve("west.pcap");
        assertThat(ctl("capture", "start", capture).status()).isZero();
        assertThat(ctl("capture", "start", capture).err()).contains("is running");
        diamond.startHere("north");
        diamond.await(
                "a failed call",
                () -> !show("failures", "--where", "called=15550199").isEmpty());
        assertThat(show("failures").get(0).get("calling").asText()).isEqualTo("15550100");
        diamond.startHere("east");
        diamond.await(
                "three soft PVCs",
                () -> show("soft-pvcs", "--where", "state=connected").size() == 3);

        JsonNode pvc = show("soft-pvcs", "--where", "name=branch*").get(0);
        assertThat(pvc.get("to").asText()).isEqualTo("15550199/20/200");
        assertThat(pvc.get("retry-failures").isInt()).isTrue();
        assertThat(pvc.get("last-release-cause").isInt()).isTrue();
        assertThat(show("connections").findValuesAsText("calling"))
                .containsExactlyInAnyOrder("15550100/10/100", "15550100/10/101", "15550100/11");
        for (View view : View.values()) {
            assertThat(ctl("show", view).out()).hasLineCount(show(view).size() + 1);
        }
        assertThat(ctl("route", "15550199").out())
                .containsPattern("1555019 +north +available +available\nprefix +1555019 +south +unreachable");
        assertThat(ctl("route", "999").err()).contains("no route to 999");
        assertThat(ctl("capture", "stop").out()).startsWith("captured");
        assertThat(Outcome.bisup("trace", capture).out()).contains("IAM", "ANM");
        assertThat(ctl("capture", "start", capture).err()).contains("a file is in the way");

        assertThat(ctl("path", "check", "north/1").out()).contains("passed");
        assertThat(ctl("path", "reset", "south/1").status()).isEqualTo(1);
        assertThat(ctl("path", "reset", "north/2").status()).isZero();
        assertThat(ctl("path", "block", "north/2").status()).isZero();
        assertThat(show("paths", "--where", "locally-blocked!=false").findValuesAsText("name"))
                .containsExactly("north/2");
        assertThat(ctl("path", "block", "north/1").status()).isZero();
        assertThat(ctl("route", "15550199").out()).containsPattern("north +paths-down +available");
        assertThat(ctl("path", "unblock", "north/1").out()).contains("north/1 is unblocked");
        assertThat(show("paths", "--where", "locally-blocked=true").findValuesAsText("name"))
                .containsExactly("north/2");
        diamond.await("the path", () -> ctl("route", "15550199").out().matches("(?s).*north +available .*"));

        assertThat(ctl("link", "out-of-service", "north/0").status()).isZero();
        assertThat(show("links", "--where", "state=available")).isEmpty();
        diamond.await("an alarm", () -> show("alarms").toString().contains("north"));
        assertThat(ctl("link", "in-service", "north/9").err())
                .contains("north/9")
                .doesNotContain("internal");
        assertThat(ctl("link", "in-service", "north/0").status()).isZero();
        diamond.await(
                "the link", () -> show("links", "--where", "state=available").size() == 1);
        assertThat(show("links").findValuesAsText("administration")).containsOnly("in-service");
    }

    @Test
    void aRouteComesFromTheRunningTable() throws Exception {
        String aesa = "47.0005" + "0".repeat(34);
        diamond.edit("west", text -> text.replace("[node]", "[node]\ntransit-network = '7'"));
        diamond.startHere("west");
        diamond.edit("west", text -> text + """
                [[route]]
                prefix = "15550199"
                via = ["south"]
                [[route]]
                aesa-prefix = "47.0005"
                via = ["south", "north"]
                [[route]]
                transit-network = "288"
                via = ["north"]
                """);
        assertThat(route("15550199")).containsExactly("prefix 1555019 north", "prefix 1555019 south");
        assertThat(ctl("route", "--aesa", aesa).err()).contains("cause 3 ");
        assertThat(ctl("route", "15550199", "--transit-network", "288").err()).contains("cause 2 ");

        assertThat(ctl("reload").err()).isEmpty();

        assertThat(route("15550199")).containsExactly("prefix 15550199 south");
        assertThat(route("15550199", "--aesa", aesa))
                .containsExactly("aesa-prefix 470005 south", "aesa-prefix 470005 north");
        assertThat(route("15550199", "--aesa", "39".repeat(20))).containsExactly("prefix 15550199 south");
        assertThat(route("--aesa", aesa, "--transit-network", "288")).containsExactly("transit-network 288 north");
        assertThat(route("15550100", "--transit-network", "7")).containsExactly("access null 15550100");
        assertThat(ctl("route", "1555").err()).contains("cause 28 ");
        assertThat(ctl("route", "15550101").err()).contains("cause 1 ");
        assertThat(ctl("route", "--aesa", "47").err()).contains("40 hex digits");
        assertThat(ctl("route").status()).isEqualTo(2);
    }

    @Test
    void aBrokenFileStillReachesTheNodeAndIsNotReloaded() throws Exception {
        diamond.startHere("west");
        assertThat(ctl("reload").out()).startsWith("reloaded");
        Files.writeString(diamond.config("west"), "[[[ oops\n" + Files.readString(diamond.config("west")));

        assertThat(ctl("reload").err()).contains("west.toml:1", "not valid TOML");
        assertThat(show("soft-pvcs")).hasSize(3);
        assertThat(ctl("show", "links", "--where", "colour=red").err()).contains("name, state");
        assertThat(ctl("show", "lynx").status()).isEqualTo(2);
        assertThat(ctl("capture", "start").status()).isEqualTo(2);
    }

    @Test
    void aKilledNodeLeavesNothingInTheWay() throws Exception {
        assertThat(ctl("show", "links").err()).contains("the node is not running");
        Process west = diamond.start("west");
        diamond.awaitLog("west", "started");
        assertThat(Files.getPosixFilePermissions(dir.resolve("state/west/ctl")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        west.destroyForcibly().waitFor();
        assertThat(ctl("show", "links").err()).contains("the node is not running");

        diamond.startHere("west");
        assertThat(show("links")).hasSize(2);
    }

    @Test
    void silentAndOversizedClientsBlockNobody(@TempDir Path near) throws Exception {
        diamond.startHere("west");
        Path socket = Files.createSymbolicLink(near.resolve("s"), dir.resolve("state/west/ctl/socket"));
        for (int i = 0; i < 40; i++) {
            running.push(SocketChannel.open(UnixDomainSocketAddress.of(socket)));
        }
        assertThat(show("links")).hasSize(2);
        try (SocketChannel client = SocketChannel.open(UnixDomainSocketAddress.of(socket))) {
            client.write(
                    ByteBuffer.allocate(12).putInt(1).putInt(1).putInt(1 << 30).flip());
            assertThat(new String(Channels.newInputStream(client).readAllBytes(), UTF_8))
                    .contains("at most 16 MiB");
        }
    }

    @Test
    void aNodeWithNoStateFolderHasNoSocket() throws IOException {
        Files.writeString(diamond.config("west"), "[node]\nname = \"west\"\npoint-code = 1\n");

        assertThat(ctl("show", "links").err()).contains("has no state-dir");
    }

    private Outcome ctl(Object... words) {
        return Outcome.bisup(Stream.concat(Stream.of("ctl", diamond.config("west")), Stream.of(words))
                .toArray());
    }

    private List<String> route(Object... words) throws IOException {
        return json("route", words)
                .valueStream()
                .map(row -> Stream.of("by", "match", "via")
                        .map(key -> row.get(key).asText())
                        .collect(Collectors.joining(" ")))
                .toList();
    }

    private JsonNode show(Object... words) throws IOException {
        return json("show", words);
    }

    private JsonNode json(String command, Object... words) throws IOException {
        Outcome outcome = ctl(Stream.of(List.of(command), List.of(words), List.of("--json"))
                .flatMap(List::stream)
                .toArray());
        assertThat(outcome.err()).isEmpty();
        return new ObjectMapper().readTree(outcome.out());
    }
}
