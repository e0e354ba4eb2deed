package org.bisup.config.internal;

/**
 * A virtual path that calls may use, toward a peer or a customer.
 *
 * @param port the index of its port
 * @param cellRate in each direction, in cells per second
 * @param assigning whether this node assigns its VCIs and bandwidth; always true toward a customer
 * @param maxVci inclusive
 * @param continuity the F4 flow on which this node sends and expects continuity checks
 */
public record PathSpec(
        int vpci,
        int port,
        int vpi,
        int cellRate,
        Use use,
        boolean assigning,
        int minVci,
        int maxVci,
        Continuity continuity) {
    /** Whether continuity is checked, and on which flow. */
    public enum Continuity {
        OFF,
        SEGMENT,
        END_TO_END
    }

    /** What is switched. */
    public enum Use {
        /** The channels inside the path. */
        VC,
        /** The whole path. */
        VP
    }
}
