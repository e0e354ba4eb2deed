package org.bisup.stack.internal.provisioning;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.CRC32C;
import org.bisup.fuzz.Rig;
import org.bisup.fuzz.Scratch;
import org.bisup.fuzz.Target;
import org.bisup.hal.CellPort;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.sim.SimulatedNetwork;

/**
 * A file into the provisioning store. It is refused with its line and left alone, or it opens again with the same
 * entries and nothing to repair, and a node starts on it. A line that starts with a tab is given its checksum.
 */
public final class StoreTarget implements Target {
    @Override
    public List<byte[]> seeds() {
        String keys = "from = { number = '500', vpci = 20, vci = 39 }%0Ato = { number = '100' }%0Apeak-cell-rate = 5";
        return Stream.of(
                        "\tsoft-pvc/a\tname = 'a'%0A" + keys.replace("39", "38")
                                + "\testablished/a\t500/20/38 100/-1/-1 20 77\n",
                        "\tsoft-pvc/b\tname = 'b'%0A" + keys + "\n\taside/b\ttrue\n",
                        "\tsoft-pvc/pvc\tremoved\tfiled/pvc\tname = 'pvc'%0A" + keys + "\n",
                        "\tpath/left/1\tblocked\tlink/right/0\tout-of-service\n\tpath/left/1\t\n",
                        "\tpath/gone%09%25%0A/1\tblocked\n0badc0de\tlink/ri")
                .map(records -> ("bisup provisioning 1\n" + records).getBytes(ISO_8859_1))
                .toList();
    }

    @Override
    public void check(byte[] input) throws IOException {
        byte[] content = sealed(input);
        try (Scratch scratch = Scratch.create()) {
            Path file = scratch.write("provisioning", content);
            Map<String, String> entries;
            try (Store store = Store.open(scratch.folder())) {
                entries = store.under("");
            } catch (IOException e) {
                assertTrue(e.getMessage().startsWith(file + ":"), e::getMessage);
                assertArrayEquals(content, Files.readAllBytes(file));
                return;
            }
            try (Store store = Store.open(scratch.folder())) {
                assertEquals(entries, store.under(""));
                assertEquals(List.of(), store.notices());
                start(store);
            }
        }
    }

    private static void start(Store store) throws IOException {
        List<CellPort> ports =
                Rig.SPEC.ports().stream().map(port -> new SimulatedLine(1).a()).toList();
        NodeParts node = new NodeParts(Rig.SPEC, store, ports, NodeParts.softwareFabric(Rig.SPEC), () -> 0, () -> 0);
        SimulatedNetwork.invoke(node.signalling());
    }

    private static byte[] sealed(byte[] input) {
        return Stream.of(new String(input, ISO_8859_1).split("\n", -1))
                .map(line -> {
                    CRC32C crc = new CRC32C();
                    crc.update(line.getBytes(ISO_8859_1));
                    return line.startsWith("\t") ? "%08x".formatted(crc.getValue()) + line : line;
                })
                .collect(Collectors.joining("\n"))
                .getBytes(ISO_8859_1);
    }
}
