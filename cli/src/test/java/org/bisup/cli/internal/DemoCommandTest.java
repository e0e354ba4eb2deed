package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bisup.cli.internal.Outcome.bisup;

import java.io.OutputStream;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.bisup.cli.internal.capture.CaptureWriter;
import org.bisup.cli.internal.demo.Demo;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.Examples;
import org.bisup.config.internal.NodeSpec;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DemoCommandTest {
    @TempDir
    static Path dir;

    private static Outcome demo;

    @BeforeAll
    static void runTheDemo() {
        demo = bisup("demo", "--pcap", dir.resolve("demo.pcap"));
    }

    @Test
    void itShowsTheCallsTheCutAndTheRecovery() {
        assertThat(demo.err()).isEmpty();
        assertThat(demo.status()).isZero();
        assertThat(demo.out())
                .containsSubsequence("IAM", "IAA", "ANM", "10/100 <-> 20/200", "through north")
                .containsSubsequence("is cut", "REL", "cause 41", "RLC", "ANM", "10/100 <-> 20/200", "through south")
                .containsPattern("latency +median \\d")
                .containsPattern("allocated +0 bytes");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "east | [\"15550100\"] | [] | the soft PVCs did not connect",
                "west | \"north\", \"south\" | \"south\", \"north\" | does not go through north",
                "south | 1555019 | 1555018 | the soft PVCs were not restored"
            })
    void itFailsWhenTheNetworkIsWrong(String changed, String from, String to, String complaint) {
        List<NodeSpec> diamond = Stream.of("west", "north", "south", "east")
                .map(node -> Examples.diamondText(node).replace(from, node.equals(changed) ? to : from))
                .map(toml -> NodeSpec.of(NodeConfig.parse(toml, "test")).withStateDir(null))
                .toList();
        assertThatThrownBy(() -> Demo.rehearseAndRun(
                        diamond,
                        new CaptureWriter(OutputStream.nullOutputStream(), 0),
                        new PrintWriter(Writer.nullWriter())))
                .hasMessageContaining(complaint);
    }

    @Test
    void aCaptureThatCannotBeWrittenStopsItBeforeItStarts() {
        Outcome outcome = bisup("demo", "--pcap", dir.resolve("missing/demo.pcap"));
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).contains("demo.pcap: no such file or folder");
    }

    @Test
    void tsharkFindsEveryCrcCorrectAndNothingMalformed() throws Exception {
        List<String> lines = tshark("-V");
        long frames =
                lines.stream().filter(line -> line.matches("Frame \\d+:.*")).count();
        assertThat(frames).isGreaterThan(100);
        assertThat(lines.stream()
                        .filter(line -> line.matches(" *AAL5 CRC: .*\\(correct\\)"))
                        .count())
                .isEqualTo(frames);
        assertThat(lines).noneMatch(line -> line.contains("Malformed") || line.contains("(incorrect)"));
    }

    @Test
    void tsharkReadsTheSameDirectionFromEachRecordAsFromItsRoutingLabel() throws Exception {
        List<String> rows = tshark(
                "-Ymtp3.service_indicator == 9", "-Tfields", "-emtp3.opc", "-emtp3.dpc", "-eerf.ehdr.hostid.hostid");
        assertThat(rows.stream().distinct()).hasSize(8).allSatisfy(row -> {
            String[] fields = row.split("\t");
            assertThat(Long.decode(fields[2])).isEqualTo(Long.decode(fields[0]) << 24 | Long.decode(fields[1]));
        });
    }

    private static List<String> tshark(String... options) throws Exception {
        return Tshark.read(dir.resolve("demo.pcap"), options);
    }
}
