package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.cli.internal.Outcome.bisup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.bisup.config.internal.Examples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MainTest {
    @TempDir
    Path dir;

    @Test
    void helpAndVersionGoToStandardOutput() {
        assertThat(bisup("--help").out()).contains("Usage: bisup", "check", "Exit status");
        assertThat(bisup("check", "--help").out()).contains("Usage: bisup check");
        assertThat(bisup("--version")).matches(o -> o.status() == 0 && o.out().startsWith("bisup "));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "chek", "check", "check --nonsense x"})
    void wrongUsageIsStatusTwo(String line) {
        Outcome outcome = bisup(line.isEmpty() ? new Object[0] : (Object[]) line.split(" "));
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.out()).isEmpty();
        assertThat(outcome.err()).startsWith("bisup: ").doesNotContain("Exception");
    }

    @Test
    void checkSummarisesAGoodFileAndWritesNothing() throws IOException {
        Path west = Files.writeString(dir.resolve("west.toml"), Examples.diamondText("west"));
        Outcome outcome = bisup("check", west);
        assertThat(outcome.status()).isZero();
        assertThat(outcome.out().strip())
                .isEqualTo(west + ": ok: node west, point code 101, 3 ports, 2 peers, 1 route, 3 soft PVCs");
        assertThat(dir.toFile().list()).containsExactly("west.toml");
    }

    @Test
    void checkGoesOnAfterABadFile() throws IOException {
        Path bad = Files.writeString(dir.resolve("bad.toml"), "[node]\nname = \"a\"\npoint-code = 99999\n");
        Path good = Files.writeString(dir.resolve("east.toml"), Examples.diamondText("east"));
        Outcome outcome = bisup("check", bad, dir.resolve("missing\033.toml"), good);
        assertThat(outcome.status()).isEqualTo(1);
        assertThat(outcome.err())
                .contains(bad + ":3: ", "point-code", "missing")
                .doesNotContain("\033");
        assertThat(outcome.out()).contains("node east");
    }
}
