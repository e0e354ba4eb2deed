package org.bisup.config.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads each {@code [[access]]}. */
final class AccessReader {
    /** An access, and whether its paths are free of mistakes and so fit to check soft PVCs against. */
    record Access(AccessSpec spec, boolean sound) {}

    private final ChannelReader channels;
    private final Map<String, Access> byNumber = new LinkedHashMap<>();
    private final Map<String, Integer> claims = new HashMap<>();

    AccessReader(ChannelReader channels) {
        this.channels = channels;
    }

    AccessSpec read(Section section) {
        String number = section.required("number", Kind.NUMBER).orElse("");
        section.claim("number", "the number " + Words.quote(number), claims);
        List<String> allowFrom = section.list("allow-from", Kind.NUMBER);

        section.requireSome("paths", "path, such as { vpci = 1, port = \"name\", vpi = 1 }");
        Map<String, Integer> accessClaims = new HashMap<>();
        List<PathSpec> paths = new ArrayList<>();
        boolean sound = true;
        for (Section path : section.tables("paths")) {
            paths.add(channels.accessPath(path, accessClaims));
            sound &= path.sound("vpci", "use", "min-vci", "max-vci", "cell-rate");
        }
        AccessSpec access = new AccessSpec(number, allowFrom, List.copyOf(paths));
        if (section.sound("number")) {
            byNumber.put(number, new Access(access, sound && !paths.isEmpty() && section.sound("paths")));
        }
        return access;
    }

    /** Returns the kind of a value that is the number of one of the accesses read. */
    Kind<Access> reference() {
        return Kind.reference("the number of an [[access]]", byNumber);
    }
}
