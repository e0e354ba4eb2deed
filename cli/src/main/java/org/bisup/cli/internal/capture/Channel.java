package org.bisup.cli.internal.capture;

import org.jspecify.annotations.Nullable;

/**
 * One direction of one channel, as far as the capture tells them apart.
 *
 * @param port the capture's interface, counted from 0 through the whole file
 * @param side which direction of the line: ERF's capture interface, or SunATM's direction bit
 * @param host ERF's source and host identifiers, or 0
 * @param vpi the VPI as at an NNI, or {@link #NONE}
 * @param vci the VCI, or {@link #NONE}
 */
public record Channel(long port, int side, long host, int vpi, int vci) {
    public static final int NONE = -1;

    static Channel of(long port) {
        return new Channel(port, 0, 0, NONE, NONE);
    }

    /** Returns the link and its direction, if {@link CaptureWriter} recorded them. */
    public @Nullable Direction direction() {
        return Direction.ofHost(host);
    }
}
