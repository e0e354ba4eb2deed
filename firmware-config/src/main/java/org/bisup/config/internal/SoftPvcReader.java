package org.bisup.config.internal;

import static org.bisup.config.internal.SoftPvcSpec.ABSENT;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.bisup.config.internal.AccessReader.Access;
import org.bisup.config.internal.PathSpec.Use;
import org.bisup.config.internal.SoftPvcSpec.Endpoint;

/** Reads each {@code [[soft-pvc]]}. Whether the called endpoint exists and is free is for the far end to say. */
final class SoftPvcReader {
    private static final Kind<Long> RETRY_INTERVAL = Kind.duration(10 * Durations.MILLISECOND, Durations.HOUR);
    private static final long DEFAULT_RETRY_INTERVAL_NS = 10 * Durations.SECOND;

    private final Kind<Access> accesses;
    private final Map<String, Integer> claims = new HashMap<>();

    SoftPvcReader(Kind<Access> accesses) {
        this.accesses = accesses;
    }

    SoftPvcSpec read(Section section) {
        String name = section.required("name", Kind.NAME).orElse("");
        section.claim("name", "the name " + Words.quote(name), claims);

        Section calling = section.requiredTable("from");
        Optional<Access> access = calling.required("number", accesses);
        Endpoint from = new Endpoint(
                access.map(known -> known.spec().number()).orElse(""),
                calling.required("vpci", Kind.VPCI).orElse(ABSENT),
                calling.optional("vci", Kind.USER_VCI).orElse(ABSENT));
        Section called = section.requiredTable("to");
        Endpoint to = new Endpoint(
                called.required("number", Kind.NUMBER).orElse(""),
                called.optional("vpci", Kind.VPCI).orElse(ABSENT),
                called.optional("vci", Kind.USER_VCI).orElse(ABSENT));

        Optional<PathSpec> path = access.filter(known -> known.sound() && calling.sound("vpci"))
                .flatMap(known -> findPath(calling, known.spec(), from.vpci()));
        if (path.isPresent()) {
            checkCalling(calling, from, path.get());
            checkCalled(called, to, path.get().use());
        }
        if (path.isPresent() && from.equals(to) && calling.sound("vci") && called.sound("vci")) {
            section.reject("to", "expected another endpoint, found the same as from");
        }

        int maxRate = path.map(PathSpec::cellRate).orElse(Kind.MAX_CELL_RATE);
        int forward = section.required("peak-cell-rate", rate(1, maxRate)).orElse(1);
        return new SoftPvcSpec(
                name,
                from,
                to,
                forward,
                section.optional("backward-peak-cell-rate", rate(0, maxRate)).orElse(forward),
                section.optional("retry-interval", RETRY_INTERVAL).orElse(DEFAULT_RETRY_INTERVAL_NS),
                section.optional("retry-limit", Kind.integer(0, 0xFFFF)).orElse(0));
    }

    private static Kind<Integer> rate(int min, int max) {
        Kind<Integer> range = Kind.integer(min, max);
        String why = max == Kind.MAX_CELL_RATE ? "" : " (the cell-rate of its access path)";
        return new Kind<>(() -> range.allowed().get() + why, range.read());
    }

    private static Optional<PathSpec> findPath(Section calling, AccessSpec access, int vpci) {
        Optional<PathSpec> found =
                access.paths().stream().filter(path -> path.vpci() == vpci).findFirst();
        if (found.isEmpty()) {
            List<String> vpcis = access.paths().stream()
                    .map(path -> Integer.toString(path.vpci()))
                    .toList();
            calling.reject(
                    "vpci",
                    "expected a VPCI of access " + access.number() + ": " + Words.either(vpcis) + ", found " + vpci);
        }
        return found;
    }

    private void checkCalling(Section calling, Endpoint from, PathSpec path) {
        if (!calling.sound("vci")) {
            return;
        }
        String endpoint = "the endpoint " + from.number() + "/" + from.vpci();
        if (path.use() == Use.VP && from.vci() == ABSENT) {
            calling.claim("vpci", endpoint, claims);
        } else if (path.use() == Use.VP) {
            calling.reject(
                    "vci", "VPCI " + from.vpci() + " has use = \"vp\" and is connected whole; leave this key out");
        } else if (from.vci() >= path.minVci() && from.vci() <= path.maxVci()) {
            calling.claim("vci", endpoint + "/" + from.vci(), claims);
        } else {
            calling.reject(
                    "vci",
                    "VPCI " + from.vpci() + " carries channels; expected a VCI from " + path.minVci() + " to "
                            + path.maxVci());
        }
    }

    private static void checkCalled(Section called, Endpoint to, Use use) {
        if (!called.sound("vpci", "vci")) {
            return;
        }
        if (use == Use.VP && to.vci() != ABSENT) {
            called.reject("vci", "from is a whole path; leave this key out");
        } else if (use == Use.VC && (to.vpci() == ABSENT) != (to.vci() == ABSENT)) {
            called.reject(
                    to.vci() == ABSENT ? "vci" : "vpci",
                    "from is a channel; expected both vpci and vci, or neither to let the far end choose");
        }
    }
}
