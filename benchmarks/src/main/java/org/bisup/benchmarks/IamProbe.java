package org.bisup.benchmarks;

import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;

/** Stands at a transit node's ports. It holds the arriving cells until a set time, and notes when an IAM leaves. */
final class IamProbe {
    /** The message type follows the service information octet and the routing label. */
    private static final int TYPE_OFFSET = Cell.HEADER_LENGTH + 5;

    private boolean holding;
    private long dueNs;
    private boolean seen;
    private long seenNs;

    /** Holds what arrives until {@code timeNs}, and then looks for the next IAM. */
    void expect(long timeNs) {
        dueNs = timeNs;
        holding = true;
        seen = false;
    }

    boolean hasSeenIam() {
        return seen;
    }

    /** Returns the time from when the cells were due until the IAM's first cell was offered to a port. */
    long latencyNs() {
        return seenNs - dueNs;
    }

    CellPort around(CellPort port) {
        return new CellPort() {
            private boolean inPdu;

            @Override
            public int poll(MutableDirectBuffer cells, int offset, int maxCells, long nowNs) {
                holding = holding && nowNs - dueNs < 0;
                return holding ? 0 : port.poll(cells, offset, maxCells, nowNs);
            }

            @Override
            public int offer(DirectBuffer cells, int offset, int count, long nowNs) {
                for (int at = offset; at < offset + count * Cell.LENGTH; at += Cell.LENGTH) {
                    if (!inPdu && !seen && beginsIam(cells, at)) {
                        seenNs = System.nanoTime();
                        seen = true;
                    }
                    inPdu = Cell.payloadType(Cell.header(cells, at)) == 0;
                }
                return port.offer(cells, offset, count, nowNs);
            }

            @Override
            public Carrier carrier() {
                return port.carrier();
            }
        };
    }

    static boolean beginsIam(DirectBuffer cells, int offset) {
        return (cells.getByte(offset + Cell.HEADER_LENGTH) & 0x0F) == Mtp3Header.BISUP
                && cells.getByte(offset + TYPE_OFFSET) == MessageType.IAM.code();
    }
}
