package org.bisup.config.internal;

/** Where a node stands in the reference configuration of Figure 4/Q.850. */
public enum Role {
    PRIVATE,
    /** In the public network that serves the users. */
    LOCAL,
    /** In a national transit network, but local for calls that start or end at it. */
    TRANSIT,
    INTERNATIONAL
}
