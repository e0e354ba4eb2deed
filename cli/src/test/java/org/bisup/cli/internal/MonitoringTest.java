package org.bisup.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardOpenOption.APPEND;
import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.cli.internal.Outcome.bisup;

import java.io.IOException;
import java.io.InputStream;
import java.net.InetAddress;
import java.net.Proxy;
import java.net.ServerSocket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** What an operator sees of real processes. */
@Timeout(300)
class MonitoringTest {
    @TempDir
    Path dir;

    @Test
    void metricsTheLogAndTheJournalFollowAPeerThatIsStopped() throws Exception {
        try (Diamond diamond = new Diamond(dir)) {
            int port;
            try (ServerSocket free = loopbackPort()) {
                port = free.getLocalPort();
            }
            Files.writeString(diamond.config("west"), "\n[metrics]\nport = " + port + "\n", APPEND);
            diamond.start("east");
            Process north = diamond.start("north");
            diamond.start("west");
            diamond.awaitLog("west", "soft PVC branch-office is connected");
            diamond.await("three soft PVCs", () -> scrape(port).contains("bisup_soft_pvcs{state=\"connected\"} 3.0"));
            assertThat(scrape(port))
                    .contains("bisup_link_up{link=\"north/0\"} 1.0", "bisup_peer_up{peer=\"south\"} 0.0")
                    .contains("bisup_path_up{path=\"north/1\"} 1.0", "bisup_calls 3.0")
                    .containsPattern("bisup_messages_received_total [1-9]")
                    .containsPattern("bisup_message_latency_seconds_count [1-9]");
            Path state = dir.resolve("state").resolve("west");
            diamond.await("the live journal", () -> bisup("trace", state).out().contains("ANM"));

            north.destroy();
            assertThat(north.waitFor(60, TimeUnit.SECONDS)).isTrue();
            assertThat(north.exitValue()).isZero();
            assertThat(diamond.err("north")).isEmpty();
            assertThat(diamond.out("north").strip()).endsWith("INFO north: stopped");
            diamond.awaitLog("west", "ERROR west: alarm peer north is raised: unreachable");
            assertThat(diamond.out("west")).doesNotContain("no-response");
            assertThat(scrape(port))
                    .contains("bisup_alarm{reason=\"unreachable\",subject=\"peer north\"} 1.0", "bisup_calls 0.0");
        }
    }

    @Test
    void aBusyMetricsPortIsNamed() throws IOException {
        try (Diamond diamond = new Diamond(dir);
                ServerSocket busy = loopbackPort()) {
            Files.writeString(diamond.config("north"), "\n[metrics]\nport = " + busy.getLocalPort() + "\n", APPEND);
            diamond.releasePorts("north");
            Outcome outcome = bisup("run", diamond.config("north"));
            assertThat(outcome.status()).isEqualTo(1);
            assertThat(outcome.err())
                    .contains("[metrics] on 127.0.0.1 port " + busy.getLocalPort())
                    .hasLineCount(1);
        }
    }

    private static ServerSocket loopbackPort() throws IOException {
        return new ServerSocket(0, 1, InetAddress.getByName("127.0.0.1"));
    }

    private static String scrape(int port) throws IOException {
        URI uri = URI.create("http://127.0.0.1:" + port + "/metrics");
        try (InputStream in = uri.toURL().openConnection(Proxy.NO_PROXY).getInputStream()) {
            return new String(in.readAllBytes(), UTF_8);
        }
    }
}
