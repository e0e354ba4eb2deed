package org.bisup.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Compiles and runs the C driver of a baseline. */
final class CProgram {
    private CProgram() {}

    /** Returns what the program printed. The advice ends the message of any failure. */
    static String output(List<String> compilerArguments, List<String> arguments, String advice)
            throws IOException, InterruptedException {
        Path program = Files.createTempFile("bisup-baseline", "");
        try {
            run(Stream.of("cc", "-O2", "-o" + program), compilerArguments, advice);
            return run(Stream.of(program.toString()), arguments, advice);
        } finally {
            Files.deleteIfExists(program);
        }
    }

    /** Returns whether there is a C compiler, and it finds this header. */
    static boolean canInclude(String header) throws InterruptedException {
        try {
            run(Stream.of("cc", "-fsyntax-only"), List.of("-include", header, "-xc", "/dev/null"), "");
            return true;
        } catch (IOException e) {
            return false;
        }
    }

    private static String run(Stream<String> start, List<String> arguments, String advice)
            throws IOException, InterruptedException {
        List<String> command = Stream.concat(start, arguments.stream()).toList();
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IOException(command.get(0) + " failed: " + output + advice);
        }
        return output;
    }
}
