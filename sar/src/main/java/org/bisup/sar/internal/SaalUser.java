package org.bisup.sar.internal;

import org.agrona.DirectBuffer;

/** MTP-3b, as a link calls it. Each method may send on, stop or start this link or any other. */
public interface SaalUser {
    void onInService(long nowNs);

    /** The link failed, or did not align. It stays out of service until it is started again. */
    void onOutOfService(OutOfServiceReason reason, long nowNs);

    /** The next message, in order. The buffer is valid only during the call. */
    void onMessage(DirectBuffer buffer, int offset, int length, long nowNs);
}
