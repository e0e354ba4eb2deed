package org.bisup.stack.internal.call;

/** What a call that is still being set up does when its called party leaves. */
public enum Retry {
    /** The fault lies in one attempt, so the same outlet gets one more. */
    SAME_OUTLET,
    NEXT_OUTLET,
    /** The release came from further on, and its cause and crankback indicator decide. */
    IF_WORTH_IT
}
