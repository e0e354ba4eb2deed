package org.bisup.stack.internal.call;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Subfield;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;
import org.jspecify.annotations.Nullable;

/** Which failures another route might avoid, and which cause to give when every route has failed. */
final class Rerouting {
    private static final Subfield INDICATOR = Parameter.AUTOMATIC_REROUTING.subfield("rerouting");
    private static final Subfield COUNTER = Parameter.AUTOMATIC_REROUTING.subfield("counter");
    private static final int DO_NOT_CRANK_BACK = 1;
    private static final int CRANK_BACK = 2;

    private final Fields automatic = new Fields(Parameter.AUTOMATIC_REROUTING);
    private final MessageEditor editor = new MessageEditor();
    private final int maxCrankbacks;

    Rerouting(int maxCrankbacks) {
        this.maxCrankbacks = maxCrankbacks;
    }

    /** Returns the IAM for another route, with one more crankback counted; or null if the release must stand. */
    @Nullable
    Message crankBack(Call call, Message iam, Release release) {
        Message rel = release.message();
        int asked = rel != null && rel.read(automatic) ? automatic.get(INDICATOR) : 0;
        if (asked == DO_NOT_CRANK_BACK || (asked != CRANK_BACK && !isWorthTrying(release))) {
            return null;
        }
        boolean counted = iam.read(automatic);
        boolean forbidden = counted && automatic.get(INDICATOR) == DO_NOT_CRANK_BACK;
        int count = Math.max(countIn(iam), countIn(rel));
        if (forbidden || count >= maxCrankbacks) {
            return null;
        }
        if (call.nextOutlet < requireNonNull(call.route).outlets.length) {
            call.crankbacks = (byte) (count + 1);
        }
        editor.without(iam, Parameter.AUTOMATIC_REROUTING).add(automatic).set(COUNTER, count + 1);
        return editor.tryEnd();
    }

    /** Adds the crankbacks made here to a REL that goes back, or each earlier node would spend the limit again. */
    Release report(Call call, Release release) {
        Message rel = release.message();
        if (rel == null || call.crankbacks <= countIn(rel)) {
            return release;
        }
        int asked = rel.read(automatic) ? automatic.get(INDICATOR) : 0;
        if (rel.type() == MessageType.REL) {
            editor.without(rel, Parameter.AUTOMATIC_REROUTING);
        } else {
            editor.begin(MessageType.REL).copy(rel, Parameter.CAUSE_INDICATORS);
        }
        editor.add(automatic).set(INDICATOR, asked).set(COUNTER, call.crankbacks);
        return release.set(release.value(), release.location(), editor.tryEnd());
    }

    private int countIn(@Nullable Message message) {
        return message != null && message.read(automatic) ? Math.max(automatic.get(COUNTER), 0) : 0;
    }

    /** A failure in the network may be routed round. One at the called end would only happen again. */
    private static boolean isWorthTrying(Release release) {
        boolean inNetwork = release.location() == Location.TRANSIT_NETWORK.code()
                || release.location() == Location.INTERNATIONAL_NETWORK.code()
                || release.location() == Location.LOCAL_PUBLIC_NETWORK.code()
                || release.location() == Location.LOCAL_PRIVATE_NETWORK.code();
        Cause cause = Cause.orUnspecified(release.value());
        return inNetwork
                && (isPassing(cause)
                        || cause == Cause.NO_ROUTE_TO_DESTINATION
                        || cause == Cause.NO_CIRCUIT_AVAILABLE
                        || cause == Cause.QUALITY_OF_SERVICE_NOT_AVAILABLE
                        || cause == Cause.NETWORK_OUT_OF_ORDER);
    }

    /**
     * Picks between the causes of two failed routes. A passing condition hides a lasting one, or a soft PVC would give
     * up on a route that is coming back. Among passing ones, cause 41 says least.
     */
    static Cause moreTelling(Cause earlier, Cause later) {
        if (later == Cause.NO_ROUTE_TO_DESTINATION) {
            return earlier;
        }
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
