package org.bisup.cli.internal;

import java.io.BufferedInputStream;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.bisup.cli.internal.text.Failure;
import org.bisup.cli.internal.text.Text;
import picocli.CommandLine;

/** The two ends of a command that reads a stream and prints as it goes, and goes on after bad input. */
final class Filter {
    static final String STANDARD_INPUT = "-";

    private static final int FILE_TYPE = 0xF000;
    private static final int PIPE = 0x1000;
    private static final int SOCKET = 0xC000;

    private final PrintWriter out;
    private final PrintWriter err;
    private final String prefix;
    private boolean printed;
    private boolean failed;
    private boolean closed;

    /** {@code source} is a file, {@link #STANDARD_INPUT}, or empty if the input needs no name. */
    Filter(CommandLine command, String source) {
        out = command.getOut();
        err = command.getErr();
        prefix = source.isEmpty() ? "" : (source.equals(STANDARD_INPUT) ? "standard input" : source) + ": ";
    }

    static boolean exists(String file) {
        try {
            return !file.isEmpty() && Files.exists(Path.of(file));
        } catch (InvalidPathException e) {
            return false;
        }
    }

    static InputStream open(String file) throws IOException {
        if (file.equals(STANDARD_INPUT)) {
            return new BufferedInputStream(System.in);
        }
        if (Files.isDirectory(Path.of(file))) {
            throw new Failure(file + ": it is a folder, not a file");
        }
        // The JDK's stream seeks to tell how much is available, which a named pipe refuses.
        return new BufferedInputStream(new FilterInputStream(Files.newInputStream(Path.of(file))) {
            @Override
            public int available() {
                return 0;
            }
        });
    }

    /** False once the reader of standard output has gone, as {@code head} does. */
    boolean isWanted() {
        return !closed;
    }

    void print(String lines) {
        printed = true;
        out.print(lines + System.lineSeparator());
        // System.out hides its errors from the writer that wraps it.
        closed = out.checkError() || System.out.checkError();
        if (closed && !outputIsPipe()) {
            throw new Failure("standard output could not be written");
        }
    }

    void report(String problem) {
        failed = true;
        err.println("bisup: " + Text.printable(prefix + problem));
        err.flush();
    }

    /** Returns the exit status. Input with nothing in it is a mistake. */
    int finish() {
        if (!printed && !failed) {
            report("no message was found");
        }
        return failed ? Main.FAILURE : Main.SUCCESS;
    }

    private static boolean outputIsPipe() {
        try {
            int type = (Integer) Files.getAttribute(Path.of("/dev/stdout"), "unix:mode") & FILE_TYPE;
            return type == PIPE || type == SOCKET;
        } catch (IOException | UnsupportedOperationException e) {
            return true;
        }
    }
}
