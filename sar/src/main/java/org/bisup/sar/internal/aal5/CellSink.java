package org.bisup.sar.internal.aal5;

import org.agrona.MutableDirectBuffer;

/** Where the cells for one port are written. */
public interface CellSink {
    /** Returns the buffer that {@link #claim} gives offsets into. It must wrap a {@code byte[]}. */
    MutableDirectBuffer buffer();

    /** Returns the offset of room for that many 53-octet cells, which count as sent, or -1 for back-pressure. */
    int claim(int cells);
}
