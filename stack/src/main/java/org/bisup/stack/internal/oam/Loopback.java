package org.bisup.stack.internal.oam;

import java.util.concurrent.TimeUnit;
import org.agrona.DirectBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.internal.cell.OamCell;

/** The loopback cells of one flow: it answers the far end's, and sends and recognises its own. */
public final class Loopback {
    /** I.610: a cell that is not back by then is lost. */
    private static final long WAIT_NS = TimeUnit.SECONDS.toNanos(5);

    private final PortOam port;
    private final long termination;
    private final boolean answersEndToEnd;
    private int tag;
    private long sentNs;
    private int sent;
    private int returned;
    private int arrived;

    Loopback(PortOam port, long termination, boolean answersEndToEnd) {
        this.port = port;
        this.termination = termination;
        this.answersEndToEnd = answersEndToEnd;
        // Apart from the tags of other paths and earlier starts, so that a stray cell proves nothing.
        tag = port.context.seed + 0x9E3779B1 * Long.hashCode(termination);
    }

    /** Begins a check, at either end: the counts return to 0, and answers to earlier cells no longer count. */
    public void begin() {
        tag++;
        sent = 0;
        returned = 0;
        arrived = 0;
    }

    /** Sends one request. Returns false if the port has no room for it. */
    public boolean send(boolean segment, long nowNs) {
        int offset = port.claim();
        if (offset < 0) {
            return false;
        }
        OamCell.putLoopbackRequest(port.ring.buffer(), offset, port.header(termination, segment), tag);
        sentNs = nowNs;
        sent++;
        return true;
    }

    /** Returns how many of this check's requests have come back. */
    public int returned() {
        return returned;
    }

    /** Returns how many of the far end's requests have arrived since {@link #begin}. */
    public int arrived() {
        return arrived;
    }

    /** Returns false if the cell is not for this node. */
    boolean onCell(DirectBuffer cells, int offset, long nowNs) {
        if (!OamCell.isLoopbackRequest(cells, offset)) {
            boolean ours = returned < sent && OamCell.correlationTag(cells, offset) == tag && nowNs - sentNs <= WAIT_NS;
            returned += ours ? 1 : 0;
            return ours;
        }
        boolean segment = OamCell.isSegment(Cell.header(cells, offset));
        if (!OamCell.isForEndpoint(cells, offset) || !(segment || answersEndToEnd)) {
            return false;
        }
        arrived++;
        int at = port.claim();
        if (at >= 0) {
            OamCell.putLoopbackResponse(port.ring.buffer(), at, port.header(termination, segment), cells, offset);
        }
        return true;
    }
}
