package org.bisup.benchmarks;

import java.io.IOException;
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
        List<String> cc = new ArrayList<>(List.of("-w", "-I" + saal, DRIVER));
        for (String file : List.of("sscop.c", "pdu.c", "queue.c")) {
            cc.add(saal.resolve(file).toString());
        }
        cc.add("-latm");
        return Double.parseDouble(CProgram.output(cc, List.of(), HOW_TO_INSTALL));
    }
}
