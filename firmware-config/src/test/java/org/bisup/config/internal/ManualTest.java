package org.bisup.config.internal;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.bisup.config.NodeConfig;
import org.junit.jupiter.api.Test;

/** Holds the manual's page to the code. {@code -Ddocs.rewrite} writes the tables anew. */
class ManualTest {
    private static final Path PAGE = Path.of("../docs/configuration.md");

    @Test
    void theTablesOfTimersAndLimitsMatchTheCode() throws IOException {
        String expected = withRows(page(), "Timer", Stream.of(Timer.values()).map(ManualTest::row));
        expected = withRows(expected, "Limit", Stream.of(Limit.values()).map(ManualTest::row));
        if (Boolean.getBoolean("docs.rewrite")) {
            Files.writeString(PAGE, expected);
        }
        assertThat(page())
                .as("to update it: mvn -pl firmware-config test -Ddocs.rewrite")
                .isEqualTo(expected);
    }

    @Test
    void theExampleLoads() throws IOException {
        String example = page().split("```toml\n")[1].split("```")[0];
        assertThat(NodeSpec.of(NodeConfig.parse(example, "example")).softPvcs()).hasSize(1);
    }

    private static String page() throws IOException {
        return Files.readString(PAGE).replace("\r", "");
    }

    private static String withRows(String page, String heading, Stream<String> rows) {
        String header = "| " + heading + " | Default | Allowed | Meaning |\n|---|---|---|---|\n";
        assertThat(page).contains(header);
        return page.replaceFirst(
                "\\Q" + header + "\\E(\\|.*\n)*", Matcher.quoteReplacement(header + rows.collect(joining())));
    }

    private static String row(Timer timer) {
        String range = Durations.format(timer.minNs) + " to " + Durations.format(timer.maxNs);
        return row(timer.key(), Durations.format(timer.defaultNs), range, timer.description());
    }

    private static String row(Limit limit) {
        return row(limit.key(), Kind.grouped(limit.byDefault), limit.allowed(), limit.description());
    }

    private static String row(String key, String byDefault, String allowed, String meaning) {
        return "| `" + key + "` | " + byDefault + " | " + allowed + " | " + meaning + " |\n";
    }
}
