package org.bisup.cli.internal;

import java.util.concurrent.Callable;
import org.bisup.cli.internal.simulate.Simulation;
import org.bisup.cli.internal.text.Failure;
import org.bisup.cli.internal.text.Text;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(name = "simulate", sortOptions = false, description = "Runs seeded fault scenarios and checks the invariants.")
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class SimulateCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Option(
            names = "--seed",
            paramLabel = "N",
            defaultValue = "1",
            description = "The first run's seed (${DEFAULT-VALUE}). Each later run takes the next.")
    private long seed;

    @Option(names = "--runs", paramLabel = "K", defaultValue = "1", description = "How many runs (${DEFAULT-VALUE}).")
    private int runs;

    @Option(names = "--log", description = "Prints every action, message and change of state.")
    private boolean log;

    @Override
    public Integer call() {
        if (runs < 1) {
            throw new ParameterException(command.commandLine(), "--runs must be 1 or more");
        }
        int failures = new Simulation(command.commandLine().getOut(), log).run(seed, runs);
        if (failures > 0) {
            throw new Failure(failures + " of " + Text.count(runs, "run") + " broke an invariant");
        }
        return Main.SUCCESS;
    }
}
