package org.bisup.stack.internal.maintenance;

/** How a path's last consistency check ended. */
public enum CheckResult {
    NEVER_CHECKED,
    RUNNING,
    /** The peer saw the loopback cells on the path that it knows by this VPCI, and they came back. */
    PASSED,
    FAILED,
    /** One end could not watch the path: it was out of service, or switched whole. */
    NOT_PERFORMED,
    /** T41b or T42b expired. */
    NO_ANSWER
}
