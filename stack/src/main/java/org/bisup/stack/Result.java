package org.bisup.stack;

/** What became of a request to {@link Calls}. With any result but {@link #ACCEPTED}, nothing was done. */
public enum Result {
    /** The request is on its way to the signalling thread. Its outcome comes as an indication. */
    ACCEPTED,
    /** The ring to the signalling thread is full. Poll, and ask again. */
    BACK_PRESSURED,
    /** The handle is not that of a call, or the call's release has been delivered. */
    NO_SUCH_CALL,
    /** The node has no access with that number. */
    NO_SUCH_ACCESS,
    /** The application has placed as many calls as the limit {@code connections} allows. */
    TOO_MANY_CALLS,
    /** A value does not fit, the parameters are too long, or one that the message needs is missing. */
    INVALID
}
