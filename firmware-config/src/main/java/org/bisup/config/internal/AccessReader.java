package org.bisup.config.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Reads each {@code [[access]]}. */
final class AccessReader {
    /** An access, and whether its paths are free of mistakes and so fit to check soft PVCs against. */
    record Access(AccessSpec spec, boolean sound) {}

    private final ChannelReader channels;
    private final Map<String, Integer> claims = new HashMap<>();
    private final Directory<Access> accesses = new Directory<>("an [[access]]", "number", Kind.NUMBER);

    AccessReader(ChannelReader channels) {
        this.channels = channels;
    }

    AccessSpec read(Section section) {
        String number = accesses.readName(section);
        String aesa = section.optional("aesa", Kind.AESA).orElse("");
        if (!aesa.isEmpty()) {
            // The selector is the end system's own affair.
            section.claim("aesa", "the AESA " + aesa.substring(0, 38), claims);
        }
        List<String> allowFrom = section.list("allow-from", Kind.NUMBER);
        boolean autoAnswer = section.optional("auto-answer", Kind.BOOLEAN).orElse(false);

        section.requireSome("paths", "path, such as { vpci = 1, port = \"name\", vpi = 1 }");
        Map<String, Integer> accessClaims = new HashMap<>();
        List<PathSpec> paths = new ArrayList<>();
        boolean sound = true;
        for (Section path : section.tables("paths")) {
            paths.add(channels.accessPath(path, accessClaims));
            sound &= path.sound("vpci", "use", "min-vci", "max-vci", "cell-rate");
        }
        AccessSpec access = new AccessSpec(number, aesa, allowFrom, autoAnswer, List.copyOf(paths));
        accesses.add(number, new Access(access, sound && !paths.isEmpty() && section.sound("paths")));
        return access;
    }

    /** Returns the kind of a value that is the number of one of the accesses read. */
    Kind<Access> reference() {
        return accesses.reference();
    }
}
