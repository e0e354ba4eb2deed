package org.bisup.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Runs another program in a folder, or skips the test if it is not installed. */
public final class Peer {
    private Peer() {}

    /** Returns the standard output. The standard error is left in the folder, named after the program with ".err". */
    public static String run(Path folder, String... command) throws IOException, InterruptedException {
        Path errors = folder.resolve(command[0] + ".err");
        Process process;
        try {
            process = new ProcessBuilder(command)
                    .directory(folder.toFile())
                    .redirectError(errors.toFile())
                    .start();
        } catch (IOException e) {
            if ("true".equals(System.getenv("BISUP_REQUIRE_PEERS"))) {
                throw e;
            }
            return abort(command[0] + " is not installed");
        }
        String out = new String(process.getInputStream().readAllBytes(), UTF_8);
        assertThat(process.waitFor()).as(Files.readString(errors)).isZero();
        return out;
    }
}
