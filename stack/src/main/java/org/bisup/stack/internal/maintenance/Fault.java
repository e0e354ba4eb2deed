package org.bisup.stack.internal.maintenance;

/** Why maintenance raises an alarm. */
enum Fault {
    NO_ACKNOWLEDGEMENT,
    INCONSISTENT
}
