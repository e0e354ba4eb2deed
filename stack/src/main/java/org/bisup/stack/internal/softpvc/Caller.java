package org.bisup.stack.internal.softpvc;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bisup.config.internal.AccessSpec;
import org.bisup.config.internal.AccessSpec.Range;

/** What one calling number may use at one access: Q.2767.1 6.1.6. */
final class Caller {
    /** Where "any" looks, in order. */
    final Range[] choices;

    private final Range[] allowed;

    Caller(AccessSpec access, String number) {
        List<Range> ranges = access.rangesOf(number);
        allowed = ranges.toArray(Range[]::new);
        if (!access.anyRanges().isEmpty()) {
            choices = access.anyRanges().stream()
                    .flatMap(any -> ranges.stream()
                            .filter(own -> own.vpci() == any.vpci())
                            .flatMap(own -> part(any, own.minVci(), own.maxVci())))
                    .toArray(Range[]::new);
            return;
        }
        List<Range> free = ranges;
        for (AccessSpec.Grant grant : access.allow()) {
            if (access.allowFrom().contains(number) && !grant.from().equals(number)) {
                free = free.stream().flatMap(own -> without(own, grant.range())).toList();
            }
        }
        choices = farFromTheFirst(free);
    }

    boolean mayUse(int vpci, int vci) {
        for (Range range : allowed) {
            if (range.contains(vpci, vci)) {
                return true;
            }
        }
        return false;
    }

    /** Operators number required endpoints from the bottom, so "any" takes upper halves first, and the last path. */
    private static Range[] farFromTheFirst(List<Range> ranges) {
        List<Range> upper = new ArrayList<>();
        List<Range> lower = new ArrayList<>();
        for (Range range : ranges) {
            int middle = (range.minVci() + range.maxVci() + 1) / 2;
            part(range, middle, range.maxVci()).forEach(half -> upper.add(middle == 0 ? 0 : upper.size(), half));
            part(range, range.minVci(), middle - 1).forEach(lower::add);
        }
        return Stream.concat(upper.stream(), lower.stream()).toArray(Range[]::new);
    }

    private static Stream<Range> without(Range range, Range hole) {
        return range.vpci() == hole.vpci()
                ? Stream.concat(part(range, 0, hole.minVci() - 1), part(range, hole.maxVci() + 1, range.maxVci()))
                : Stream.of(range);
    }

    private static Stream<Range> part(Range range, int minVci, int maxVci) {
        return Stream.of(new Range(range.vpci(), Math.max(range.minVci(), minVci), Math.min(range.maxVci(), maxVci)))
                .filter(part -> part.minVci() <= part.maxVci());
    }
}
