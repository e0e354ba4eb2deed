package org.bisup.cli.internal.capture;

import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;

/**
 * An analyser on a port: it captures one signalling channel in both directions and changes nothing. It joins cells
 * without checking the AAL5 trailer, so a damaged PDU reaches the capture as it was on the line.
 */
public final class Tap implements CellPort {
    private static final int FIRST_MANAGEMENT_PAYLOAD_TYPE = 4;

    private final CellPort port;
    private final HeaderFormat format;
    private final int vpi;
    private final int vci;
    private final CaptureWriter capture;
    private final Stream sent;
    private final Stream received;

    /** Wraps a port, whose sending direction is {@code outgoing}. */
    public Tap(CellPort port, HeaderFormat format, int vpi, int vci, Direction outgoing, CaptureWriter capture) {
        this.port = port;
        this.format = format;
        this.vpi = vpi;
        this.vci = vci;
        this.capture = capture;
        sent = new Stream(outgoing);
        received = new Stream(outgoing.reverse());
    }

    @Override
    public int poll(MutableDirectBuffer cells, int offset, int maxCells, long nowNs) {
        int count = port.poll(cells, offset, maxCells, nowNs);
        received.onCells(cells, offset, count, nowNs);
        return count;
    }

    @Override
    public int offer(DirectBuffer cells, int offset, int count, long nowNs) {
        int taken = port.offer(cells, offset, count, nowNs);
        sent.onCells(cells, offset, taken, nowNs);
        return taken;
    }

    @Override
    public Carrier carrier() {
        return port.carrier();
    }

    @Override
    public void close() {
        port.close();
    }

    private final class Stream {
        private final Direction direction;
        private final byte[] pdu = new byte[CaptureWriter.MAX_PDU_LENGTH];
        private int length;

        Stream(Direction direction) {
            this.direction = direction;
        }

        void onCells(DirectBuffer cells, int offset, int count, long nowNs) {
            for (int cell = offset; cell < offset + count * Cell.LENGTH; cell += Cell.LENGTH) {
                int header = Cell.header(cells, cell);
                if (!isSignalling(header) || !Cell.hasValidHec(cells, cell)) {
                    continue;
                }
                cells.getBytes(cell + Cell.HEADER_LENGTH, pdu, length, Cell.PAYLOAD_LENGTH);
                length += Cell.PAYLOAD_LENGTH;
                if (Cell.payloadType(header) % 2 == 1 || length == pdu.length) {
                    capture.write(direction, header, pdu, length, nowNs);
                    length = 0;
                }
            }
        }

        private boolean isSignalling(int header) {
            return format.vpi(header) == vpi
                    && Cell.vci(header) == vci
                    && Cell.payloadType(header) < FIRST_MANAGEMENT_PAYLOAD_TYPE;
        }
    }
}
