package org.bisup.stack;

/** Hears of calls, on the thread that calls {@link Calls#poll}. An {@link Indication} is valid only in its method. */
public interface CallListener {
    /** A call has come for an access. Alert, answer or release it before T7b expires. */
    void onOffered(Indication call);

    /** The call is over and its handle is stale. This comes once for every call, and is never lost. */
    void onReleased(Indication call);

    /** ACM or CPG has come: see {@link Indication#isAlerting}. */
    default void onProgress(Indication call) {}

    /** The called side has answered, and the rates are final. */
    default void onAnswered(Indication call) {}

    /** The calling side asks for the rates in the message. Accept or reject them, or T43b ends the call. */
    default void onModifyRequested(Indication call) {}

    /** The rates that this side asked for, or lower ones, are in force. */
    default void onModified(Indication call) {}

    /** The old rates stay in force, for the cause given. */
    default void onModifyRejected(Indication call) {}

    /** The other user or the network has suspended the call. */
    default void onSuspended(Indication call) {}

    /** Whoever suspended the call has resumed it. */
    default void onResumed(Indication call) {}

    /** Any other message has come, such as one of a supplementary service. */
    default void onMessage(Indication call) {}

    /** A request did not suit the state of the call, which is unchanged. The message is the one that was not sent. */
    default void onRefused(Indication call) {}
}
