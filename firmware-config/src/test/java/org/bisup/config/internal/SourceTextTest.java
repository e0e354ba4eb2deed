package org.bisup.config.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bisup.config.ConfigException;
import org.bisup.config.NodeConfig;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
    private static final String TEXT = "[node]\nname = \"Zürich\"\npoint-code = 1\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE"})
    void aFileSavedOnWindowsReadsLikeACleanOne(String charset) throws IOException {
        for (String mark : new String[] {"", "\uFEFF"}) {
            Path file = save(mark + TEXT.replace("\n", "\r\n"), charset);
            assertThat(NodeConfig.load(file)).isEqualTo(NodeConfig.parse(TEXT, "clean"));
        }
    }

    @Test
    void aLegacyCodePageIsRefusedAtItsFirstOddCharacter() throws IOException {
        assertRefused(save(TEXT, "ISO-8859-1"), ":2: this is not UTF-8 text; save the file as UTF-8");
    }

    @Test
    void utf32IsRefused() throws IOException {
        assertRefused(save("\uFEFF" + TEXT, "UTF-32LE"), ":1: this is not UTF-16LE text; save the file as UTF-8");
    }

    @Test
    void aFileThatCannotBeReadIsNamed() throws IOException {
        assertRefused(folder.resolve("absent.toml"), ": no such file");
        assertRefused(folder, ": cannot read the file");
        assertRefused(save("#".repeat((16 << 20) + 1), "UTF-8"), ": the file is larger than the limit of 16 MiB");
    }

    private Path save(String text, String charset) throws IOException {
        return Files.writeString(folder.resolve("node.toml"), text, Charset.forName(charset));
    }

    private static void assertRefused(Path file, String message) {
        assertThatThrownBy(() -> NodeConfig.load(file))
                .isInstanceOf(ConfigException.class)
                .hasMessageStartingWith(file + message);
    }
}
