package org.bisup.stack.internal.path;

import org.bisup.codec.bisup.Edition;
import org.bisup.config.internal.PeerSpec;
import org.bisup.stack.internal.mtp3.Destination;

/** An adjacent B-ISUP node. */
public final class Peer {
    public final PeerSpec spec;
    public final Destination destination;
    public final PathGroup paths;
    public final Edition edition;

    /** The associations that wait for this peer to assign their channel. */
    public final Occupants unassigned = new Occupants();

    private int nextSls;

    public Peer(PeerSpec spec, Destination destination) {
        this.spec = spec;
        this.destination = destination;
        paths = new PathGroup(spec.name(), spec.paths());
        edition = spec.softPvcEdition() == 1998 ? Edition.ITU_1998 : Edition.ITU_1999;
    }

    /** Q.2763 5.1: each new association takes the next of the 16 values. */
    public int nextSls() {
        return nextSls++ & 0xF;
    }
}
