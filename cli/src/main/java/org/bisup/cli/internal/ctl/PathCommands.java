package org.bisup.cli.internal.ctl;

import static java.util.Objects.requireNonNull;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicReference;
import java.util.concurrent.locks.LockSupport;
import org.bisup.cli.internal.text.Failure;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.maintenance.CheckResult;
import org.bisup.stack.internal.maintenance.PathControl;
import org.jspecify.annotations.Nullable;

/** Blocks, unblocks, resets and checks a path. */
final class PathCommands {
    private static final long POLL_NS = TimeUnit.MILLISECONDS.toNanos(20);

    /** A step on the signalling thread that gives a constant, or null. */
    private interface Step<T> {
        @Nullable
        T take(long nowNs);
    }

    private final NodeParts node;

    PathCommands(NodeParts node) {
        this.node = node;
    }

    String run(String action, String name) {
        if (action.equals("block") || action.equals("unblock")) {
            // A path that has left the file may still have a block to lift.
            node.provisioning.setBlocked(name, action.equals("block"));
            return "path " + name + " is " + action + "ed";
        }
        PathControl path = node.exchange.maintenance.path(name);
        if (path == null) {
            throw new Failure("there is no path " + name + "; `show paths` lists them");
        }
        switch (action) {
            case "reset" -> {
                begin(name, path::reset);
                return "path " + name + " is being reset";
            }
            case "check" -> {
                begin(name, path::check);
                return awaitCheck(name, path);
            }
            default -> throw new Failure("the node has no command path " + action);
        }
    }

    private void begin(String name, Step<PathControl.Refusal> command) {
        PathControl.Refusal refusal = take(command);
        if (refusal != null) {
            throw new Failure("path " + name + ": " + refusal.description());
        }
    }

    /** T41b and T42b bound the wait. */
    private String awaitCheck(String name, PathControl path) {
        CheckResult result = CheckResult.RUNNING;
        while (result == CheckResult.RUNNING) {
            LockSupport.parkNanos(POLL_NS);
            result = requireNonNull(take(nowNs -> path.lastCheck()));
        }
        String outcome = "path " + name + ": consistency check: " + Fields.word(result);
        if (result != CheckResult.PASSED) {
            throw new Failure(outcome);
        }
        return outcome;
    }

    private <T> @Nullable T take(Step<T> step) {
        AtomicReference<@Nullable T> result = new AtomicReference<>();
        node.tasks().run(nowNs -> {
            result.set(step.take(nowNs));
            return true;
        });
        return result.get();
    }
}
