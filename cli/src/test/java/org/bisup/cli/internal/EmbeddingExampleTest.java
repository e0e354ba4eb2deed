package org.bisup.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Compiles and runs the example as its own project would, and holds the manual to it. */
class EmbeddingExampleTest {
    private static final Path PROJECT = Path.of("../examples/embedding");
    private static final Path SOURCE = PROJECT.resolve("src/main/java/example/FirstCall.java");

    private static List<String> blocks(String language) throws IOException {
        return Pattern.compile("```" + language + "\n(.*?)```", Pattern.DOTALL)
                .matcher(Files.readString(Path.of("../docs/api.md")))
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    @Test
    void theExamplePrintsWhatTheManualShows() throws Exception {
        Process java = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "@" + PROJECT.resolve(".mvn/jvm.config"),
                        "-XX:TieredStopAtLevel=1",
                        "-cp",
                        System.getProperty("java.class.path"),
                        SOURCE.toString())
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String out = new String(java.getInputStream().readAllBytes(), UTF_8);
        assertThat(java.waitFor()).isZero();
        assertThat(blocks("text")).containsExactly(out);
    }

    @Test
    void theManualsCodeIsTheExamples() throws IOException {
        String source = Files.readString(SOURCE).replaceAll("\\s+", " ");
        assertThat(source).doesNotContain(".internal");
        assertThat(blocks("java"))
                .isNotEmpty()
                .allSatisfy(block -> assertThat(source).contains(block.replaceAll("\\s+", " ")));
    }
}
