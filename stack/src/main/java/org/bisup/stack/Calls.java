package org.bisup.stack;

import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.cause.Cause;

/**
 * The application's side of a node's calls. It belongs to one thread at a time, which may be any thread, and which
 * must {@link #poll}. No method blocks or allocates.
 *
 * <p>A call is known by a handle, which is never used again. Each call ends with exactly one {@link
 * CallListener#onReleased}, whoever released it. A request that the state of the call does not allow comes back as
 * {@link CallListener#onRefused}. {@link Parameters} are copied, so they may be changed or used again at once.
 */
public interface Calls {
    /** Not a handle. {@link #refusal} says why. */
    long NO_CALL = 0;

    /**
     * Places a call from the access with this number, and returns its handle or {@link #NO_CALL}. The parameters need
     * a called number or AESA and a peak cell rate. The node adds the calling number, category and bearer capability
     * if they are left out.
     */
    long place(String access, Parameters parameters);

    /**
     * Adds a leaf to the point-to-multipoint call that {@code leaf} is part of, and returns its handle or {@link
     * #NO_CALL}. The parameters are as for {@link #place}, with the same rates. To drop a leaf, release it.
     */
    long addLeaf(long leaf, Parameters parameters);

    /** Returns why {@link #place} or {@link #addLeaf} last returned {@link #NO_CALL}. */
    Result refusal();

    /** Sends more of the called number, for overlap signalling. A final F ends the number. */
    Result sendDigits(long call, CharSequence digits);

    /** Says that the called user is being alerted: ACM, or CPG if that has been sent. */
    Result alert(long call, Parameters parameters);

    /** Reports progress other than alerting: ACM if this is the called side's first response, and otherwise CPG. */
    Result progress(long call, Parameters parameters);

    /** Answers. Cell rates in the parameters are the final ones; rates above those offered end the call. */
    Result answer(long call, Parameters parameters);

    /** Asks for the cell rates in the parameters. Only the calling side of an answered point-to-point call may. */
    Result modify(long call, Parameters parameters);

    /** Accepts a modification, at lower rates if the parameters have any. */
    Result acceptModification(long call, Parameters parameters);

    /** Rejects a modification, which leaves the old rates in force. */
    Result rejectModification(long call, Cause cause);

    /** Suspends an answered call on behalf of the user. */
    Result suspend(long call);

    /** Resumes a call that this side suspended. */
    Result resume(long call);

    /** Sends APM, COA, CTM, FAC, FOT, IDR, IRS, LOP, NRM, PRI or USR. Any other type is {@link Result#INVALID}. */
    Result send(long call, MessageType type, Parameters parameters);

    /** Releases a call in any state, or rejects one that is offered. The location is "user". */
    Result release(long call, Cause cause, Parameters parameters);

    /**
     * Delivers up to {@code limit} indications on this thread, and returns how many. The listener may make requests,
     * but not poll. If it throws, the exception comes out of here and the next poll goes on with the next indication.
     */
    int poll(CallListener listener, int limit);

    /** Returns the length of an array that {@link #slot} can index. */
    int slots();

    /** Returns an index that is this call's alone until its release is delivered, for the application's own state. */
    int slot(long call);
}
