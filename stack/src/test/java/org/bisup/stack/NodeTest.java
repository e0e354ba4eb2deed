package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.List;
import org.bisup.config.NodeConfig;
import org.bisup.hal.sim.SimulatedLine;
import org.junit.jupiter.api.Test;

class NodeTest {
    private static final NodeConfig CONFIG = NodeConfig.parse("""
            [node]
            name = "card"
            point-code = 1
            [[port]]
            name = "line"
            type = "external"
            """, "card.toml");

    @Test
    void aPortThatIsNotUdpMustBeSupplied() {
        assertThatThrownBy(() -> Node.builder(CONFIG).build())
                .hasMessageContaining("port line")
                .hasMessageContaining("supply");
    }

    @Test
    void aMisspeltPortIsNamed() {
        assertThatThrownBy(() -> Node.builder(CONFIG).port("lime", new SimulatedLine(1).a()))
                .hasMessage("card has no port lime; its ports are [line]");
    }

    @Test
    void closingEndsTheThreads() throws IOException {
        Node node = Node.builder(CONFIG).port("line", new SimulatedLine(1).a()).build();
        node.start();
        assertThat(threadNames()).containsExactlyInAnyOrder("journal", "ports", "signalling");

        node.close();

        assertThat(threadNames()).isEmpty();
        assertThatThrownBy(node::start).isInstanceOf(IllegalStateException.class);
    }

    private static List<String> threadNames() {
        return Thread.getAllStackTraces().keySet().stream()
                .map(Thread::getName)
                .filter(name -> name.startsWith("bisup-card-"))
                .map(name -> name.substring("bisup-card-".length()))
                .toList();
    }
}
