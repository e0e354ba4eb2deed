package org.bisup.config.internal;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.tomlj.Toml;
import org.tomlj.TomlArray;
import org.tomlj.TomlPosition;
import org.tomlj.TomlTable;

/** A node's configuration, with the lines that its values stand on. */
public final class NodeFile {
    /** A table of the file. */
    record Place(String file, String path, TomlTable table, int line) {
        Place entry(String key, int index) {
            TomlArray array = Objects.requireNonNull(table.getArray(key));
            TomlTable entry = array.getTable(index);
            int first = entry.keySet().stream()
                    .mapToInt(name -> lineOf(entry, name))
                    .min()
                    .orElse(line);
            return new Place(file, path + key + ".", entry, first);
        }

        /** Returns {@code file:line}. A key that was left out stands at the start of its table. */
        String at(String key) {
            return file + ":" + lineOf(table, key);
        }

        String mistake(String key, String text) {
            return at(key) + ": " + path + key + ": " + text;
        }

        private int lineOf(TomlTable owner, String key) {
            TomlPosition position = owner.inputPositionOf(key);
            return position == null ? line : position.line();
        }
    }

    private final NodeSpec spec;
    private final Place root;
    private final Map<RouteSpec.Key, Map<String, Integer>> routes = new HashMap<>();

    NodeFile(String text, String name, Path base) {
        spec = NodeReader.parse(text, name, base);
        root = new Place(name, "", Toml.parse(text), 1);
        for (int i = 0; i < spec.routes().size(); i++) {
            RouteSpec route = spec.routes().get(i);
            routes.computeIfAbsent(route.key(), key -> new HashMap<>()).put(route.prefix(), i);
        }
    }

    public static NodeFile load(Path file) {
        String name = file.toString();
        return new NodeFile(SourceText.read(file, new Problems(name)), name, file.resolveSibling(""));
    }

    public NodeSpec spec() {
        return spec;
    }

    Place node() {
        TomlTable node = Objects.requireNonNull(root.table().getTable("node"));
        return new Place(root.file(), "node.", node, root.lineOf(root.table(), "node"));
    }

    Place entry(String table, int index) {
        return root.entry(table, index);
    }

    Optional<PeerSpec> peer(int pointCode) {
        return spec.peers().stream()
                .filter(peer -> peer.pointCode() == pointCode)
                .findFirst();
    }

    /** Returns the index of the route that an address takes. */
    Optional<Integer> route(RouteSpec.Key key, String address) {
        Map<String, Integer> table = routes.getOrDefault(key, Map.of());
        int shortest = key == RouteSpec.Key.TRANSIT_NETWORK ? address.length() : 0;
        for (int length = address.length(); length >= shortest; length--) {
            Integer index = table.get(address.substring(0, length));
            if (index != null) {
                return Optional.of(index);
            }
        }
        return Optional.empty();
    }
}
