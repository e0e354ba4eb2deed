package org.bisup.config.internal;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bisup.config.ConfigException;
import org.bisup.config.internal.TrafficSpec.Figure;

/** Soft PVCs as TOML, apart from their node's file. Reading makes the file's checks, and throws ConfigException. */
public final class SoftPvcText {
    private SoftPvcText() {}

    /** Reads the keys of one soft PVC, with no heading. It is not checked against the node's other soft PVCs. */
    public static SoftPvcSpec read(String toml, String sourceName, NodeSpec node) {
        return NodeReader.parse(toml, sourceName, reader(node)::read);
    }

    /** As {@link #read}, for a text that no user has seen: its problems name a key, and no line. */
    public static SoftPvcSpec readAlone(String toml, NodeSpec node) {
        try {
            return read(toml, "", node);
        } catch (ConfigException e) {
            throw new ConfigException(e.problems().stream()
                    .map(problem -> problem.replaceFirst("^:\\d+: ", ""))
                    .toList());
        }
    }

    /** Reads a text of one or more {@code [[soft-pvc]]} tables, which are also checked against each other. */
    public static List<SoftPvcSpec> readAll(String toml, String sourceName, NodeSpec node) {
        SoftPvcReader reader = reader(node);
        return NodeReader.parse(
                toml, sourceName, file -> tables(file).map(reader::read).toList());
    }

    /** Returns a file's text, however an editor saved it. */
    public static String load(Path file) {
        return SourceText.read(file, new Problems(file.toString()));
    }

    /** Reads only the names of a file's {@code [[soft-pvc]]} tables. */
    public static List<String> names(Path file) {
        return NodeReader.parse(
                load(file),
                file.toString(),
                text -> tables(text).map(SoftPvcText::name).toList());
    }

    /** Returns what {@link #read} turns into an equal spec. */
    public static String write(SoftPvcSpec spec) {
        return write(keys(spec));
    }

    /** Writes keys whose values are already TOML. */
    public static String write(Map<String, String> keys) {
        StringBuilder text = new StringBuilder();
        keys.forEach(
                (key, value) -> text.append(key).append(" = ").append(value).append('\n'));
        return text.toString();
    }

    /** Returns, in a map of the caller's own, each key that is not at its default, with its value as TOML. */
    public static Map<String, String> keys(SoftPvcSpec spec) {
        Map<String, String> keys = new LinkedHashMap<>();
        keys.put("name", quote(spec.name()));
        keys.put("from", endpoint(spec.from()));
        keys.put("to", endpoint(spec.to()));
        put(keys, "multipoint", spec.multipoint(), false);
        traffic(keys, spec.traffic(), spec.multipoint());
        put(keys, "priority", spec.priority(), SoftPvcSpec.ABSENT);
        put(keys, "correlation-id", spec.correlationId(), SoftPvcSpec.ABSENT);
        put(keys, "send-calling-endpoint", spec.sendCallingEndpoint(), true);
        retry(keys, spec.retry());
        return keys;
    }

    private static Stream<Section> tables(Section file) {
        file.requireSome("soft-pvc", "table headed [[soft-pvc]]");
        return file.tables("soft-pvc").stream();
    }

    private static String name(Section table) {
        String name = table.required("name", Kind.NAME).orElse("");
        table.ignoreTheRest();
        return name;
    }

    private static SoftPvcReader reader(NodeSpec node) {
        Directory<AccessReader.Access> accesses = AccessReader.directory();
        node.accesses().forEach(access -> accesses.add(access.number(), new AccessReader.Access(access, true)));
        return new SoftPvcReader(accesses.reference());
    }

    private static void traffic(Map<String, String> keys, TrafficSpec traffic, boolean multipoint) {
        put(keys, "service", quote(Words.of(traffic.service())), quote(Words.of(TrafficSpec.Service.CBR)));
        for (Figure figure : Figure.values()) {
            Integer forward = traffic.forward().get(figure);
            if (forward != null) {
                int usual = multipoint ? 0 : figure.backwardDefault(forward, traffic.backward());
                keys.put(figure.key(true), forward.toString());
                put(keys, figure.key(false), traffic.backward().getOrDefault(figure, usual), usual);
            }
        }
        put(keys, "sustainable-clp0", traffic.sustainableClp0(), false);
        put(keys, "qos-class", traffic.qosClass(), SoftPvcSpec.ABSENT);
    }

    private static void retry(Map<String, String> keys, RetrySpec retry) {
        RetrySpec usual = RetrySpec.DEFAULT;
        put(keys, "retry-interval", duration(retry.intervalNs()), duration(usual.intervalNs()));
        put(
                keys,
                "max-retry-interval",
                duration(retry.maxIntervalNs()),
                duration(RetrySpec.BACK_OFF * retry.intervalNs()));
        put(keys, "retry-limit", retry.limit(), usual.limit());
        put(keys, "alarm-threshold", retry.alarmThreshold(), usual.alarmThreshold());
        put(keys, "reassign-after", retry.reassignAfter(), usual.reassignAfter());
        Map<String, String> causes = new LinkedHashMap<>();
        for (RetrySpec.When when : RetrySpec.When.values()) {
            List<Integer> values = retry.causes().keySet().stream()
                    .filter(cause -> retry.causes().get(cause) == when)
                    .sorted()
                    .toList();
            put(causes, Words.of(when), values, List.of());
        }
        if (!causes.isEmpty()) {
            keys.put("retry-causes", inline(causes));
        }
    }

    private static String endpoint(SoftPvcSpec.Endpoint endpoint) {
        Map<String, String> keys = new LinkedHashMap<>();
        put(keys, "number", quote(endpoint.number()), quote(""));
        put(keys, "aesa", quote(endpoint.aesa()), quote(""));
        put(keys, "vpci", endpoint.vpci(), SoftPvcSpec.ABSENT);
        put(keys, "vci", endpoint.vci(), SoftPvcSpec.ABSENT);
        return inline(keys);
    }

    private static <T> void put(Map<String, String> keys, String key, T value, T byDefault) {
        if (!value.equals(byDefault)) {
            keys.put(key, value.toString());
        }
    }

    private static String inline(Map<String, String> keys) {
        return keys.entrySet().stream()
                .map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", ", "{ ", " }"));
    }

    private static String duration(long nanos) {
        return quote(Durations.format(nanos));
    }

    /** No name or number that the reader accepts needs an escape. */
    private static String quote(String text) {
        return '"' + text + '"';
    }
}
