package org.bisup.config.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads each {@code [[access]]}. */
final class AccessReader {
    /** An access, and whether its paths are free of mistakes and so fit to check soft PVCs against. */
    record Access(AccessSpec spec, boolean sound) {}

    private final ChannelReader channels;
    private final Map<String, Integer> claims = new HashMap<>();
    private final Directory<Access> accesses = directory();

    AccessReader(ChannelReader channels) {
        this.channels = channels;
    }

    static Directory<Access> directory() {
        return new Directory<>("an [[access]]", "number", Kind.NUMBER);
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
        sound &= !paths.isEmpty() && section.sound("paths");
        List<AccessSpec.Grant> allow = new ArrayList<>();
        for (Section grant : section.tables("allow")) {
            allow.add(new AccessSpec.Grant(
                    grant.required("from", Kind.NUMBER).orElse(""), range(grant, sound ? paths : List.of())));
        }
        List<AccessSpec.Range> any = new ArrayList<>();
        for (Section range : section.tables("any-ranges")) {
            any.add(range(range, sound ? paths : List.of()));
        }
        AccessSpec access = new AccessSpec(
                number, aesa, allowFrom, List.copyOf(allow), List.copyOf(any), autoAnswer, List.copyOf(paths));
        accesses.add(number, new Access(access, sound));
        return access;
    }

    /** With no paths to check against, because they have mistakes, any values pass. */
    private static AccessSpec.Range range(Section section, List<PathSpec> paths) {
        int vpci = section.required("vpci", Kind.VPCI).orElse(0);
        AccessSpec.Range whole = (paths.isEmpty() || !section.sound("vpci")
                        ? Optional.<PathSpec>empty()
                        : findPath(section, "this access", paths, vpci))
                .map(AccessSpec.Range::of)
                .orElse(new AccessSpec.Range(vpci, Kind.MIN_USER_VCI, Kind.MAX_VCI));
        int min = section.optional("min-vci", vci(whole.minVci(), whole)).orElse(whole.minVci());
        return new AccessSpec.Range(
                vpci, min, section.optional("max-vci", vci(min, whole)).orElse(whole.maxVci()));
    }

    private static Kind<Integer> vci(int min, AccessSpec.Range path) {
        return path.maxVci() == 0
                ? Kind.USER_VCI.where(vci -> false, "no such key, as the path is connected whole")
                : Kind.integer(min, path.maxVci());
    }

    /** Returns the path that a section's {@code vpci} names, or rejects that key. */
    static Optional<PathSpec> findPath(Section section, String owner, List<PathSpec> paths, int vpci) {
        Optional<PathSpec> found =
                paths.stream().filter(path -> path.vpci() == vpci).findFirst();
        if (found.isEmpty()) {
            List<String> vpcis =
                    paths.stream().map(path -> Integer.toString(path.vpci())).toList();
            section.reject("vpci", "expected a VPCI of " + owner + ": " + Words.either(vpcis) + ", found " + vpci);
        }
        return found;
    }

    /** Returns the kind of a value that is the number of one of the accesses read. */
    Kind<Access> reference() {
        return accesses.reference();
    }
}
