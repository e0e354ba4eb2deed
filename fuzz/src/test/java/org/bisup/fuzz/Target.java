package org.bisup.fuzz;

import java.io.IOException;
import java.util.List;

/** One parser under test, and what must hold for any input. Add each to {@link Targets}. */
public interface Target {
    /** Returns valid inputs for the fuzzer to start from. */
    List<byte[]> seeds() throws IOException;

    /** Throws if the input shows a fault. Nothing carries over to the next input, so one file reproduces a failure. */
    void check(byte[] input) throws IOException;
}
