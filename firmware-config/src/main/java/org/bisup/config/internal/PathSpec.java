package org.bisup.config.internal;

/**
 * A virtual path that calls may use, toward a peer or a customer.
 *
 * @param port the index of its port
 * @param cellRate in each direction, in cells per second
 * @param assigning whether this node assigns its VCIs and bandwidth; always true toward a customer
 * @param maxVci inclusive
 */
public record PathSpec(int vpci, int port, int vpi, int cellRate, Use use, boolean assigning, int minVci, int maxVci) {
    /** What is switched. */
    public enum Use {
        /** The channels inside the path. */
        VC,
        /** The whole path. */
        VP
    }
}
