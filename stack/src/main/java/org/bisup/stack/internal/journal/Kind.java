package org.bisup.stack.internal.journal;

/** What a state change can be about. The journal stores these by name. */
public enum Kind {
    PORT,
    LINK,
    PEER,
    PATH,
    SOFT_PVC,
    ALARM
}
