package org.bisup.stack.internal.path;

import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;
import org.bisup.config.internal.AccessSpec;
import org.bisup.config.internal.PathSpec;
import org.jspecify.annotations.Nullable;

/** The paths toward one peer or one customer, in the order of the configuration. */
public final class PathGroup {
    final VirtualPath[] paths;

    private final Int2ObjectHashMap<VirtualPath> byVpci = new Int2ObjectHashMap<>();

    public PathGroup(String owner, List<PathSpec> specs) {
        paths = specs.stream().map(spec -> new VirtualPath(owner, spec)).toArray(VirtualPath[]::new);
        for (VirtualPath path : paths) {
            byVpci.put(path.vpci(), path);
        }
    }

    /** Allocates, so it is not for the signalling thread. */
    public List<VirtualPath> list() {
        return List.of(paths);
    }

    public @Nullable VirtualPath find(int vpci) {
        return byVpci.get(vpci);
    }

    /** Returns a step for the signalling thread that keeps switched calls to these ranges, if there are any. */
    public Runnable prepareAssignable(List<AccessSpec.Range> ranges) {
        AccessSpec.Range[] assignable = ranges.isEmpty() ? null : ranges.toArray(AccessSpec.Range[]::new);
        return () -> {
            for (VirtualPath path : paths) {
                path.assignable = assignable;
            }
        };
    }

    public boolean hasKind(boolean wholePath) {
        for (VirtualPath path : paths) {
            if (path.isWholePath() == wholePath) {
                return true;
            }
        }
        return false;
    }

    /** Returns whether there are paths of this kind, and none is usable. */
    public boolean isDown(boolean wholePath) {
        for (VirtualPath path : paths) {
            if (path.isWholePath() == wholePath && path.isUsable()) {
                return false;
            }
        }
        return hasKind(wholePath);
    }

    /**
     * Returns whether the far end has a path that it could assign for this traffic, by our own books. It may not while
     * it could pick a stuck channel: it would connect its customer to the old call before we could refuse.
     */
    public boolean farEndMayAssign(Traffic traffic) {
        boolean room = false;
        for (VirtualPath path : paths) {
            if (!path.spec.assigning() && path.isWholePath() == traffic.wholePath) {
                if (path.hasStuckChannel()) {
                    return false;
                }
                room |= path.admits(traffic) && path.vcis.hasFree() && path.hasBandwidth(traffic, Side.CALLED);
            }
        }
        return room;
    }
}
