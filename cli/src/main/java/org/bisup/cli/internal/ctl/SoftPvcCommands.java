package org.bisup.cli.internal.ctl;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bisup.cli.internal.text.Failure;
import org.bisup.cli.internal.text.Text;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.SoftPvcText;
import org.bisup.stack.internal.provisioning.Provisioning;
import org.bisup.stack.internal.provisioning.SoftPvcs;

/**
 * Carries out {@code soft-pvc} requests. Their arguments are the action and then one of: {@link #NAMES} and a name a
 * line; {@link #FILE}, its name and its text; or {@link #KEYS}, a name, and pairs of a key and its value in TOML.
 */
public final class SoftPvcCommands {
    private static final String COMMAND = "soft-pvc";
    private static final String NAMES = "names";
    private static final String FILE = "file";
    private static final String KEYS = "keys";

    private final Provisioning provisioning;

    SoftPvcCommands(Provisioning provisioning) {
        this.provisioning = provisioning;
    }

    public static Request naming(String action, List<String> names) {
        return Request.of(COMMAND, action, NAMES, String.join("\n", names));
    }

    public static Request fromFile(String action, Path file) {
        return Request.of(COMMAND, action, FILE, file.toString(), SoftPvcText.load(file));
    }

    /** An empty value returns its key to the default. */
    public static Request withKeys(String action, String name, Map<String, String> keys) {
        List<String> arguments = new ArrayList<>(List.of(action, KEYS, name));
        keys.forEach((key, value) -> arguments.addAll(List.of(key, value)));
        return new Request(COMMAND, arguments);
    }

    String run(Request request) {
        SoftPvcs softPvcs = provisioning.softPvcs;
        String action = request.argument(0);
        return switch (action + " " + request.argument(1)) {
            case "add " + KEYS -> {
                softPvcs.add(List.of(edited(Map.of("name", Printer.quote(request.argument(2))), request)));
                yield done("added", List.of(request.argument(2)));
            }
            case "modify " + KEYS -> {
                softPvcs.modify(request.argument(2), spec -> edited(SoftPvcText.keys(spec), request));
                yield done("modified", List.of(request.argument(2)));
            }
            case "add " + FILE -> define(request, softPvcs::add, "added");
            case "modify " + FILE -> define(request, softPvcs::modify, "modified");
            case "remove " + NAMES -> name(request, softPvcs::remove, "removed");
            case "restart " + NAMES -> name(request, softPvcs::restart, "restarted");
            case "revert " + NAMES -> name(request, softPvcs::revert, "reverted");
            default -> throw new Failure("the node has no command soft-pvc " + action);
        };
    }

    private SoftPvcSpec edited(Map<String, String> present, Request request) {
        Map<String, String> keys = new LinkedHashMap<>(present);
        for (int i = 3; i < request.arguments().size(); i += 2) {
            keys.put(request.argument(i), request.argument(i + 1));
        }
        keys.values().removeIf(String::isEmpty);
        return SoftPvcText.readAlone(SoftPvcText.write(keys), provisioning.file());
    }

    private String define(Request request, Consumer<List<SoftPvcSpec>> change, String verb) {
        List<SoftPvcSpec> specs = SoftPvcText.readAll(request.argument(3), request.argument(2), provisioning.file());
        change.accept(specs);
        return done(verb, specs.stream().map(SoftPvcSpec::name).toList());
    }

    private static String name(Request request, Consumer<List<String>> change, String verb) {
        List<String> names = List.of(request.argument(2).split("\n", -1));
        change.accept(names);
        return done(verb, names);
    }

    private static String done(String verb, List<String> names) {
        return verb + " " + (names.size() == 1 ? "soft PVC " + names.get(0) : Text.count(names.size(), "soft PVC"));
    }
}
