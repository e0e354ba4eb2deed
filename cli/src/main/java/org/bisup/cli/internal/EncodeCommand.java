package org.bisup.cli.internal;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import org.bisup.cli.internal.encode.Encoder;
import org.bisup.cli.internal.input.TextInput;
import org.bisup.cli.internal.text.Failure;
import org.bisup.cli.internal.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "encode", description = "Turns the JSON of decode, edited or not, into a line of hex for each object.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class EncodeCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Mixin
    private final EditionOption codes = new EditionOption();

    @Parameters(paramLabel = "FILE|-", description = "A file of JSON, or - for standard input.")
    private String file;

    @Override
    public Integer call() throws IOException {
        Filter filter = new Filter(command.commandLine(), file);
        InputStream in = Filter.open(file);
        try (in) {
            Encoder encoder = new Encoder(TextInput.reader(in), codes.edition());
            boolean more = true;
            while (more && filter.isWanted()) {
                more = encodeNext(encoder, filter);
            }
        } catch (IOException e) {
            filter.report(Text.describe(e));
        }
        return filter.finish();
    }

    /** Returns false at the end of the input. */
    private static boolean encodeNext(Encoder encoder, Filter filter) throws IOException {
        byte[] octets;
        try {
            octets = encoder.next();
        } catch (Failure e) {
            filter.report(String.valueOf(e.getMessage()));
            return true;
        }
        if (octets != null) {
            filter.print(HexFormat.of().formatHex(octets));
        }
        return octets != null;
    }
}
