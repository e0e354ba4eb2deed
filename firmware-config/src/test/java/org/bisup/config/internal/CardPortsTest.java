package org.bisup.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CardPortsTest {
    private static NodeSpec withSecondPort(String keys) {
        return NodeReader.parse("""
                [node]
                name = "n"
                point-code = 1
                [[port]]
                name = "a"
                type = "card"
                device = "card0"
                card-port = 3
                [[port]]
                name = "b"
                """ + keys.replace(',', '\n'), "n.toml", Path.of("/etc/n"));
    }

    @Test
    void theDeviceIsRelativeToTheFile() {
        NodeSpec spec = withSecondPort("type='card',device='/etc/n/card0',card-port=0");

        assertThat(spec.ports()).extracting(PortSpec::device).containsOnly(Path.of("/etc/n/card0"));
        assertThat(spec.ports()).extracting(PortSpec::cardPort).containsExactly(3, 0);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            type='card',card-port=0 | 9: port.device: missing; expected a file's path
            type='card',device='card0' | 9: port.card-port: missing
            type='card',device='card0',card-port=256 | 13: port.card-port: expected
            type='card',device='card0',card-port=3 | 13: port.card-port: card port 3 is already used on line 8
            type='card',device='card1',card-port=0 | 12: port.device: expected the same as port a
            type='external' | 11: port.type: port a is on a card; expected every port on the card, or none
            type='external',device='card0' | 12: port.device: only a port of type "card" has this key
            """)
    void aMistakeIsNamed(String keys, String message) {
        assertThatThrownBy(() -> withSecondPort(keys)).hasMessageContaining(message);
    }
}
