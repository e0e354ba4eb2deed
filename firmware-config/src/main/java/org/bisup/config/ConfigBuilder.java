package org.bisup.config;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/**
 * Writes a configuration from code, table by table. The tables, keys, defaults and checks are those of the file.
 * {@link #with} sets a key of the table that was begun last, which at first is {@code [node]}.
 */
public final class ConfigBuilder {
    private final StringBuilder text = new StringBuilder();
    private final String name;

    /** The table that links and paths now belong to. */
    private String owner = "peer";

    ConfigBuilder(String name, int pointCode) {
        this.name = name;
        table("node").with("name", name).with("point-code", pointCode);
    }

    /** Begins a port of a type such as {@code udp}, or {@code external} for one that the program supplies. */
    public ConfigBuilder port(String portName, String type) {
        return entry("port").with("name", portName).with("type", type);
    }

    /** Begins a peer. Its links and paths follow its own keys. */
    public ConfigBuilder peer(String peerName, int pointCode) {
        owner = "peer";
        return entry(owner).with("name", peerName).with("point-code", pointCode);
    }

    /** Begins a signalling link of the last peer. */
    public ConfigBuilder link(String port) {
        return entry("peer.links").with("port", port);
    }

    /** Begins an access. Its paths follow its own keys. */
    public ConfigBuilder access(String number) {
        owner = "access";
        return entry(owner).with("number", number);
    }

    /** Begins a virtual path of the last peer or access, with its bandwidth in cells a second. */
    public ConfigBuilder path(int vpci, String port, int vpi, int cellRate) {
        return entry(owner + ".paths")
                .with("vpci", vpci)
                .with("port", port)
                .with("vpi", vpi)
                .with("cell-rate", cellRate);
    }

    /** Begins a route for the numbers with a prefix, through these peers in order. */
    public ConfigBuilder route(String prefix, String... via) {
        return entry("route").with("prefix", prefix).with("via", List.of(via));
    }

    /** Begins a soft PVC. {@link #from} and {@link #to} follow. */
    public ConfigBuilder softPvc(String softPvcName, int peakCellRate) {
        return entry("soft-pvc").with("name", softPvcName).with("peak-cell-rate", peakCellRate);
    }

    /** Sets the calling endpoint of the last soft PVC: a VPCI, and a VCI unless it is a whole path. */
    public ConfigBuilder from(String number, int... vpciAndVci) {
        return endpoint("from", number, vpciAndVci);
    }

    /** Sets the called endpoint of the last soft PVC. With no VPCI, the far end chooses. */
    public ConfigBuilder to(String number, int... vpciAndVci) {
        return endpoint("to", number, vpciAndVci);
    }

    /** Begins any table that stands once, such as {@code timers}, or {@code soft-pvc.from} within a soft PVC. */
    public ConfigBuilder table(String table) {
        text.append('[').append(key(table)).append("]\n");
        return this;
    }

    /** Begins one more of any table that may repeat, such as {@code soft-pvc}. */
    public ConfigBuilder entry(String table) {
        text.append("[[").append(key(table)).append("]]\n");
        return this;
    }

    /** Sets a key to text, which includes a duration such as {@code 2s}. */
    public ConfigBuilder with(String key, String value) {
        return set(key, quote(value));
    }

    /** Sets a key to an integer. */
    public ConfigBuilder with(String key, long value) {
        return set(key, Long.toString(value));
    }

    /** Sets a key to true or false. */
    public ConfigBuilder with(String key, boolean value) {
        return set(key, Boolean.toString(value));
    }

    /** Sets a key to a list of texts. */
    public ConfigBuilder with(String key, List<String> values) {
        return set(key, values.stream().map(ConfigBuilder::quote).collect(Collectors.joining(", ", "[", "]")));
    }

    /** Sets a key to a list of integers, such as {@code retry-causes.never}. */
    public ConfigBuilder withIntegers(String key, int... values) {
        return set(key, Arrays.toString(values));
    }

    /**
     * Checks the whole configuration.
     *
     * @throws ConfigException if it has mistakes; their line numbers are those of {@link #toString}
     */
    public NodeConfig build() {
        return NodeConfig.parse(toString(), name);
    }

    /** Returns the same configuration as a file. */
    @Override
    public String toString() {
        return text.toString();
    }

    private ConfigBuilder endpoint(String end, String number, int... vpciAndVci) {
        if (vpciAndVci.length > 2) {
            throw new IllegalArgumentException("expected at most a VPCI and a VCI: " + Arrays.toString(vpciAndVci));
        }
        with(end + ".number", number);
        for (int i = 0; i < vpciAndVci.length; i++) {
            with(end + (i == 0 ? ".vpci" : ".vci"), vpciAndVci[i]);
        }
        return this;
    }

    private ConfigBuilder set(String key, String value) {
        text.append(key(key)).append(" = ").append(value).append('\n');
        return this;
    }

    private static String key(String key) {
        return key.matches("[\\w-]+(\\.[\\w-]+)?") ? key : quote(key);
    }

    private static String quote(String value) {
        StringBuilder quoted = new StringBuilder("\"");
        for (int i = 0; i < value.length(); i++) {
            char c = value.charAt(i);
            if (c == '"' || c == '\\' || Character.isISOControl(c)) {
                quoted.append(String.format(Locale.ROOT, "\\u%04X", (int) c));
            } else {
                quoted.append(c);
            }
        }
        return quoted.append('"').toString();
    }
}
