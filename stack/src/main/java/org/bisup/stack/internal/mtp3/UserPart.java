package org.bisup.stack.internal.mtp3;

import org.agrona.DirectBuffer;

/** A user of MTP-3b. */
public interface UserPart {
    /** The causes of MTP-STATUS. The last three come from UPU, Q.704 11.2.7. */
    enum Status {
        CONGESTED,
        USER_UNAVAILABLE,
        USER_UNEQUIPPED,
        USER_INACCESSIBLE
    }

    /** MTP-TRANSFER indication. The octets follow the routing label, and are valid only during the call. */
    void onTransfer(Destination origin, int sls, DirectBuffer buffer, int offset, int length, long nowNs);

    /** MTP-PAUSE indication: the destination can no longer be reached. */
    void onPause(Destination destination, long nowNs);

    /** MTP-RESUME indication. */
    void onResume(Destination destination, long nowNs);

    /** MTP-STATUS indication. Nothing says when the condition has ended: the user part must find that out. */
    void onStatus(Destination destination, Status status, long nowNs);
}
