package org.bisup.hal;

/**
 * One end of a cross-connect, packed into a {@code long}: a port, a VPI and, unless the whole path is switched, a VCI.
 * A port's number is its place in the node's configuration, from 0.
 */
public final class Termination {
    /** No termination. */
    public static final long NONE = -1;

    private static final int PORT_SHIFT = 32;
    private static final int VPI_SHIFT = 16;
    private static final long PATH = 1L << 28;

    private Termination() {}

    /** Returns the termination of one virtual channel. */
    public static long channel(int port, int vpi, int vci) {
        return (long) port << PORT_SHIFT | (long) vpi << VPI_SHIFT | vci;
    }

    /** Returns the termination of a whole virtual path. */
    public static long path(int port, int vpi) {
        return channel(port, vpi, 0) | PATH;
    }

    public static boolean isPath(long termination) {
        return (termination & PATH) != 0;
    }

    public static int port(long termination) {
        return (int) (termination >>> PORT_SHIFT);
    }

    public static int vpi(long termination) {
        return (int) (termination >>> VPI_SHIFT) & 0xFFF;
    }

    /** Returns the VCI, or 0 for a path. */
    public static int vci(long termination) {
        return (int) termination & 0xFFFF;
    }
}
