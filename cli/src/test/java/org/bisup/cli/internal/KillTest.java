package org.bisup.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.bisup.cli.internal.ctl.Client;
import org.bisup.cli.internal.ctl.Printer;
import org.bisup.cli.internal.ctl.Request;
import org.bisup.cli.internal.ctl.SoftPvcCommands;
import org.bisup.cli.internal.text.Failure;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Kills a real node at random instants while it is being changed. Run more kills with -Dbisup.kills=200. */
class KillTest {
    private static final int KILLS = Integer.getInteger("bisup.kills", 3);
    private static final int LONGEST_LIFE_US = 150_000;
    private static final int NAMES = 200;
    private static final int LONGEST_LIST = 40;
    private static final String[] QUICK_START = {"-XX:+UseSerialGC", "-XX:-UsePerfData"};
    private static final String SMALL_LIMITS = """
            [limits]
            connections = 256
            setup-buffer = 65536
            event-ring = 65536
            journal-size = 16
            """;

    /** A request, and the facts that it changes. A null value is a soft PVC that goes. */
    private record Change(Request request, Map<String, String> facts) {}

    private final SplittableRandom random = new SplittableRandom(Long.getLong("bisup.seed", 1));

    @TempDir
    Path dir;

    private Path config;

    /** Whether each path is blocked, and the rate of each soft PVC. */
    private Map<String, String> facts;

    private int acknowledged;
    private int madeUnacknowledged;

    @Test
    void noAcknowledgedChangeIsLostAndNoListIsHalfMade() throws Exception {
        try (Diamond diamond = new Diamond(dir)) {
            config = diamond.config("west");
            diamond.edit("west", text -> text.replace("[node]", "[node]\nidle = 'sleep'") + SMALL_LIMITS);
            Process west = start(diamond);
            facts = look();
            for (int kill = 1; kill <= KILLS; kill++) {
                Change inDoubt = changeUntilKilled(west);
                west = start(diamond);
                Map<String, String> found = look();
                assertThat(found).as("after kill %d", kill).isIn(facts, after(inDoubt));
                madeUnacknowledged += found.equals(facts) ? 0 : 1;
                facts = found;
            }
        }
        System.out.printf(
                "%d kills lost none of %d acknowledged changes; %d more were made whole but not acknowledged%n",
                KILLS, acknowledged, madeUnacknowledged);
    }

    private Process start(Diamond diamond) throws Exception {
        Process west = diamond.start("west", QUICK_START);
        diamond.awaitLog("west", "started");
        return west;
    }

    /** Returns the change that was not acknowledged. */
    private Change changeUntilKilled(Process west) throws Exception {
        // The first changes load classes, which would otherwise take up most of a short life.
        for (int i = 0; i < 4; i++) {
            assertThat(make(nextChange())).isTrue();
        }
        CompletableFuture.delayedExecutor(random.nextInt(LONGEST_LIFE_US), TimeUnit.MICROSECONDS)
                .execute(west::destroyForcibly);
        Change change;
        do {
            change = nextChange();
        } while (make(change));
        west.waitFor();
        return change;
    }

    private Change nextChange() throws IOException {
        int kind = random.nextInt(5);
        List<String> names = random.ints(1 + random.nextInt(LONGEST_LIST), 0, NAMES)
                .distinct()
                .mapToObj(number -> "p" + number)
                .filter(name -> facts.containsKey(name) == (kind != 0))
                .toList();
        String rate = Integer.toString(random.nextInt(1, 1000));
        if (kind == 0 && !names.isEmpty()) {
            return add(names, rate);
        }
        if (kind == 1 && !names.isEmpty()) {
            return new Change(SoftPvcCommands.naming("remove", names), all(names, null));
        }
        if (kind <= 3) {
            String name = kind == 2 && !names.isEmpty() ? names.get(0) : "telemetry";
            return new Change(
                    SoftPvcCommands.withKeys("modify", name, Map.of("peak-cell-rate", rate)), Map.of(name, rate));
        }
        String path = "north/" + random.nextInt(1, 5);
        boolean block = facts.get(path).equals("false");
        return new Change(Request.of("path", block ? "block" : "unblock", path), Map.of(path, Boolean.toString(block)));
    }

    private Change add(List<String> names, String rate) throws IOException {
        StringBuilder tables = new StringBuilder();
        for (String name : names) {
            tables.append("""
                    [[soft-pvc]]
                    name = "%s"
                    from = { number = "15550100", vpci = 10, vci = %d }
                    to = { number = "15550199" }
                    peak-cell-rate = %s
                    """.formatted(name, 1000 + Integer.parseInt(name.substring(1)), rate));
        }
        return new Change(
                SoftPvcCommands.fromFile("add", Files.writeString(dir.resolve("add.toml"), tables)), all(names, rate));
    }

    private static Map<String, String> all(List<String> names, String value) {
        Map<String, String> all = new HashMap<>();
        names.forEach(name -> all.put(name, value));
        return all;
    }

    private boolean make(Change change) throws IOException {
        try {
            Client.ask(config, change.request, new Printer(new PrintWriter(Writer.nullWriter()), /* json= */ false));
        } catch (Failure e) {
            assertThat(e).as("only the kill may stop a change").hasMessageFindingMatch("hung up|not running|reset");
            return false;
        }
        facts = after(change);
        acknowledged++;
        return true;
    }

    private Map<String, String> after(Change change) {
        Map<String, String> next = new TreeMap<>(facts);
        change.facts.forEach((name, value) -> next.compute(name, (key, old) -> value));
        return next;
    }

    private Map<String, String> look() throws IOException {
        Map<String, String> found = new TreeMap<>();
        read("paths", "locally-blocked", found);
        read("soft-pvcs", "peak-cell-rate", found);
        return found;
    }

    private void read(String view, String key, Map<String, String> found) throws IOException {
        Outcome outcome = Outcome.bisup("ctl", config, "show", view, "--json");
        assertThat(outcome.err()).isEmpty();
        for (JsonNode row : new ObjectMapper().readTree(outcome.out())) {
            found.put(row.get("name").asText(), row.get(key).asText());
        }
    }
}
