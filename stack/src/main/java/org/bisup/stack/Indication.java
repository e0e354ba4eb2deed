package org.bisup.stack;

import org.bisup.codec.bisup.Message;

/** Something that has happened to a call. It is a view of a ring: copy what you need before the listener returns. */
public interface Indication {
    /** The value of anything that the indication lacks. */
    int ABSENT = -1;

    /** Returns the call's handle. */
    long handle();

    /** Returns the number of this node's access that the call is on. */
    String access();

    /** Returns the VPCI on that access, or {@link #ABSENT} if the call failed before it had one. */
    int vpci();

    /** Returns the VCI on that access, or {@link #ABSENT} for a whole path or with no VPCI. */
    int vci();

    /** Returns the peak rate in force away from the calling side, in cells a second; 0 once released. */
    int forwardPeakCellRate();

    /** Returns the peak rate in force toward the calling side, in cells a second; 0 once released. */
    int backwardPeakCellRate();

    /** Returns the Q.850 cause value of a release, a rejection or other message that has one, or {@link #ABSENT}. */
    int cause();

    /** Returns the Q.850 location code that goes with {@link #cause}, or {@link #ABSENT}. */
    int location();

    /** Returns whether the message says that the called user is being alerted. */
    boolean isAlerting();

    /** Returns whether a number was taken out of the message because its presentation is restricted. */
    boolean isNumberWithheld();

    /** Returns the message, to read with the codec's flyweights. It holds no restricted number. */
    Message message();
}
