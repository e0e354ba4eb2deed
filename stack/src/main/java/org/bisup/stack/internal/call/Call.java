package org.bisup.stack.internal.call;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.Edition;
import org.bisup.codec.cause.Cause;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.support.MessageStore;
import org.jspecify.annotations.Nullable;

/** One call at this node, from routing until either party releases it. */
public final class Call {
    public final Traffic traffic = new Traffic();

    @Nullable
    Party calling;

    @Nullable
    Party called;

    @Nullable
    Route route;

    int nextOutlet;

    /** The IAM, kept while another outlet could still be tried. */
    int storedIam = MessageStore.NONE;

    Edition edition = Edition.ITU_1999;

    /** The cause to give if no outlet takes the call. */
    Cause failure = Cause.NO_ROUTE_TO_DESTINATION;

    boolean softPvc;
    boolean throughConnected;

    public Party calling() {
        return requireNonNull(calling);
    }

    /** Table II.1/Q.2767.1 gives up for good on cause 42, so a soft PVC gets 47 instead. */
    public static Cause overload(boolean softPvc) {
        return softPvc ? Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED : Cause.SWITCHING_EQUIPMENT_CONGESTION;
    }

    public Cause overload() {
        return overload(softPvc);
    }

    @Nullable
    Party other(Party party) {
        return party == calling ? called : calling;
    }
}
