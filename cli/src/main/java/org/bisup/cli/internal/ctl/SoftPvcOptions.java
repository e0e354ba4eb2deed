package org.bisup.cli.internal.ctl;

import static org.bisup.cli.internal.ctl.Printer.quote;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.TrafficSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/** The keys of {@code [[soft-pvc]]} as options. Values become TOML, so that the file's own reader checks them. */
public final class SoftPvcOptions {
    private static final Pattern INTEGER = Pattern.compile("-?\\d(_?\\d){0,17}");
    private static final Pattern ENDPOINT = Pattern.compile("([^/]*)(?:/([^/]+)(?:/([^/]+))?)?");
    private static final String FROM = "NUMBER/VPCI[/VCI]";
    private static final String TO = "NUMBER[/VPCI[/VCI]]";

    private final CommandSpec command;
    private final Map<String, Supplier<@Nullable String>> keys = new LinkedHashMap<>();

    /** Adds the options to a command: all of them, or only those that a modification can change. */
    public SoftPvcOptions(CommandSpec command, boolean all) {
        this.command = command;
        if (all) {
            OptionSpec from = option("from", FROM, "The calling endpoint. It has no VCI for a whole path.");
            OptionSpec to = option("to", TO, "The called endpoint. With no VPCI, the far end assigns one.");
            OptionSpec aesa = option("to-aesa", "HEX", "The called AESA. NUMBER may then be empty: --to /20/200.");
            keys.put("from", () -> endpoint(from, null));
            keys.put("to", () -> endpoint(to, aesa.getValue()));
            flag("multipoint", "Makes it a leaf that shares its calling endpoint.");
            text("service", "cbr|rt-vbr|nrt-vbr|abr", "The ATM transfer capability.");
            integer("qos-class", "The QoS class.");
            flag("sustainable-clp0", "The sustainable rate counts only cells with CLP = 0.");
        }
        for (TrafficSpec.Figure figure : TrafficSpec.Figure.values()) {
            String unit = figure == TrafficSpec.Figure.MAXIMUM_BURST_SIZE ? "Cells." : "Cells per second.";
            integer(Fields.word(figure), unit);
            integer("backward-" + Fields.word(figure), "If it differs from the forward one.");
        }
        integer("priority", "From 1, the highest, to " + SoftPvcSpec.LOWEST_PRIORITY + ".");
        integer("correlation-id", "The call correlation identifier.");
        flag("send-calling-endpoint", "Whether the IAM names the calling endpoint.");
        text("retry-interval", "DURATION", "T44b at first, such as 10s.");
        text("max-retry-interval", "DURATION", "T44b at its longest.");
        integer("retry-limit", "Retries before it gives up; 0 for no limit.");
        integer("alarm-threshold", "Failures in a row that raise its alarm; 0 for no alarm.");
        integer("reassign-after", "Refusals of its assigned endpoint before it asks for any; 0 for never.");
        OptionSpec causes = add(OptionSpec.builder("--retry-causes")
                .paramLabel("WHEN=CAUSE,...")
                .type(String[].class)
                .description("Overrides Table II.1: always, once-established or never. May be repeated."));
        keys.put("retry-causes", () -> causes(causes.getValue()));
    }

    public Set<String> keys() {
        return keys.keySet();
    }

    /** Returns the keys that were given, each with its value in TOML. */
    public Map<String, String> given() {
        Map<String, String> given = new LinkedHashMap<>();
        keys.forEach((key, value) -> Optional.ofNullable(value.get()).ifPresent(toml -> given.put(key, toml)));
        return given;
    }

    /** Anything but an integer is passed on as text, for the reader to say what it expected. */
    private static String literal(String word) {
        return INTEGER.matcher(word).matches() ? Long.toString(Long.parseLong(word.replace("_", ""))) : quote(word);
    }

    private void integer(String key, String description) {
        register(key, option(key, "N", description), SoftPvcOptions::literal);
    }

    private void text(String key, String label, String description) {
        register(key, option(key, label, description), Printer::quote);
    }

    private void flag(String key, String description) {
        OptionSpec.Builder flag = OptionSpec.builder("--" + key).type(Boolean.class);
        register(key, add(flag.negatable(true).description(description)), word -> word);
    }

    private void register(String key, OptionSpec option, UnaryOperator<String> toToml) {
        keys.put(key, () -> {
            Object value = option.getValue();
            return value == null ? null : toToml.apply(value.toString());
        });
    }

    private OptionSpec option(String key, String label, String description) {
        return add(OptionSpec.builder("--" + key)
                .paramLabel(label)
                .type(String.class)
                .description(description));
    }

    private OptionSpec add(OptionSpec.Builder builder) {
        OptionSpec option = builder.order(command.options().size()).build();
        command.addOption(option);
        return option;
    }

    private @Nullable String endpoint(OptionSpec option, @Nullable String aesa) {
        String typed = option.getValue();
        if (typed == null && aesa == null) {
            return null;
        }
        Matcher parts = ENDPOINT.matcher(Objects.requireNonNullElse(typed, ""));
        if (!parts.matches()) {
            throw wrongUsage(option.longestName(), option.paramLabel(), String.valueOf(typed));
        }
        StringJoiner table = new StringJoiner(", ", "{ ", " }");
        if (aesa == null || !parts.group(1).isEmpty()) {
            table.add("number = " + quote(parts.group(1)));
        }
        Optional.ofNullable(aesa).ifPresent(hex -> table.add("aesa = " + quote(hex)));
        Optional.ofNullable(parts.group(2)).ifPresent(vpci -> table.add("vpci = " + literal(vpci)));
        Optional.ofNullable(parts.group(3)).ifPresent(vci -> table.add("vci = " + literal(vci)));
        return table.toString();
    }

    private @Nullable String causes(String @Nullable [] rules) {
        if (rules == null) {
            return null;
        }
        Map<String, StringJoiner> lists = new LinkedHashMap<>();
        for (String rule : rules) {
            String[] sides = rule.split("=", 2);
            if (sides.length < 2) {
                throw wrongUsage("--retry-causes", "WHEN=CAUSE,...", rule);
            }
            StringJoiner list = lists.computeIfAbsent(sides[0], when -> new StringJoiner(", ", "[", "]"));
            Stream.of(sides[1].split(",", -1)).forEach(cause -> list.add(literal(cause.strip())));
        }
        return lists.entrySet().stream()
                .map(list -> quote(list.getKey()) + " = " + list.getValue())
                .collect(Collectors.joining(", ", "{ ", " }"));
    }

    private ParameterException wrongUsage(String option, String form, String found) {
        return new ParameterException(command.commandLine(), option + ": expected " + form + ", found '" + found + "'");
    }
}
