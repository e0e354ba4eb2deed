package org.bisup.config.internal;

import static org.bisup.config.internal.SoftPvcSpec.ABSENT;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.bisup.config.internal.AccessReader.Access;
import org.bisup.config.internal.PathSpec.Use;
import org.bisup.config.internal.SoftPvcSpec.Endpoint;

/** Reads each {@code [[soft-pvc]]}. Whether the called endpoint exists and is free is for the far end to say. */
final class SoftPvcReader {

    private final Kind<Access> accesses;
    private final Map<String, Integer> claims = new HashMap<>();

    /** The traffic of each multipoint soft PVC, as its first leaf gave it. */
    private final Map<Endpoint, TrafficSpec> roots = new HashMap<>();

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
                (called.has("aesa") ? called.optional("number", Kind.NUMBER) : called.required("number", Kind.NUMBER))
                        .orElse(""),
                called.optional("aesa", Kind.AESA).orElse(""),
                called.optional("vpci", Kind.VPCI).orElse(ABSENT),
                called.optional("vci", Kind.USER_VCI).orElse(ABSENT));

        boolean multipoint = section.optional("multipoint", Kind.BOOLEAN).orElse(false);

        Optional<PathSpec> path = access.filter(known -> known.sound() && calling.sound("vpci"))
                .flatMap(known -> AccessReader.findPath(
                        calling, "access " + from.number(), known.spec().paths(), from.vpci()));
        if (path.isPresent()) {
            checkCalling(calling, from, path.get(), multipoint && roots.containsKey(from));
            checkCalled(called, to, path.get().use());
        }
        if (path.isPresent() && from.equals(to) && calling.sound("vci") && called.sound("vci")) {
            section.reject("to", "expected another endpoint, found the same as from");
        }

        int maxRate = path.map(PathSpec::cellRate).orElse(Kind.MAX_CELL_RATE);
        TrafficSpec traffic = new TrafficSpecReader(section, multipoint, maxRate).read();
        if (multipoint && path.isPresent() && calling.sound("vpci", "vci")) {
            checkLeaf(section, from, traffic);
        }
        return new SoftPvcSpec(
                name,
                from,
                to,
                multipoint,
                traffic,
                section.optional("priority", Kind.integer(1, SoftPvcSpec.LOWEST_PRIORITY))
                        .orElse(ABSENT),
                section.optional("correlation-id", Kind.integer(0, Integer.MAX_VALUE))
                        .orElse(ABSENT),
                section.optional("send-calling-endpoint", Kind.BOOLEAN).orElse(true),
                RetryReader.read(section));
    }

    private void checkLeaf(Section section, Endpoint root, TrafficSpec traffic) {
        if (root.vci() == ABSENT) {
            section.reject("multipoint", "from is a whole path; only a channel can have several leaves");
        } else if (!roots.computeIfAbsent(root, first -> traffic).equals(traffic)) {
            section.reject("multipoint", "expected the same traffic keys as the first leaf of this endpoint");
        }
    }

    private void checkCalling(Section calling, Endpoint from, PathSpec path, boolean laterLeaf) {
        if (laterLeaf || !calling.sound("vci")) {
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
