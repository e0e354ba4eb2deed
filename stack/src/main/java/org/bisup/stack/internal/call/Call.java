package org.bisup.stack.internal.call;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.Edition;
import org.bisup.codec.cause.Cause;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Traffic;
import org.bisup.stack.internal.support.MessageStore;
import org.bisup.stack.internal.support.Timeout;
import org.jspecify.annotations.Nullable;

/** One call at this node, from its first digit until either party releases it. Its timer depends on its phase. */
public final class Call extends Timeout {
    /** How far the call has come. */
    public enum Phase {
        /** There are too few digits to route on; T35b runs. */
        COLLECTING_DIGITS,
        /** An outlet will take the call shortly. */
        DEFERRED,
        /** The called party has the IAM; T7b runs. */
        AWAITING_ADDRESS_COMPLETE,
        /** T9b runs. */
        AWAITING_ANSWER,
        /** T6b runs while the network has suspended the call. */
        ANSWERED
    }

    public final Traffic traffic = new Traffic();

    Phase phase = Phase.COLLECTING_DIGITS;

    @Nullable
    Party calling;

    @Nullable
    Party called;

    @Nullable
    Route route;

    @Nullable
    Modification modification;

    /** The IAM or MOD, kept until its answer in case it is needed again. */
    int request = MessageStore.NONE;

    Edition edition = Edition.ITU_1999;

    /** The cause to give if no outlet takes the call. */
    Cause failure = Cause.NO_ROUTE_TO_DESTINATION;

    short nextOutlet;

    /** The crankbacks that the call has used, as far as this node knows; 0 until it makes one itself. */
    byte crankbacks;

    boolean repeated;
    boolean softPvc;
    boolean throughConnected;

    private final CallControl owner;

    Call(CallControl owner) {
        this.owner = owner;
    }

    public Phase phase() {
        return phase;
    }

    public Party calling() {
        return requireNonNull(calling);
    }

    public @Nullable Party called() {
        return called;
    }

    public boolean isSoftPvc() {
        return softPvc;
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

    Channel callingChannel() {
        return requireNonNull(calling().channel);
    }

    Channel calledChannel() {
        return requireNonNull(requireNonNull(called).channel);
    }

    @Override
    protected void onTimeout(long nowNs) {
        owner.onTimeout(this, nowNs);
    }
}
