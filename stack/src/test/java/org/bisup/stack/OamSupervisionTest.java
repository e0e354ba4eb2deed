package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bisup.stack.testing.Customer.cell;

import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.stack.internal.Exchange;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.Customer;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Tshark;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** One node's continuity checks, alarms and pacing, and tshark's reading of its cells. */
class OamSupervisionTest {
    private static final String CHECKED = """
            [[access]]
            number = "600"
            paths = [{ vpci = 1, port = "customer", vpi = 30, continuity = "%s" }]
            """;

    private static String softPvc(int vci) {
        return """
                [[soft-pvc]]
                name = "pvc-%1$d"
                from = { number = "600", vpci = 1, vci = %1$d }
                to = { number = "100" }
                peak-cell-rate = 1
                """.formatted(vci);
    }

    @ParameterizedTest
    @CsvSource({"segment, 3", "end-to-end, 4"})
    void silenceIsALossOfContinuity(String flow, int vci) {
        Bench bench = new Bench(CHECKED.formatted(flow));
        Customer customer = new Customer(bench.network, "node");
        byte[] check = cell(30, vci, 0, "14");
        for (byte[] signOfLife : List.of(check, cell(30, 50, 0, "00"), check)) {
            customer.sends(signOfLife);
            assertThat(customer.receivesWithin(3000)).containsExactly(check, check, check);
        }
        customer.receivesWithin(400);
        assertThat(bench.events).noneMatch(event -> event.startsWith("ALARM path"));

        assertThat(customer.receivesWithin(200)).containsExactly(cell(30, vci, 0, "11"));
        customer.sends(check);
        customer.receivesWithin(100);
        assertThat(bench.events)
                .containsSubsequence(
                        "ALARM path 600/1 raised loss-of-continuity",
                        "PATH 600/1 failed loss-of-continuity",
                        "ALARM path 600/1 cleared loss-of-continuity",
                        "PATH 600/1 in-service defect-cleared");
    }

    @Test
    void aWholePathHasNoContinuityCheck() {
        assertThatThrownBy(() -> new Bench(CHECKED.formatted("segment\", use = \"vp")))
                .hasMessageContaining("continuity: a path with use = \"vp\" does not end at this node");
    }

    @ParameterizedTest
    @ValueSource(strings = {"10", "11"})
    void aisOrRdiFromAPeerReleasesWithCause41AndThePathIsResetOnReturn(String function) {
        Bench bench = new Bench("").inService();
        TransitCall call = TransitCall.offered(bench, 1).answered();

        bench.right.sendsCells(new UnsafeBuffer(cell(1, 4, 0, function)), 1);
        call.leftIsReleased(41);
        call.rightIsReleased(41);

        bench.waitsSeconds(2.6);
        assertThat(bench.right.acknowledgesResets()).hasSize(1);
        bench.assertIdle();
    }

    @Test
    void aisOnASignallingChannelRaisesAnAlarm() {
        Bench bench = new Bench("").inService();
        bench.right.sendsCells(new UnsafeBuffer(cell(0, 5, 5, "10")), 1);
        bench.waitsSeconds(0.1);

        assertThat(bench.events).contains("ALARM port right channel 0/5 raised ais");
        assertThat(bench.count(Counter.OAM_CELLS_SENT)).isOne();
    }

    @Test
    void tenThousandSoftPvcsSendAisWithoutABurst() {
        String pvcs = IntStream.range(100, 10_100)
                .mapToObj(OamSupervisionTest::softPvc)
                .collect(Collectors.joining());
        Bench bench = new Bench(CHECKED.formatted("off") + pvcs + "[limits]\nconnections = 10_000\ncell-ring = 65536");
        Customer customer = new Customer(bench.network, "node");

        Map<Integer, List<Long>> times = new HashMap<>();
        while (bench.network.nowNs() < TimeUnit.SECONDS.toNanos(3)) {
            List<byte[]> cells = customer.receivesWithin(4);
            assertThat(cells.size()).isLessThan(200);
            cells.forEach(cell -> times.computeIfAbsent(ByteBuffer.wrap(cell).getInt(), header -> new ArrayList<>())
                    .add(TimeUnit.NANOSECONDS.toMillis(bench.network.nowNs())));
        }
        assertThat(times.values())
                .hasSize(10_000)
                .allMatch(at -> at.size() == 3 && Math.abs(at.get(2) - at.get(1) - 1000) < 30);
    }

    @Test
    void tsharkReadsOurCells(@TempDir Path folder) throws Exception {
        Bench bench = new Bench(CHECKED.formatted("segment") + softPvc(77));
        Customer customer = new Customer(bench.network, "node");
        List<byte[]> cells = customer.receivesWithin(100);
        customer.sends(cell(20, 4, 0, "10"));
        cells.addAll(customer.receivesWithin(100));
        customer.sends(cell(20, 3, 0, "180100000007" + "ff".repeat(32)));
        cells.addAll(customer.receivesWithin(100));
        Exchange exchange = bench.node.exchange;
        exchange.oam.loopback(exchange.accesses.get("500").find(21)).send(false, bench.network.nowNs());
        cells.addAll(customer.receivesWithin(100));

        // Link type 197, with an ERF record of type 3 for each cell.
        ByteBuffer pcap = ByteBuffer.allocate(24 + 84 * cells.size());
        pcap.putLong(0xA1B2C3D4_00020004L).putLong(0).putInt(0xFFFF).putInt(197);
        for (byte[] cell : cells) {
            pcap.putLong(0)
                    .putInt(68)
                    .putInt(68)
                    .putLong(0)
                    .putInt(0x03040000 | 68)
                    .putInt(52);
            pcap.put(cell, 0, 4).put(cell, Cell.HEADER_LENGTH, Cell.PAYLOAD_LENGTH);
        }
        assertThat(Tshark.read(Files.write(folder.resolve("oam.pcap"), pcap.array()), List.of("-V")))
                .containsSubsequence(
                        "VPI: 30",
                        "VCI: 3",
                        "Continuity Check",
                        "(correct)",
                        "VPI: 30",
                        "VCI: 77",
                        "Payload Type: 5",
                        "Alarm Indication Signal",
                        "6a6a6a",
                        "(correct)",
                        "VPI: 20",
                        "VCI: 4",
                        "Far End Receive Failure",
                        "(correct)",
                        "VPI: 20",
                        "VCI: 3",
                        "OAM Cell Loopback",
                        "0000000007ffff",
                        "(correct)",
                        "VPI: 21",
                        "VCI: 4",
                        "OAM Cell Loopback",
                        "information: 01",
                        "(correct)")
                .doesNotContain("(incorrect)", "Malformed");
    }
}
