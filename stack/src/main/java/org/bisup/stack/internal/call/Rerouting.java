package org.bisup.stack.internal.call;

import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;

/** Which failures another route might avoid, and which cause to give when every route has failed. */
final class Rerouting {
    private Rerouting() {}

    /** A failure in the network may be routed round. One at the called end would only happen again. */
    static boolean isWorthTrying(Release release) {
        boolean inNetwork = release.location() == Location.TRANSIT_NETWORK.code()
                || release.location() == Location.INTERNATIONAL_NETWORK.code()
                || release.location() == Location.LOCAL_PUBLIC_NETWORK.code();
        Cause cause = Cause.orUnspecified(release.value());
        return inNetwork
                && (isPassing(cause)
                        || cause == Cause.NO_ROUTE_TO_DESTINATION
                        || cause == Cause.NO_CIRCUIT_AVAILABLE
                        || cause == Cause.NETWORK_OUT_OF_ORDER);
    }

    /**
     * Picks between the causes of two failed routes. A passing condition hides a lasting one, or a soft PVC would give
     * up on a route that is coming back. Among passing ones, cause 41 says least.
     */
    static Cause moreTelling(Cause earlier, Cause later) {
        return isPassing(earlier) && (!isPassing(later) || later == Cause.TEMPORARY_FAILURE) ? earlier : later;
    }

    private static boolean isPassing(Cause cause) {
        return cause == Cause.TEMPORARY_FAILURE
                || cause == Cause.REQUESTED_VPCI_VCI_NOT_AVAILABLE
                || cause == Cause.VPCI_VCI_ASSIGNMENT_FAILURE
                || cause == Cause.USER_CELL_RATE_NOT_AVAILABLE
                || cause == Cause.SWITCHING_EQUIPMENT_CONGESTION
                || cause == Cause.NO_VPCI_VCI_AVAILABLE
                || cause == Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED
                || cause == Cause.RECOVERY_ON_TIMER_EXPIRY;
    }
}
