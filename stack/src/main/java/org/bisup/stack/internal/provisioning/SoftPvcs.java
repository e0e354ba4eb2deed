package org.bisup.stack.internal.provisioning;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.bisup.config.ConfigException;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.SoftPvcText;
import org.bisup.stack.internal.Tasks;
import org.bisup.stack.internal.softpvc.CallingEnd;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Context;
import org.jspecify.annotations.Nullable;

/**
 * Provisions the soft PVCs of the file, and changes them as {@link Provisioning} promises. Changes go one at a time,
 * and their specs must have been read against this node's file.
 */
public final class SoftPvcs {
    /** A soft PVC that is not as the file describes it. {@code note} is empty if nothing is amiss. */
    public record Difference(String name, Edit edit, boolean setAside, String note) {}

    /** What the operator has done to a soft PVC, as the file now stands. */
    public enum Edit {
        NONE,
        ADDED,
        MODIFIED,
        REMOVED
    }

    private enum Fault {
        SOFT_PVCS_SET_ASIDE
    }

    private final CallingEnd end;
    private final Store store;
    private final Steps steps;
    private final Amendments amendments;
    private final Roster roster;
    private final Modifier modifier;
    private final Alarm alarm;

    SoftPvcs(Context context, CallingEnd end, Tasks tasks, Store store) {
        this.end = end;
        this.store = store;
        steps = new Steps(tasks::run);
        amendments = new Amendments(store);
        roster = new Roster(store, end);
        modifier = new Modifier(context.spec, end, tasks, store, amendments);
        alarm = context.alarm("provisioning");
    }

    /** Provisions the file's soft PVCs and the stored ones, before the signalling thread starts. */
    void restore(NodeSpec file, Consumer<String> notices, long nowNs) {
        amendments.adopt(byName(file), notices);
        List<SoftPvcSpec> wanted = new ArrayList<>();
        amendments.all().forEach((name, text) -> {
            try {
                if (!text.equals(Amendments.REMOVED)) {
                    wanted.add(SoftPvcText.readAlone(text, file));
                }
            } catch (ConfigException e) {
                roster.setAside(name, new Roster.Aside(null, String.join("; ", e.problems())));
            }
        });
        file.softPvcs().stream().filter(spec -> !amendments.has(spec.name())).forEach(wanted::add);
        wanted.sort(Comparator.comparing(spec -> roster.wasAside(spec.name())));
        admit(wanted, new Steps(task -> task.step(nowNs)), notices);
        roster.prune();
    }

    /** Adds all of these or none. They are on the disk before the first is signalled. */
    public synchronized void add(List<SoftPvcSpec> specs) {
        check(names(specs), name -> roster.has(name) ? "the name is in use" : null);
        Transaction transaction = new Transaction(end, roster, steps);
        specs.forEach(spec -> transaction.put(spec.name(), spec));
        transaction.apply(() -> store.write(amendments.defining(specs)));
    }

    /** Removes all of these or none, be they in force or set aside. */
    public synchronized void remove(List<String> names) {
        check(names, name -> roster.has(name) ? null : notInForce(name));
        replace(names, name -> null, () -> store.write(amendments.removing(names)));
    }

    /** Undoes the run-time changes to all of these or none, so that the file describes them again. */
    public synchronized void revert(List<String> names) {
        check(names, name -> amendments.has(name) ? null : "it has no run-time change");
        replace(names, amendments.file()::get, () -> store.write(amendments.reverting(names)));
    }

    /** Gives each its new keys. The network may reject some, which the exception names; the others then stand. */
    public synchronized void modify(List<SoftPvcSpec> specs) {
        check(names(specs), this::notInForce);
        modifier.run(specs.stream()
                .map(spec -> end.prepareChange(inForce(spec.name()), spec))
                .toList());
    }

    public synchronized void modify(String name, UnaryOperator<SoftPvcSpec> edit) {
        check(List.of(name), this::notInForce);
        modify(List.of(edit.apply(inForce(name).spec())));
    }

    /** Releases each, forgets its failures, and tries again. Nothing needs storing. */
    public synchronized void restart(List<String> names) {
        check(names, this::notInForce);
        steps.release(names.stream().map(this::inForce).toList(), end::restart);
    }

    /** Does not wait for a change that is under way. */
    public List<Difference> differences() {
        Map<String, String> amended = amendments.all();
        Map<String, Roster.Aside> aside = roster.aside();
        return Stream.concat(amended.keySet().stream(), aside.keySet().stream())
                .distinct()
                .map(name -> {
                    Optional<String> reason =
                            Optional.ofNullable(aside.get(name)).map(Roster.Aside::reason);
                    String note = reason.or(() -> amendments.conflict(name)).orElse("");
                    return new Difference(name, edit(name, amended.get(name)), reason.isPresent(), note);
                })
                .toList();
    }

    /** Makes the changes between the last file and this one, and runs {@code commit} once they are known to fit. */
    synchronized void reload(NodeSpec next, Runnable commit, Consumer<String> notices) {
        Map<String, SoftPvcSpec> before = amendments.file();
        Map<String, SoftPvcSpec> after = byName(next);
        List<String> edited = Stream.concat(after.keySet().stream(), before.keySet().stream())
                .distinct()
                .filter(name -> !Objects.equals(before.get(name), after.get(name)) && !amendments.has(name))
                .toList();
        replace(edited, after::get, commit);
        amendments.adopt(after, notices);
        List<SoftPvcSpec> waiting = roster.aside().values().stream()
                .flatMap(aside -> Stream.ofNullable(aside.spec()))
                .toList();
        admit(waiting, steps, notices);
    }

    void collectHistories() {
        roster.collectHistories();
    }

    static String about(String name, String clause) {
        return "soft PVC " + name + ": " + clause;
    }

    private void replace(List<String> names, Function<String, @Nullable SoftPvcSpec> wanted, Runnable commit) {
        Transaction transaction = new Transaction(end, roster, steps);
        names.forEach(name -> transaction.put(name, wanted.apply(name)));
        transaction.apply(commit);
        updateAlarm(steps);
    }

    private void admit(List<SoftPvcSpec> specs, Steps on, Consumer<String> notices) {
        Transaction transaction = new Transaction(end, roster, on);
        specs.forEach(spec -> transaction.put(spec.name(), spec));
        transaction.applyEach();
        roster.aside().forEach((name, aside) -> notices.accept(about(name, "kept, but set aside: " + aside.reason())));
        updateAlarm(on);
    }

    private void updateAlarm(Steps on) {
        on.run(roster.aside().isEmpty() ? alarm::clear : nowNs -> alarm.raise(Fault.SOFT_PVCS_SET_ASIDE, nowNs));
    }

    private static void check(List<String> names, Function<String, @Nullable String> objection) {
        Set<String> seen = new HashSet<>();
        List<String> reasons = new ArrayList<>();
        for (String name : names) {
            String reason = seen.add(name) ? objection.apply(name) : "it is named twice";
            if (reason != null) {
                reasons.add(about(name, reason));
            }
        }
        RefusedException.throwIfAny("nothing was changed", reasons);
    }

    private @Nullable String notInForce(String name) {
        Roster.Aside aside = roster.aside(name);
        if (aside != null) {
            return "it is set aside: " + aside.reason();
        }
        return roster.has(name) ? null : "there is none of this name";
    }

    private SoftPvc inForce(String name) {
        return requireNonNull(roster.get(name));
    }

    private Edit edit(String name, @Nullable String amendment) {
        if (amendment == null) {
            return Edit.NONE;
        }
        if (amendment.equals(Amendments.REMOVED)) {
            return Edit.REMOVED;
        }
        return amendments.file().containsKey(name) ? Edit.MODIFIED : Edit.ADDED;
    }

    private static List<String> names(List<SoftPvcSpec> specs) {
        return specs.stream().map(SoftPvcSpec::name).toList();
    }

    private static Map<String, SoftPvcSpec> byName(NodeSpec file) {
        Map<String, SoftPvcSpec> specs = new LinkedHashMap<>();
        file.softPvcs().forEach(spec -> specs.put(spec.name(), spec));
        return specs;
    }
}
