package org.bisup.cli.internal;

import org.bisup.codec.bisup.Edition;
import picocli.CommandLine.Option;

/** The choice between the two codes of the calling soft PVC endpoint. */
final class EditionOption {
    @Option(
            names = "--code-1998",
            description = "The calling soft PVC endpoint has the code 0x79 of Q.2767.1 (1998), and not 0x98.")
    private boolean code1998;

    Edition edition() {
        return code1998 ? Edition.ITU_1998 : Edition.ITU_1999;
    }
}
