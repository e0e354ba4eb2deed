package org.bisup.config;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.tomlj.Toml;

class ConfigBuilderTest {
    @Test
    void aMistakeIsReportedAsInAFile() {
        assertThatThrownBy(() -> NodeConfig.builder("west", 1 << 14).build())
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining("west:3:")
                .hasMessageContaining("point-code");
    }

    @Test
    void textStaysText() {
        ConfigBuilder builder = NodeConfig.builder("west", 1).with("state-dir", "a\"\n[b]\\");
        assertThat(Toml.parse(builder.toString()).getString("node.state-dir")).isEqualTo("a\"\n[b]\\");
    }
}
