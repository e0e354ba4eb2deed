package org.bisup.config.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/** The example networks, packed into the jar from {@code examples/}. */
public final class Examples {
    private Examples() {}

    /** Returns west, north, south and east, with no state folder, so that running them writes nothing. */
    public static List<NodeSpec> diamond() {
        return Stream.of("west", "north", "south", "east")
                .map(node -> NodeReader.parse(diamondText(node), node + ".toml", Path.of(""))
                        .withStateDir(null))
                .toList();
    }

    /** Returns the file of one node of the diamond. */
    public static String diamondText(String node) {
        String resource = "/org/bisup/config/examples/diamond/" + node + ".toml";
        try (InputStream in = Examples.class.getResourceAsStream(resource)) {
            return new String(Objects.requireNonNull(in, resource).readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
