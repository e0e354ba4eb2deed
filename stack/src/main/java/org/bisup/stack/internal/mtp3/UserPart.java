package org.bisup.stack.internal.mtp3;

import org.agrona.DirectBuffer;

/** A user of MTP-3b. */
public interface UserPart {
    /** MTP-TRANSFER indication. The octets follow the routing label, and are valid only during the call. */
    void onTransfer(Destination origin, int sls, DirectBuffer buffer, int offset, int length, long nowNs);

    /** MTP-PAUSE indication: the destination can no longer be reached. */
    void onPause(Destination destination, long nowNs);

    /** MTP-RESUME indication. */
    void onResume(Destination destination, long nowNs);
}
