package org.bisup.stack.internal.provisioning;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bisup.config.internal.Limit;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.Tasks;
import org.bisup.stack.internal.softpvc.CallingEnd;
import org.bisup.stack.internal.softpvc.Change;
import org.bisup.stack.internal.softpvc.Refusal;

/**
 * Modifies soft PVCs in service. A change is stored only once the network has accepted it: rates that were stored
 * first and then rejected would, after a crash, keep a working soft PVC from ever connecting again.
 */
final class Modifier {
    private static final int WINDOW = 64;

    private final CallingEnd end;
    private final Tasks tasks;
    private final Steps steps;
    private final Store store;
    private final Amendments amendments;
    private final int window;

    Modifier(NodeSpec node, CallingEnd end, Tasks tasks, Store store, Amendments amendments) {
        this.end = end;
        this.tasks = tasks;
        this.store = store;
        this.amendments = amendments;
        steps = new Steps(tasks::run);
        window = Math.min(WINDOW, node.limit(Limit.MODIFICATIONS));
    }

    /** Each change stands or falls alone, once all have been found possible. */
    void run(List<Change> changes) {
        RefusedException.throwIfAny(
                "nothing was changed",
                changes.stream()
                        .filter(change -> !change.isPossible())
                        .map(change -> about(change, Refusal.NOT_MODIFIABLE.text()))
                        .toList());
        List<String> reasons = new ArrayList<>();
        int made = 0;
        for (int first = 0; first < changes.size(); first += window) {
            List<Change> accepted = signal(changes.subList(first, Math.min(changes.size(), first + window)), reasons);
            try {
                store.write(amendments.defining(specs(accepted)));
            } catch (RefusedException e) {
                reasons.add(0, String.valueOf(e.getMessage()));
                made += undo(accepted, reasons);
                break;
            }
            made += accepted.size();
        }
        RefusedException.throwIfAny(
                made == 0 ? "nothing was changed" : "only " + made + " of " + changes.size() + " were modified",
                reasons);
    }

    /** Returns the changes that were accepted. T43b bounds the wait. */
    private List<Change> signal(List<Change> changes, List<String> reasons) {
        Map<Change, Refusal> refused = steps.attempt(changes, end::modify);
        List<Change> accepted = new ArrayList<>();
        for (Change change : changes) {
            Refusal refusal = refused.get(change);
            if (refusal != null) {
                reasons.add(about(change, refusal.text()));
                continue;
            }
            tasks.await(() -> change.outcome() != Change.Outcome.PENDING);
            if (change.outcome() == Change.Outcome.APPLIED) {
                accepted.add(change);
            } else {
                reasons.add(about(change, "the network did not accept the rates: cause " + change.cause()));
            }
        }
        return accepted;
    }

    /** Takes back what could not be stored, and returns how many of them the network would not take back. */
    private int undo(List<Change> accepted, List<String> reasons) {
        List<Change> back = new ArrayList<>();
        accepted.forEach(change -> back.add(end.prepareChange(change.pvc(), change.before())));
        back.removeAll(signal(back, new ArrayList<>()));
        store.defer(amendments.defining(specs(back)));
        back.forEach(change -> reasons.add(about(change, "its new rates stand, and are stored once the disk allows")));
        return back.size();
    }

    private static List<SoftPvcSpec> specs(List<Change> changes) {
        return changes.stream().map(change -> change.pvc().spec()).toList();
    }

    private static String about(Change change, String clause) {
        return SoftPvcs.about(change.before().name(), clause);
    }
}
