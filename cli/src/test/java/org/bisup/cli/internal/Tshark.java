package org.bisup.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Runs tshark on a capture, or skips the test if it is not installed. */
final class Tshark {
    private Tshark() {}

    static List<String> read(Path capture, String... options) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of("tshark", "-n", "-o", "sscop.payload:SSCF-NNI (MTP3-b)"));
        command.addAll(List.of("-r", capture.toString()));
        command.addAll(List.of(options));
        Path errors = capture.resolveSibling("tshark.err");
        Process tshark;
        try {
            tshark = new ProcessBuilder(command).redirectError(errors.toFile()).start();
        } catch (IOException e) {
            if ("true".equals(System.getenv("BISUP_REQUIRE_PEERS"))) {
                throw e;
            }
            return abort("tshark is not installed");
        }
        String out = new String(tshark.getInputStream().readAllBytes(), UTF_8);
        int status = tshark.waitFor();
        String err = Files.readString(errors);
        assertThat(status).as(err).isZero();
        assertThat(err).doesNotContain("Lua");
        return out.lines().toList();
    }
}
