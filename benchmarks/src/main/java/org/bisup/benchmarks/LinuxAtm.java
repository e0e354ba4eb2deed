package org.bisup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times linux-atm's SSCOP, from a source folder that the user supplies. */
final class LinuxAtm {
    static final String VARIABLE = "BISUP_LINUX_ATM";
    static final String HOW_TO_INSTALL = "For the baseline, install gcc and libatm1-dev, unpack the source of "
            + "linux-atm 2.5.1 (apt-get source linux-atm), and set " + VARIABLE + " to its absolute path.";

    private static final String DRIVER = "benchmarks/src/main/c/linux-atm-sscop.c";

    private LinuxAtm() {}

    /** Returns the nanoseconds for one SDU. */
    static double nanos(String source) throws IOException, InterruptedException {
        Path saal = Path.of(source, "src", "saal");
        Path program = Files.createTempFile("linux-atm-sscop", "");
        try {
            List<String> cc = new ArrayList<>(List.of("cc", "-O2", "-w", "-I" + saal, "-o" + program, DRIVER));
            for (String file : List.of("sscop.c", "pdu.c", "queue.c")) {
                cc.add(saal.resolve(file).toString());
            }
            cc.add("-latm");
            run(cc);
            return Double.parseDouble(run(List.of(program.toString())));
        } finally {
            Files.deleteIfExists(program);
        }
    }

    private static String run(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed: " + output + HOW_TO_INSTALL);
        }
        return output;
    }
}
