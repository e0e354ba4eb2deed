package org.bisup.sar.internal.aal5;

import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;

/** The reassembly in progress on one channel. */
final class Channel {
    final PduHandler handler;
    final byte[] pdu;
    final UnsafeBuffer view;

    /** The octets collected so far. */
    int length;

    /** When the first of them came. */
    long startedNs;

    /** Set while the rest of a PDU that is too long goes by. */
    boolean discarding;

    private final int identifierMask;
    private final int identifiers;

    Channel(HeaderFormat format, int vpi, int vci, PduHandler handler, int capacity) {
        checkIdentifiers(format, vpi, vci);
        this.handler = handler;
        this.pdu = new byte[capacity];
        this.view = new UnsafeBuffer(pdu);
        this.identifierMask = format.header(format.maxVpi(), Cell.MAX_VCI, 0, 0);
        this.identifiers = format.header(vpi, vci, 0, 0);
    }

    static void checkIdentifiers(HeaderFormat format, int vpi, int vci) {
        if (vpi < 0 || vpi > format.maxVpi() || vci < 0 || vci > Cell.MAX_VCI) {
            throw new IllegalArgumentException(
                    "channel " + vpi + "/" + vci + " does not fit the " + format + " header");
        }
    }

    boolean carries(int header) {
        return (header & identifierMask) == identifiers;
    }

    void reset() {
        length = 0;
        discarding = false;
    }
}
