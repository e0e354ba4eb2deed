package org.bisup.config.internal;

import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.bisup.config.internal.TrafficSpec.Figure;
import org.bisup.config.internal.TrafficSpec.Service;

/** Reads the traffic keys of one soft PVC. */
final class TrafficSpecReader {
    private static final Set<Figure> LOWEST =
            EnumSet.of(Figure.LOWEST_PEAK_CELL_RATE, Figure.LOWEST_SUSTAINABLE_CELL_RATE);
    private static final Set<Figure> ALTERNATIVE =
            EnumSet.of(Figure.ALTERNATIVE_PEAK_CELL_RATE, Figure.ALTERNATIVE_SUSTAINABLE_CELL_RATE);
    private static final Set<Figure> VARIABLE = EnumSet.of(
            Figure.SUSTAINABLE_CELL_RATE,
            Figure.MAXIMUM_BURST_SIZE,
            Figure.LOWEST_SUSTAINABLE_CELL_RATE,
            Figure.ALTERNATIVE_SUSTAINABLE_CELL_RATE);
    private static final String ONLY_VARIABLE = "needs service = \"rt-vbr\" or \"nrt-vbr\"";

    private final Section section;
    private final boolean multipoint;
    private final int maxRate;
    private final Service service;
    private final Map<Figure, Integer> forward = new EnumMap<>(Figure.class);
    private final Map<Figure, Integer> backward = new EnumMap<>(Figure.class);

    TrafficSpecReader(Section section, boolean multipoint, int maxRate) {
        this.section = section;
        this.multipoint = multipoint;
        this.maxRate = maxRate;
        service = section.optional("service", Kind.choice(Service.class)).orElse(Service.CBR);
    }

    TrafficSpec read() {
        for (Figure figure : Figure.values()) {
            read(figure);
        }
        if (backward.getOrDefault(Figure.PEAK_CELL_RATE, 0) == 0) {
            backward.keySet().retainAll(Set.of(Figure.PEAK_CELL_RATE));
        }
        checkAlternative(forward, true);
        checkAlternative(backward, false);
        if (multipoint && service == Service.ABR) {
            section.reject("service", "ABR needs a backward direction, which a multipoint soft PVC lacks");
        }
        boolean clp0 = section.optional("sustainable-clp0", Kind.BOOLEAN).orElse(false);
        if (clp0 && section.sound("service") && !service.isVariable()) {
            section.reject("sustainable-clp0", ONLY_VARIABLE);
        }
        int qosClass = section.optional("qos-class", Kind.integer(0, 5)).orElse(SoftPvcSpec.ABSENT);
        return new TrafficSpec(service, qosClass, clp0, Map.copyOf(forward), Map.copyOf(backward));
    }

    private void read(Figure figure) {
        String key = figure.key(true);
        String backKey = figure.key(false);
        boolean needed = figure == Figure.PEAK_CELL_RATE
                || (service.isVariable()
                        && (figure == Figure.SUSTAINABLE_CELL_RATE || figure == Figure.MAXIMUM_BURST_SIZE));
        Kind<Integer> kind = kind(figure, figure == Figure.MINIMUM_CELL_RATE ? 0 : 1, forward, true);
        Optional<Integer> value = needed ? section.required(key, kind) : section.optional(key, kind);
        Optional<Integer> back = section.optional(backKey, kind(figure, 0, backward, false));
        if (value.isEmpty()) {
            if (back.isPresent() && section.sound(key)) {
                section.reject(backKey, "needs " + key + " too");
            }
            return;
        }
        objection(figure).ifPresent(why -> section.reject(key, why));
        if (multipoint && back.orElse(0) > 0) {
            section.reject(backKey, "a multipoint soft PVC carries nothing backward; leave this key out");
        }
        forward.put(figure, value.get());
        backward.put(figure, multipoint ? 0 : back.orElse(figure.backwardDefault(value.get(), backward)));
    }

    private Optional<String> objection(Figure figure) {
        if (section.sound("service") && VARIABLE.contains(figure) && !service.isVariable()) {
            return Optional.of(ONLY_VARIABLE);
        }
        if (section.sound("service") && figure == Figure.MINIMUM_CELL_RATE && service != Service.ABR) {
            return Optional.of("needs service = \"abr\"");
        }
        if (multipoint && (LOWEST.contains(figure) || ALTERNATIVE.contains(figure))) {
            return Optional.of("the leaves of a multipoint soft PVC share their rates, and cannot negotiate");
        }
        return ALTERNATIVE.contains(figure) && !Collections.disjoint(LOWEST, forward.keySet())
                ? Optional.of("expected lowest rates or alternative ones, found both")
                : Optional.empty();
    }

    private void checkAlternative(Map<Figure, Integer> figures, boolean isForward) {
        int mean = figures.getOrDefault(
                Figure.ALTERNATIVE_SUSTAINABLE_CELL_RATE,
                figures.getOrDefault(Figure.SUSTAINABLE_CELL_RATE, figures.getOrDefault(Figure.MINIMUM_CELL_RATE, 0)));
        if (figures.getOrDefault(Figure.ALTERNATIVE_PEAK_CELL_RATE, mean) < mean
                && (isForward || section.sound(Figure.ALTERNATIVE_PEAK_CELL_RATE.key(true)))) {
            section.reject(
                    Figure.ALTERNATIVE_PEAK_CELL_RATE.key(isForward),
                    "expected at least " + Kind.grouped(mean) + ", the sustainable or minimum rate that goes with it");
        }
    }

    private Kind<Integer> kind(Figure figure, int min, Map<Figure, Integer> known, boolean isForward) {
        Figure bound = figure.bound();
        int max = Kind.MAX_CELL_RATE;
        String why = "";
        if (bound != null && known.containsKey(bound)) {
            max = known.get(bound);
            why = " (the " + bound.key(isForward) + ")";
        } else if (figure == Figure.PEAK_CELL_RATE && maxRate < max) {
            max = maxRate;
            why = " (the cell-rate of its access path)";
        }
        Kind<Integer> range = Kind.integer(min, max);
        String note = why;
        return new Kind<>(() -> range.allowed().get() + note, range.read());
    }
}
