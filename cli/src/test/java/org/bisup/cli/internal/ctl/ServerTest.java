package org.bisup.cli.internal.ctl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.ServerSocketChannel;
import java.nio.channels.SocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.bisup.cli.internal.Jvm;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.SoftPvcSpec.Endpoint;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.softpvc.CallingEnd;
import org.bisup.stack.internal.softpvc.History;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A simulated node with 100,000 calls between two of its own accesses, behind a real socket. */
@Timeout(120)
@SuppressWarnings("try") // a server only has to be open
class ServerTest {
    private static final int CALLS = 100_000;
    private static final Duration SHORT = Duration.ofMillis(100);
    private static final Duration LONG = Duration.ofHours(1);
    private static final Request CONNECTIONS = Request.of("show", "connections");

    private static SimulatedNetwork network;
    private static NodeParts node;

    @TempDir
    Path dir;

    private Path file;

    @BeforeAll
    static void connectTheCalls() {
        network = new SimulatedNetwork(List.of(NodeSpec.of(NodeConfig.parse("""
                node = { name = "big", point-code = 1 }
                limits = { connections = 131_072, soft-pvcs = 131_072 }
                port = [{ name = "a", type = "simulated" }, { name = "b", type = "simulated" }]
                [[access]]
                number = "1"
                paths = [{ vpci = 0, port = "a", vpi = 1 }, { vpci = 1, port = "a", vpi = 2 }]
                [[access]]
                number = "2"
                allow-from = ["1"]
                paths = [{ vpci = 0, port = "b", vpi = 1 }, { vpci = 1, port = "b", vpi = 2 }]
                """, "big"))), 1);
        node = network.node("big");
        CallingEnd pvcs = node.exchange.softPvcs;
        for (int i = 0; i < CALLS; i++) {
            Endpoint from = new Endpoint("1", i % 2, 32 + i / 2);
            Endpoint to = new Endpoint("2", from.vpci(), from.vci());
            assertThat(pvcs.add(pvcs.prepare(SoftPvcSpec.of("p" + i, from, to, 1, 1), History.NONE)))
                    .isNull();
        }
        assertThat(network.runUntil(() -> node.exchange.calls.calls() == CALLS, Duration.ofSeconds(60)))
                .isTrue();
    }

    @AfterAll
    static void freeTheNode() {
        network.close();
        network = null;
        node = null;
    }

    @BeforeEach
    void nameTheFolder() throws IOException {
        file = Files.writeString(dir.resolve("big.toml"), "[node]\nstate-dir = \".\"\n");
    }

    @Test
    void aClientWithASmallHeapPrintsEveryCallOnce() throws Exception {
        List<String> command = Jvm.bisup("ctl", file, "show", "connections");
        command.addAll(1, List.of("-Xmx8m", "-XX:+UseSerialGC"));
        try (Server server = new Server(dir, file, node)) {
            Process client =
                    new ProcessBuilder(command).redirectErrorStream(true).start();
            List<String> lines = client.inputReader(UTF_8).lines().toList();

            assertThat(client.waitFor()).as(lines.get(lines.size() - 1)).isZero();
            assertThat(lines.size()).isEqualTo(1 + CALLS);
            assertThat(lines.stream()
                            .map(line -> line.substring(0, line.indexOf(' ')))
                            .distinct()
                            .count())
                    .isEqualTo(1 + CALLS);
        }
    }

    @Test
    void theNodeHoldsOnlyAPageForAClientThatReadsSlowly() throws Exception {
        try (Server server = new Server(dir, file, node);
                SocketChannel client = new SocketFile(dir).connect()) {
            long before = heapInUse();
            BufferedReader answer = ask(client);
            assertThat(answer.readLine()).contains("answered");

            assertThat(heapInUse() - before).as("under 20 octets a call").isLessThan(20L * CALLS);
            assertThat(answer.lines().count()).as("the other rows, and the end").isEqualTo(CALLS);
        }
    }

    @Test
    void theNodeHangsUpOnAClientThatAsksNothing() throws Exception {
        try (Server server = new Server(dir, file, node, SHORT, LONG);
                SocketChannel client = new SocketFile(dir).connect()) {
            assertThat(client.read(ByteBuffer.allocate(1))).isEqualTo(-1);
        }
    }

    @Test
    void theNodeHangsUpOnAClientThatStopsReading() throws Exception {
        try (Server server = new Server(dir, file, node, LONG, SHORT);
                SocketChannel client = new SocketFile(dir).connect()) {
            ask(client);

            assertThatThrownBy(() -> {
                        while (client.write(ByteBuffer.allocate(4096)) > 0) {
                            // This blocks once the socket is full, until the node closes it.
                        }
                    })
                    .isInstanceOf(IOException.class);
        }
    }

    @Test
    void theClientGivesUpOnASilentNode() throws Exception {
        Printer printer = new Printer(new PrintWriter(Writer.nullWriter()), false);
        try (ServerSocketChannel silent = new SocketFile(dir).listen()) {
            assertThatThrownBy(() -> Client.ask(file, CONNECTIONS, printer, SHORT))
                    .hasMessageContaining("fell silent");
        }
    }

    private static BufferedReader ask(SocketChannel client) throws IOException {
        client.write(ByteBuffer.wrap(CONNECTIONS.encode()));
        return new BufferedReader(new InputStreamReader(Channels.newInputStream(client), UTF_8));
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
