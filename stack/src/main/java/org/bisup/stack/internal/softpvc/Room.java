package org.bisup.stack.internal.softpvc;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.path.VirtualPath;
import org.jspecify.annotations.Nullable;

/**
 * Finds whether some soft PVCs would fit once others have left, with no call released to find out. It is for other
 * threads, but for {@link #freeze} and {@link #thaw}. No soft PVC may be provisioned meanwhile.
 */
public final class Room {
    /** The cells per second that are free on an access path. */
    private static final class Free {
        long forward;
        long backward;
    }

    private final CallingEnd end;
    private final List<SoftPvc> leaving;
    private final List<SoftPvc> arriving;
    private final Map<VirtualPath, Free> paths = new HashMap<>();

    public Room(CallingEnd end, List<SoftPvc> leaving, List<SoftPvc> arriving) {
        this.end = end;
        this.leaving = leaving;
        this.arriving = arriving;
        arriving.forEach(pvc -> paths.computeIfAbsent(pvc.path, path -> new Free()));
    }

    /** Keeps calls from taking more of an arriving soft PVC's path, and tells whether its endpoint is in use. */
    public @Nullable Refusal freeze(SoftPvc pvc, long nowNs) {
        pvc.path.frozen(true);
        Free free = requireNonNull(paths.get(pvc.path));
        free.forward = pvc.path.forwardRoom(Side.CALLING);
        free.backward = pvc.path.backwardRoom(Side.CALLING);
        return pvc.path.isInUse(pvc.vci()) ? Refusal.CHANNEL_TAKEN : null;
    }

    public void thaw(SoftPvc pvc) {
        pvc.path.frozen(false);
    }

    /** Returns those that would not fit, given the ones whose endpoints {@link #freeze} found in use. Call it once. */
    public Map<SoftPvc, Refusal> shortfalls(Set<SoftPvc> inUse) {
        Set<SoftPvc> staying = new HashSet<>(end.list());
        leaving.forEach(staying::remove);
        Map<Long, SoftPvc> holders = new HashMap<>();
        staying.forEach(pvc -> holders.put(endpoint(pvc), pvc));
        Set<Long> freed = new HashSet<>();
        for (SoftPvc pvc : leaving) {
            Free free = paths.get(pvc.path);
            if (free != null && !holders.containsKey(endpoint(pvc)) && freed.add(endpoint(pvc))) {
                free.forward += pvc.definition.traffic().forwardCellRate();
                free.backward += pvc.definition.traffic().backwardCellRate();
            }
        }
        int slots = end.capacity() - staying.size();
        Map<SoftPvc, Refusal> refused = new LinkedHashMap<>();
        for (SoftPvc pvc : arriving) {
            boolean heldByACall = inUse.contains(pvc) && !freed.contains(endpoint(pvc));
            Refusal refusal = slots == 0 ? Refusal.TABLE_FULL : place(pvc, holders.get(endpoint(pvc)), heldByACall);
            if (refusal == null) {
                holders.put(endpoint(pvc), pvc);
                slots--;
            } else {
                refused.put(pvc, refusal);
            }
        }
        return refused;
    }

    private @Nullable Refusal place(SoftPvc pvc, @Nullable SoftPvc holder, boolean heldByACall) {
        if (holder != null && holder.spec().multipoint() && pvc.spec().multipoint()) {
            return holder.spec().traffic().equals(pvc.spec().traffic()) ? null : Refusal.LEAVES_DIFFER;
        }
        if (holder != null || heldByACall) {
            return Refusal.CHANNEL_TAKEN;
        }
        Traffic traffic = pvc.definition.traffic();
        Free free = requireNonNull(paths.get(pvc.path));
        if (traffic.forwardCellRate() > free.forward || traffic.backwardCellRate() > free.backward) {
            return Refusal.NO_BANDWIDTH;
        }
        free.forward -= traffic.forwardCellRate();
        free.backward -= traffic.backwardCellRate();
        return null;
    }

    private static long endpoint(SoftPvc pvc) {
        return pvc.path.termination(pvc.vci());
    }
}
