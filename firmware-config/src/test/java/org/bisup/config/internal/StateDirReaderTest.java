package org.bisup.config.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StateDirReaderTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "state-dir = \"a #b\"",
                "\tstate-dir=\"a #b\" # not \"c\"\r",
                "state-dir = 'a #b'",
                "state-dir = \"a\\u0020#b\"",
                "state-dir = \"\"\"a #b\"\"\"",
                "\"state-dir\" = \"a #b\""
            })
    void everySpellingNamesTheSameFolder(String line, @TempDir Path dir) throws IOException {
        Path file = Files.writeString(dir.resolve("n.toml"), "[node]\nname = 'n'\npoint-code = 1\n" + line + "\n");

        assertThat(StateDirReader.read(file)).isEqualTo(dir.resolve("a #b"));
    }
}
