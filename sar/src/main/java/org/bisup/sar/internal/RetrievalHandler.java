package org.bisup.sar.internal;

import org.agrona.DirectBuffer;

/** Takes the messages that a failed link still holds. */
@FunctionalInterface
public interface RetrievalHandler {
    /** Returns true if it took the message, or false to leave it and those after it for a later retrieval. */
    boolean onRetrieved(DirectBuffer buffer, int offset, int length, long nowNs);
}
