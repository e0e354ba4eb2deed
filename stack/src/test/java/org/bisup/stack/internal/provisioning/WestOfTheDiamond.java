package org.bisup.stack.internal.provisioning;

import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bisup.config.internal.Examples;
import org.bisup.config.internal.NodeReader;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.SoftPvcText;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.bisup.stack.internal.support.Alarms;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.AllocationMeter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;

/** The simulated diamond, whose west node has a state folder and a file that a test can edit. */
abstract class WestOfTheDiamond {
    @TempDir
    Path folder;

    final AllocationMeter meter = new AllocationMeter();
    SimulatedNetwork network;

    NodeSpec file(UnaryOperator<String> edit) {
        return file("west", edit);
    }

    /** Small limits make each start quick. */
    NodeSpec file(String node, UnaryOperator<String> edit) {
        String text = edit.apply(Examples.diamondText(node));
        String limits = text.contains("[limits]") ? "" : "[limits]\nconnections = 64\n";
        NodeSpec spec = NodeReader.parse(text + limits, node + ".toml", folder);
        return node.equals("west") ? spec : spec.withStateDir(null);
    }

    /** Starts the diamond, or starts it again, with west's file edited. */
    Provisioning start(UnaryOperator<String> edit) {
        stop();
        List<NodeSpec> specs = new ArrayList<>(List.of(file(edit)));
        Stream.of("north", "south", "east").forEach(node -> specs.add(file(node, text -> text)));
        network = new SimulatedNetwork(specs, 1, 0, meter);
        settle();
        return west().provisioning;
    }

    Provisioning start() {
        return start(text -> text);
    }

    @AfterEach
    void stop() {
        if (network != null) {
            network.close();
        }
    }

    void settle() {
        network.runFor(Duration.ofSeconds(5));
    }

    NodeParts west() {
        return network.node("west");
    }

    SoftPvcs softPvcs() {
        return west().provisioning.softPvcs;
    }

    SoftPvc pvc(String name) {
        return west().exchange.softPvcs.list().stream()
                .filter(pvc -> pvc.spec().name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    List<String> connected() {
        return west().exchange.softPvcs.list().stream()
                .filter(pvc -> pvc.state() == SoftPvc.State.CONNECTED)
                .map(pvc -> pvc.spec().name())
                .toList();
    }

    long attempts() {
        return west().context.counters.get(Counter.SOFT_PVC_ATTEMPTS);
    }

    List<String> alarms() {
        return west().context.alarms.raised().stream()
                .map(Alarms.Raised::subject)
                .toList();
    }

    /** Returns the table of a channel from west's VPCI 10 to any of east's, to which more keys can be appended. */
    static String table(String name, int vci, int rate) {
        return """
                [[soft-pvc]]
                name = "%s"
                from = { number = "15550100", vpci = 10, vci = %d }
                to = { number = "15550199" }
                peak-cell-rate = %d
                """.formatted(name, vci, rate);
    }

    List<SoftPvcSpec> specs(String... tables) {
        return SoftPvcText.readAll(String.join("", tables), "test", west().spec);
    }

    void modify(String name, String key, Object value) {
        softPvcs().modify(name, spec -> {
            Map<String, String> keys = SoftPvcText.keys(spec);
            keys.put(key, value.toString());
            return SoftPvcText.readAlone(SoftPvcText.write(keys), west().spec);
        });
    }

    /** Returns the file without the table of one soft PVC. */
    static String without(String text, String name) {
        return text.replaceFirst("\\[\\[soft-pvc]]\nname = \"" + name + "\"\n(.+\n)+", "");
    }
}
