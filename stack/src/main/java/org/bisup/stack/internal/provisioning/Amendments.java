package org.bisup.stack.internal.provisioning;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.SoftPvcText;

/** The soft PVCs that the operator has added, modified or removed. Each overrides the file's soft PVC of its name. */
final class Amendments {
    static final String REMOVED = "removed";

    private static final String WANTED = "soft-pvc/";

    /** What the file said when the change was made, so that a later edit of the file can be pointed out. */
    private static final String FILED = "filed/";

    private final Store store;
    private volatile Map<String, SoftPvcSpec> file = Map.of();

    Amendments(Store store) {
        this.store = store;
    }

    /** Returns the file's soft PVCs by name, in the file's order. */
    Map<String, SoftPvcSpec> file() {
        return file;
    }

    /** Returns, by name, each soft PVC's text or {@link #REMOVED}, oldest first. */
    Map<String, String> all() {
        return store.under(WANTED);
    }

    boolean has(String name) {
        return !store.get(WANTED + name).isEmpty();
    }

    /** Returns the entries that store these soft PVCs. */
    Map<String, String> defining(List<SoftPvcSpec> specs) {
        Map<String, String> batch = new LinkedHashMap<>();
        specs.forEach(spec -> put(batch, spec.name(), SoftPvcText.write(spec)));
        return batch;
    }

    Map<String, String> removing(Collection<String> names) {
        Map<String, String> batch = new LinkedHashMap<>();
        names.forEach(name -> put(batch, name, REMOVED));
        return batch;
    }

    Map<String, String> reverting(Collection<String> names) {
        Map<String, String> batch = new LinkedHashMap<>();
        names.forEach(name -> put(batch, name, filed(name)));
        return batch;
    }

    /** Takes a new file, forgets the changes that it agrees with, and reports those that it has moved away from. */
    void adopt(Map<String, SoftPvcSpec> next, Consumer<String> notices) {
        file = next;
        List<String> agreed = new ArrayList<>();
        all().forEach((name, wanted) -> {
            if (wanted.equals(filed(name))) {
                agreed.add(name);
            } else {
                conflict(name).ifPresent(conflict -> notices.accept("soft PVC " + name + ": " + conflict));
            }
        });
        store.defer(reverting(agreed));
    }

    /** Says how the file has changed under an amendment, if it has. */
    Optional<String> conflict(String name) {
        String then = store.get(FILED + name);
        String now = filed(name);
        if (!has(name) || now.equals(then.isEmpty() ? REMOVED : then)) {
            return Optional.empty();
        }
        String edit = then.isEmpty() ? "added" : now.equals(REMOVED) ? "dropped" : "changed";
        return Optional.of("the file has " + edit + " it since; the run-time change stands until `soft-pvc revert`");
    }

    private void put(Map<String, String> batch, String name, String wanted) {
        String filed = filed(name);
        boolean agreed = wanted.equals(filed);
        batch.put(WANTED + name, agreed ? Store.NONE : wanted);
        batch.put(FILED + name, agreed || filed.equals(REMOVED) ? Store.NONE : filed);
    }

    private String filed(String name) {
        SoftPvcSpec spec = file.get(name);
        return spec == null ? REMOVED : SoftPvcText.write(spec);
    }
}
