package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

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
        String out = Peer.run(capture.getParent(), command.toArray(String[]::new));
        assertThat(Files.readString(capture.resolveSibling("tshark.err"))).doesNotContain("Lua");
        return out.lines().toList();
    }
}
