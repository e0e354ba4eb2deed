package org.bisup.cli.internal.simulate;

import org.bisup.cli.internal.ladder.Remarks;

/** A customer's channel, or with a VCI of -1 a whole path. */
record Endpoint(Site site, int vpci, int vci) {
    /** Returns whether the node hands it out, to switched calls and to soft PVCs that ask for any. */
    boolean isPooled() {
        return vpci >= Blueprint.ANY_PATH || vci >= Blueprint.FIRST_ANY_VCI;
    }

    @Override
    public String toString() {
        return site + " " + Remarks.place(vpci, vci);
    }
}
