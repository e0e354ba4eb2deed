package org.bisup.cli.internal;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.bisup.cli.internal.capture.CaptureWriter;
import org.bisup.cli.internal.demo.Demo;
import org.bisup.cli.internal.text.Failure;
import org.bisup.cli.internal.text.Text;
import org.bisup.config.internal.Examples;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(name = "demo", description = "Runs four simulated switches, cuts a line, and shows the soft PVCs recover.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class DemoCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(names = "--pcap", paramLabel = "FILE", description = "Writes the signalling to a file for Wireshark.")
    private @Nullable Path pcap;

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        long epochNs = TimeUnit.MILLISECONDS.toNanos(System.currentTimeMillis());
        try (CaptureWriter capture = new CaptureWriter(
                pcap == null ? OutputStream.nullOutputStream() : Files.newOutputStream(pcap), epochNs)) {
            Demo.rehearseAndRun(Examples.diamond(), capture, out);
        } catch (IOException e) {
            throw new Failure("cannot write the capture: " + Text.describe(e));
        }
        if (pcap != null) {
            out.printf("%nThe signalling is in %s. To read it:%n", Text.printable(pcap.toString()));
            out.println("  tshark -o 'sscop.payload:SSCF-NNI (MTP3-b)' -r FILE");
        }
        return Main.SUCCESS;
    }
}
