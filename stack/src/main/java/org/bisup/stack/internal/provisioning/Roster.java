package org.bisup.stack.internal.provisioning;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.softpvc.CallingEnd;
import org.bisup.stack.internal.softpvc.History;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.jspecify.annotations.Nullable;

/** The soft PVCs by name, in force or set aside, and what the store remembers of each. Any thread may use it. */
final class Roster {
    /** A soft PVC that the node cannot provide. It has no spec if its text no longer suits the file. */
    record Aside(@Nullable SoftPvcSpec spec, String reason) {}

    private static final String HISTORY = "established/";
    private static final String ASIDE = "aside/";
    private static final Pattern STORED = Pattern.compile("(\\S+ \\S+) (-1|\\d{1,5}) (-1|\\d{1,5})");

    private final Store store;
    private final CallingEnd end;
    private final Map<String, SoftPvc> inForce = new HashMap<>();
    private final Map<String, Aside> aside = new LinkedHashMap<>();

    Roster(Store store, CallingEnd end) {
        this.store = store;
        this.end = end;
    }

    synchronized @Nullable SoftPvc get(String name) {
        return inForce.get(name);
    }

    synchronized @Nullable Aside aside(String name) {
        return aside.get(name);
    }

    synchronized Map<String, Aside> aside() {
        return new LinkedHashMap<>(aside);
    }

    synchronized boolean has(String name) {
        return inForce.containsKey(name) || aside.containsKey(name);
    }

    /** Returns whether it was set aside when the node last ran, in which case it must not displace another. */
    boolean wasAside(String name) {
        return !store.get(ASIDE + name).isEmpty();
    }

    synchronized void enter(SoftPvc pvc) {
        String name = pvc.spec().name();
        inForce.put(name, pvc);
        aside.remove(name);
        store.defer(Map.of(HISTORY + name, history(pvc), ASIDE + name, Store.NONE));
    }

    synchronized void setAside(String name, Aside why) {
        inForce.remove(name);
        aside.put(name, why);
        store.defer(Map.of(ASIDE + name, "true"));
    }

    synchronized void forget(String name) {
        inForce.remove(name);
        aside.remove(name);
        store.defer(Map.of(HISTORY + name, Store.NONE, ASIDE + name, Store.NONE));
    }

    /** Forgets the soft PVCs that left the file while the node was stopped. */
    synchronized void prune() {
        Stream.of(HISTORY, ASIDE)
                .flatMap(prefix -> store.under(prefix).keySet().stream())
                .filter(name -> !has(name))
                .toList()
                .forEach(this::forget);
    }

    /** Hands the store each history that the signalling thread has changed. */
    synchronized void collectHistories() {
        end.drainHistory(pvc -> {
            String name = pvc.spec().name();
            if (pvc.equals(inForce.get(name))) {
                store.defer(Map.of(HISTORY + name, history(pvc)));
            }
        });
    }

    /** A name that now stands for other endpoints has no history. */
    History historyOf(SoftPvcSpec spec) {
        Matcher stored = STORED.matcher(store.get(HISTORY + spec.name()));
        return stored.matches() && stored.group(1).equals(ends(spec))
                ? new History(true, Integer.parseInt(stored.group(2)), Integer.parseInt(stored.group(3)))
                : History.NONE;
    }

    private static String history(SoftPvc pvc) {
        History history = pvc.history();
        return history.established() ? ends(pvc.spec()) + " " + history.farVpci() + " " + history.farVci() : Store.NONE;
    }

    private static String ends(SoftPvcSpec spec) {
        return Stream.of(spec.from(), spec.to())
                .map(end -> end.number() + (end.aesa().isEmpty() ? "" : "+" + end.aesa()) + "/" + end.vpci() + "/"
                        + end.vci())
                .collect(Collectors.joining(" "));
    }
}
