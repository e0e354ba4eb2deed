package org.bisup.stack.internal.path;

import org.bisup.codec.bisup.Edition;
import org.bisup.config.internal.PeerSpec;
import org.bisup.stack.internal.congestion.Throttle;
import org.bisup.stack.internal.mtp3.Destination;
import org.bisup.stack.internal.support.Context;

/** An adjacent B-ISUP node. */
public final class Peer {
    public final PeerSpec spec;
    public final Destination destination;
    public final PathGroup paths;
    public final Edition edition;
    public final Throttle throttle;

    /** The associations that wait for this peer to assign their channel. */
    public final Occupants unassigned = new Occupants();

    private int nextSls;
    private boolean userPartAvailable = true;

    public Peer(Context context, PeerSpec spec, Destination destination) {
        this.spec = spec;
        this.destination = destination;
        paths = new PathGroup(spec.name(), spec.paths());
        edition = spec.softPvcEdition() == 1998 ? Edition.ITU_1998 : Edition.ITU_1999;
        throttle = new Throttle(context);
    }

    /** Returns whether a new call could reach the peer's B-ISUP. */
    public boolean isAvailable() {
        return userPartAvailable && destination.isAvailable();
    }

    public boolean isUserPartAvailable() {
        return userPartAvailable;
    }

    public void userPartAvailable(boolean available) {
        userPartAvailable = available;
    }

    /** Q.2763 5.1: each new association takes the next of the 16 values. */
    public int nextSls() {
        return nextSls++ & 0xF;
    }
}
