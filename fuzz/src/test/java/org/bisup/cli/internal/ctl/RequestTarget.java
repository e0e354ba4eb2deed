package org.bisup.cli.internal.ctl;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.bisup.cli.internal.text.Failure;
import org.bisup.config.ConfigException;
import org.bisup.fuzz.Rig;
import org.bisup.fuzz.Scratch;
import org.bisup.fuzz.Target;
import org.bisup.stack.internal.provisioning.RefusedException;

/**
 * Requests into a node's control commands, with no socket: as octets on the wire, and as lines of words between tabs.
 * Each is answered in lines of JSON, or refused with a reason that is meant for the operator.
 */
public final class RequestTarget implements Target {
    /** Only these are carried out. {@code capture-start} would write to a file of the fuzzer's choosing. */
    private static final Set<String> CONFINED = Set.of("show", "route", "path", "link", "soft-pvc", "reload");

    private static final int MAX_REQUESTS = 12;
    private static final ObjectMapper JSON = new ObjectMapper();

    @Override
    public List<byte[]> seeds() throws IOException {
        List<String> lines = new ArrayList<>(List.of(
                "route 200  \nroute  47" + "00".repeat(19) + " 12",
                "path block left/1\npath reset left/2\npath unblock left/1\nshow paths name=left*",
                "link out-of-service right/0\nshow links state!=in-service\nlink in-service right/0",
                "path check left/1",
                "soft-pvc modify keys pvc peak-cell-rate 9 retry-interval '2s' retry-causes {always=[21]}\nreload",
                "soft-pvc restart names pvc\nsoft-pvc remove names pvc\nsoft-pvc revert names pvc",
                "soft-pvc add keys new from {number='500',vpci=21} to {number='200'} service 'rt-vbr' peak-cell-rate 9"
                        + " sustainable-cell-rate 4 maximum-burst-size 2\nshow soft-pvcs\nshow connections"));
        Stream.of(View.values()).forEach(view -> lines.add("show " + view));
        List<byte[]> seeds = new ArrayList<>(List.of(
                Request.of("soft-pvc", "modify", "file", "a.toml", Rig.TOML.substring(Rig.TOML.indexOf("[[soft-pvc]]")))
                        .encode()));
        lines.forEach(line -> seeds.add(line.replace(' ', '\t').getBytes(UTF_8)));
        return seeds;
    }

    @Override
    public void check(byte[] input) throws IOException {
        List<Request> requests = new ArrayList<>();
        try {
            requests.add(Request.decode(new ByteArrayInputStream(input)));
        } catch (Failure | EOFException e) {
            for (String line :
                    new String(input, UTF_8).lines().limit(MAX_REQUESTS).toList()) {
                List<String> words = List.of(line.split("\t", 100));
                Request request = new Request(words.get(0), words.subList(1, words.size()));
                assertEquals(request, Request.decode(new ByteArrayInputStream(request.encode())));
                requests.add(request);
            }
        }
        requests.removeIf(request -> !CONFINED.contains(request.command()));
        if (!requests.isEmpty()) {
            run(requests);
        }
    }

    private static void run(List<Request> requests) throws IOException {
        Rig rig = new Rig();
        rig.node.tasks().whileWaiting(() -> rig.waitSeconds(2));
        try (Scratch scratch = Scratch.create()) {
            Commands commands = new Commands(scratch.write("node.toml", Rig.TOML.getBytes(UTF_8)), rig.node);
            for (Request request : requests) {
                ByteArrayOutputStream out = new ByteArrayOutputStream();
                Reply reply = new Reply(out);
                try {
                    commands.run(request, reply);
                    reply.end(null);
                } catch (Failure | RefusedException | ConfigException e) {
                    reply.end(e.getMessage());
                }
                for (String line : out.toString(UTF_8).split("\n")) {
                    assertEquals(1, JSON.readTree(line).size(), line);
                }
            }
        }
    }
}
