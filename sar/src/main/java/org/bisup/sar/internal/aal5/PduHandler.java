package org.bisup.sar.internal.aal5;

import org.agrona.DirectBuffer;

/** Takes what one channel reassembles: the PDUs of the layer above, without AAL5's padding and trailer. */
@FunctionalInterface
public interface PduHandler {
    /** The buffer is valid only during the call. */
    void onPdu(DirectBuffer buffer, int offset, int length, long nowNs);
}
