package org.bisup.stack.internal.provisioning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.softpvc.CallingEnd;
import org.bisup.stack.internal.softpvc.Change;
import org.bisup.stack.internal.softpvc.Refusal;
import org.bisup.stack.internal.softpvc.Room;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.jspecify.annotations.Nullable;

/** Soft PVCs that arrive, leave and change together. Nothing is signalled until all are known to fit. Use it once. */
final class Transaction {
    private final CallingEnd end;
    private final Roster roster;
    private final Steps steps;
    private final List<SoftPvc> arriving = new ArrayList<>();
    private final List<SoftPvc> leaving = new ArrayList<>();
    private final List<Change> adjusted = new ArrayList<>();
    private final List<String> gone = new ArrayList<>();

    Transaction(CallingEnd end, Roster roster, Steps steps) {
        this.end = end;
        this.roster = roster;
        this.steps = steps;
        roster.collectHistories();
    }

    /** Plans that this name shall stand for {@code wanted}, or for nothing. */
    void put(String name, @Nullable SoftPvcSpec wanted) {
        SoftPvc present = roster.get(name);
        if (present != null && wanted != null && isSameConnection(present.spec(), wanted)) {
            if (!present.spec().equals(wanted)) {
                adjusted.add(end.prepareChange(present, wanted));
            }
            return;
        }
        if (present != null) {
            leaving.add(present);
        }
        if (wanted == null) {
            gone.add(name);
        } else {
            arriving.add(end.prepare(wanted, roster.historyOf(wanted)));
        }
    }

    /** The network may reject a MOD, which no transaction could undo, so new rates make a new connection. */
    private static boolean isSameConnection(SoftPvcSpec one, SoftPvcSpec other) {
        return one.from().equals(other.from())
                && one.to().equals(other.to())
                && one.multipoint() == other.multipoint()
                && one.traffic().equals(other.traffic());
    }

    /**
     * Applies the plan whole, or not at all.
     *
     * @param commit runs once everything is known to fit, and may still refuse
     */
    void apply(Runnable commit) {
        Map<SoftPvc, Refusal> refused = reserve();
        if (refused.isEmpty() || leaving.isEmpty()) {
            decide(refused, commit);
            withdraw();
            activate(refused);
            return;
        }
        // Some need what the leaving ones hold. No call may take that before they can.
        steps.forEach(arriving, end::cancel);
        Room room = new Room(end, leaving, arriving);
        try {
            decide(room.shortfalls(steps.attempt(arriving, room::freeze).keySet()), commit);
            withdraw();
            // Only a fabric that will not give up a released connection can still be in the way.
            refused = reserve();
        } finally {
            steps.forEach(arriving, room::thaw);
        }
        activate(refused);
    }

    /** Provisions those that fit, in order, and sets the others aside. */
    void applyEach() {
        activate(reserve());
    }

    private Map<SoftPvc, Refusal> reserve() {
        return steps.attempt(arriving, (pvc, nowNs) -> end.reserve(pvc));
    }

    private void decide(Map<SoftPvc, Refusal> refused, Runnable commit) {
        try {
            RefusedException.throwIfAny(
                    "nothing was changed",
                    refused.entrySet().stream()
                            .map(one -> SoftPvcs.about(
                                    one.getKey().spec().name(), one.getValue().text()))
                            .toList());
            commit.run();
        } catch (RefusedException e) {
            steps.forEach(arriving, end::cancel);
            arriving.forEach(end::discard);
            throw e;
        }
    }

    private void withdraw() {
        steps.release(leaving, end::remove);
        leaving.forEach(end::discard);
        gone.forEach(roster::forget);
        // With the same rates, these need neither room nor the network's consent.
        steps.attempt(adjusted, end::modify);
    }

    private void activate(Map<SoftPvc, Refusal> refused) {
        refused.forEach((pvc, refusal) -> {
            roster.setAside(pvc.spec().name(), new Roster.Aside(pvc.spec(), refusal.text()));
            end.discard(pvc);
        });
        List<SoftPvc> reserved =
                arriving.stream().filter(pvc -> !refused.containsKey(pvc)).toList();
        reserved.forEach(roster::enter);
        steps.forEach(reserved, end::activate);
    }
}
