package org.bisup.cli.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.bisup.cli.internal.ctl.Request;
import org.bisup.cli.internal.ctl.SoftPvcCommands;
import org.bisup.cli.internal.ctl.SoftPvcOptions;
import org.bisup.config.internal.SoftPvcText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;
import picocli.CommandLine.Spec;

@Command(
        name = "soft-pvc",
        description = "Adds, modifies, removes, restarts or reverts soft PVCs.",
        subcommands = {
            SoftPvcCommand.Add.class,
            SoftPvcCommand.Modify.class,
            SoftPvcCommand.Remove.class,
            SoftPvcCommand.Restart.class,
            SoftPvcCommand.Revert.class
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SoftPvcCommand {
    @ParentCommand
    private CtlCommand ctl;

    abstract static class Action implements Callable<Integer> {
        @Option(names = "--file", paramLabel = "FILE", description = "Takes the [[soft-pvc]] tables of a TOML file.")
        @Nullable
        Path file;

        @Spec
        CommandSpec command;

        @ParentCommand
        private SoftPvcCommand parent;

        abstract Request request();

        @Override
        public Integer call() throws IOException {
            parent.ctl.ask(request(), /* json= */ false);
            return Main.SUCCESS;
        }

        ParameterException wrongUsage(String message) {
            return new ParameterException(command.commandLine(), message);
        }
    }

    /** An action on soft PVCs that are given by their keys. */
    abstract static class Defining extends Action {
        @Parameters(paramLabel = "NAME", arity = "0..1")
        @Nullable
        String name;

        SoftPvcOptions options;

        Request request(Map<String, String> keys, boolean enough, String needed) {
            if (file != null && name == null && keys.isEmpty()) {
                return SoftPvcCommands.fromFile(command.name(), file);
            }
            if (file != null || name == null || !enough) {
                throw wrongUsage("expected NAME with " + needed + ", or --file alone");
            }
            return SoftPvcCommands.withKeys(command.name(), name, keys);
        }
    }

    @Command(
            name = "add",
            description = "Provisions one soft PVC, or all of a file's or none.",
            sortOptions = false,
            abbreviateSynopsis = true)
    static final class Add extends Defining {
        @Spec
        void addOptions(CommandSpec spec) {
            options = new SoftPvcOptions(spec, /* all= */ true);
        }

        @Override
        Request request() {
            Map<String, String> keys = options.given();
            boolean enough = keys.keySet().containsAll(List.of("from", "to", "peak-cell-rate"));
            return request(keys, enough, "--from, --to and --peak-cell-rate");
        }
    }

    @Command(
            name = "modify",
            description = "Changes keys of a soft PVC, and keeps it connected.",
            sortOptions = false,
            abbreviateSynopsis = true)
    static final class Modify extends Defining {
        @Option(names = "--unset", paramLabel = "KEY", description = "Returns a key to its default. May be repeated.")
        List<String> unset = new ArrayList<>();

        @Spec
        void addOptions(CommandSpec spec) {
            options = new SoftPvcOptions(spec, /* all= */ false);
        }

        @Override
        Request request() {
            Map<String, String> keys = options.given();
            for (String key : unset) {
                if (!options.keys().contains(key) || keys.put(key, "") != null) {
                    throw wrongUsage("--unset: expected the name of an option that is not given, found '" + key + "'");
                }
            }
            return request(keys, !keys.isEmpty(), "the keys to change");
        }
    }

    /** An action on soft PVCs that are given by their names. */
    abstract static class Naming extends Action {
        @Parameters(paramLabel = "NAME", arity = "0..*")
        List<String> names = new ArrayList<>();

        @Override
        Request request() {
            if (names.isEmpty() == (file == null)) {
                throw wrongUsage("expected either names or --file");
            }
            return SoftPvcCommands.naming(command.name(), file == null ? names : SoftPvcText.names(file));
        }
    }

    @Command(name = "remove", description = "Releases and removes soft PVCs: all of them or none.")
    static final class Remove extends Naming {}

    @Command(name = "restart", description = "Releases soft PVCs, forgets their failures, and sets them up again.")
    static final class Restart extends Naming {}

    @Command(name = "revert", description = "Undoes run-time changes, so that the node's file describes these again.")
    static final class Revert extends Naming {}
}
