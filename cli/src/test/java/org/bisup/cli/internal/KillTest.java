package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.bisup.cli.internal.ctl.Client;
import org.bisup.cli.internal.ctl.Printer;
import org.bisup.cli.internal.ctl.Request;
import org.bisup.cli.internal.text.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real node at random instants while it is being changed. Run more kills with -Dbisup.kills=200. */
class KillTest {
    private static final int KILLS = Integer.getInteger("bisup.kills", 3);
    private static final int LONGEST_LIFE_US = 100_000;

    private final SplittableRandom random = new SplittableRandom(Long.getLong("bisup.seed", 1));
    private Path config;
    private int acknowledged;

    @Test
    void noAcknowledgedChangeIsLost(@TempDir Path dir) throws Exception {
        try (Diamond diamond = new Diamond(dir)) {
            config = diamond.config("west");
            Process west = start(diamond);
            Map<String, Boolean> blocked = blocks();
            for (int kill = 1; kill <= KILLS; kill++) {
                String inDoubt = changeUntilKilled(west, blocked);
                west = start(diamond);
                Map<String, Boolean> found = blocks();
                blocked.put(inDoubt, found.get(inDoubt));
                assertThat(found).as("after kill %d", kill).isEqualTo(blocked);
            }
        }
        System.out.println(KILLS + " kills lost none of " + acknowledged + " acknowledged changes");
    }

    private Process start(Diamond diamond) throws Exception {
        Process west = diamond.start("west");
        diamond.awaitLog("west", "started");
        return west;
    }

    /** Returns the path whose change was not acknowledged. */
    private String changeUntilKilled(Process west, Map<String, Boolean> blocked) throws Exception {
        List<String> paths = List.copyOf(blocked.keySet());
        assertThat(toggle(paths.get(0), blocked)).isTrue();
        CompletableFuture.delayedExecutor(random.nextInt(LONGEST_LIFE_US), TimeUnit.MICROSECONDS)
                .execute(west::destroyForcibly);
        String path;
        do {
            path = paths.get(random.nextInt(paths.size()));
        } while (toggle(path, blocked));
        west.waitFor();
        return path;
    }

    private boolean toggle(String path, Map<String, Boolean> blocked) throws IOException {
        boolean block = !blocked.get(path);
        Request request = Request.of("path", block ? "block" : "unblock", path);
        try {
            Client.ask(config, request, new Printer(new PrintWriter(Writer.nullWriter()), /* json= */ false));
        } catch (Failure e) {
            return false;
        }
        blocked.put(path, block);
        acknowledged++;
        return true;
    }

    private Map<String, Boolean> blocks() throws IOException {
        Outcome outcome = Outcome.bisup("ctl", config, "show", "paths", "--json");
        assertThat(outcome.err()).isEmpty();
        Map<String, Boolean> blocked = new TreeMap<>();
        for (JsonNode path : new ObjectMapper().readTree(outcome.out())) {
            blocked.put(path.get("name").asText(), path.get("locally-blocked").asBoolean());
        }
        return blocked;
    }
}
