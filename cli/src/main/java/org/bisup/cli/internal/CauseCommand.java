package org.bisup.cli.internal;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.bisup.cli.internal.text.Causes;
import org.bisup.cli.internal.text.Failure;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.CauseClass;
import org.bisup.codec.cause.Diagnostic;
import org.bisup.stack.internal.softpvc.RetryTable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "cause", description = "Explains a cause value, and whether a soft PVC tries again after it.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class CauseCommand implements Callable<Integer> {
    private static final int HIGHEST = 127;

    @Spec
    private CommandSpec command;

    @Option(names = "--json", description = "Prints an object, or an array for the list.")
    private boolean json;

    @Parameters(arity = "0..1", paramLabel = "N", description = "0 to 127, or 0x00 to 0x7f. Without it, the list.")
    private @Nullable String number;

    @Override
    public Integer call() {
        PrintWriter out = command.commandLine().getOut();
        if (number != null && json) {
            out.println(object(parse(number)));
        } else if (number != null) {
            explain(parse(number), out);
        } else if (json) {
            ArrayNode all = JsonNodeFactory.instance.arrayNode();
            for (Cause cause : Cause.values()) {
                all.add(object(cause.value()));
            }
            out.println(all);
        } else {
            list(out);
        }
        out.flush();
        return Main.SUCCESS;
    }

    private static int parse(String text) {
        int value = -1;
        if (text.matches("[0-9]{1,9}")) {
            value = Integer.parseInt(text);
        } else if (text.matches("0[xX]\\p{XDigit}{1,7}")) {
            value = Integer.decode(text);
        }
        if (value < 0 || value > HIGHEST) {
            String hint = value > HIGHEST && value <= 0xFF
                    ? "; as an octet, with its extension bit, it holds cause " + (value & HIGHEST)
                    : "";
            throw new Failure("'" + text + "' is not a cause value, from 0 to " + HIGHEST + hint);
        }
        return value;
    }

    private static void explain(int value, PrintWriter out) {
        Cause cause = Cause.of(value);
        String unspecified = Causes.describe(CauseClass.of(value).unspecified().value());
        out.println(Causes.describe(value) + (cause == null ? " is not assigned" : ""));
        if (cause == null) {
            line(out, "treated as", unspecified);
        } else {
            line(out, "meaning", cause.description());
            line(out, "diagnostic", cause.diagnostic().description());
        }
        line(out, "class", CauseClass.of(value).title());
        if (cause != null && cause.broadbandOnly()) {
            line(out, "narrowband", "has no such value, and gets " + unspecified);
        }
        line(out, "soft PVC", retry(value));
    }

    private static void line(PrintWriter out, String heading, String text) {
        out.printf("  %-10s  %s%n", heading, text);
    }

    private static void list(PrintWriter out) {
        String row = "%5s  %-27s  %s%n";
        out.printf(row, "cause", "soft PVC", "name");
        for (Cause cause : Cause.values()) {
            out.printf(row, cause.value(), retry(cause.value()), cause.title());
        }
    }

    private static String retry(int value) {
        if (RetryTable.retries(value, false)) {
            return "retries";
        }
        return RetryTable.retries(value, true) ? "retries if it was up before" : "does not retry";
    }

    private static ObjectNode object(int value) {
        Cause cause = Cause.of(value);
        Diagnostic diagnostic = cause == null ? Diagnostic.NONE : cause.diagnostic();
        return JsonNodeFactory.instance
                .objectNode()
                .put("cause", value)
                .put("name", cause == null ? null : cause.title())
                .put("meaning", cause == null ? null : cause.description())
                .put("class", CauseClass.of(value).title())
                .put("diagnostic", diagnostic.name().toLowerCase(Locale.ROOT).replace('_', '-'))
                .put("treated-as", Cause.orUnspecified(value).value())
                .put("broadband-only", cause != null && cause.broadbandOnly())
                .put("retry-on-activation", RetryTable.retries(value, false))
                .put("retry-on-re-establishment", RetryTable.retries(value, true));
    }
}
