package org.bisup.stack.internal.call;

import org.bisup.codec.cause.Location;
import org.bisup.config.internal.Role;

/** The location field of a cause: Q.850 clauses 3 to 5. */
public final class Locations {
    private static final int FIRST_NATIONAL = Location.NATIONAL_12.code();

    private Locations() {}

    /** Clause 3, rules i to iv. A network calls itself local, and {@link #toward} mends that at its edge. */
    public static Location of(Role role, boolean servesUser) {
        if (role == Role.INTERNATIONAL) {
            return Location.INTERNATIONAL_NETWORK;
        }
        if (role == Role.PRIVATE) {
            return Location.LOCAL_PRIVATE_NETWORK;
        }
        return role == Role.LOCAL || servesUser ? Location.LOCAL_PUBLIC_NETWORK : Location.TRANSIT_NETWORK;
    }

    /** Returns the location to send to a peer of this role. */
    public static int toward(Role peer, int location) {
        if (location == Location.LOCAL_PRIVATE_NETWORK.code() && peer != Role.PRIVATE) {
            return Location.REMOTE_PRIVATE_NETWORK.code();
        }
        if (location == Location.LOCAL_PUBLIC_NETWORK.code() && (peer == Role.TRANSIT || peer == Role.INTERNATIONAL)) {
            return Location.REMOTE_PUBLIC_NETWORK.code();
        }
        return peer == Role.INTERNATIONAL || peer == Role.PRIVATE ? towardUser(location) : location;
    }

    /** Clause 5: a national value reaches neither a user nor the international network. */
    public static int towardUser(int location) {
        return location >= FIRST_NATIONAL ? Location.TRANSIT_NETWORK.code() : location;
    }
}
