package org.bisup.config.internal;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.bisup.config.ConfigException;
import org.bisup.config.NodeConfig;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Mistakes in the keys of routing, roles and segmentation. */
class CallKeysTest {
    /** Each row adds keys, parted by semicolons, under the first such heading of west's file. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            [node]     | role = "gateway"          | node.role: expected "private", "local", "transit" or "international"
            [node]     | transit-network = "7a"    | node.transit-network: expected 1 to 15 digits
            [[peer]]   | role = "user"             | peer.role: expected "private"
            [[peer]]   | max-message-length = 267  | peer.max-message-length: expected an integer from 268 to 4
            [[access]] | aesa = "47.0005"          | access.aesa: expected 40 hex digits
            [[route]]  | aesa-prefix = "47"        | route.aesa-prefix: this route already has prefix
            [[route]]  | aesa-prefix = "4g"; via = ["north"]; [[route]] | route.aesa-prefix: expected up to 40 hex digits
            [[route]]  | transit-network = ""; via = ["north"]; [[route]] | route.transit-network: expected 1 to 15 digits
            [[route]]  | aesa-prefix = "4.A"; via = ["north"]; [[route]]; aesa-prefix = "4a"; via = ["south"]; [[route]] | is already used on line
            """)
    void aMistakeIsNamed(String heading, String keys, String message) {
        String west = Examples.diamondText("west");
        int at = west.indexOf(heading) + heading.length();
        String toml = west.substring(0, at) + "\n" + keys.replace("; ", "\n") + west.substring(at);

        assertThatThrownBy(() -> NodeConfig.parse(toml, "west"))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(message);
    }
}
