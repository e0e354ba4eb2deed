package org.bisup.stack.internal.port;

import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.config.internal.PortSpec;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.Termination;
import org.bisup.hal.internal.cell.HecReceiver;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Counters;
import org.jspecify.annotations.Nullable;

/** What the port thread keeps for one port: which channels carry signalling, and the cells on their way out. */
final class PortDriver {
    private static final int BATCH_CELLS = 64;

    final int index;
    final CellPort port;
    final HecReceiver hec = new HecReceiver();
    final OamFilter oam;

    private final HeaderFormat format;
    private final long[] signallingChannels;
    private final OutboundRing.Drain signalling;
    private final Counters<Counter> counters;
    private final UnsafeBuffer userCells = new UnsafeBuffer(new byte[BATCH_CELLS * Cell.LENGTH]);
    private int userCellCount;
    private CellPort.@Nullable Carrier reported;
    private boolean lossToReport;

    PortDriver(Context context, PortSpec spec, CellPort port, InboundRing inbound, OutboundRing outbound) {
        this.port = port;
        index = spec.index();
        format = PortStatus.format(spec);
        signallingChannels = context.spec.peers().stream()
                .flatMap(peer -> peer.links().stream())
                .filter(link -> link.port() == spec.index())
                .mapToLong(link -> Termination.channel(link.port(), link.vpi(), link.vci()))
                .toArray();
        signalling = outbound.new Drain(port);
        counters = context.counters;
        oam = new OamFilter(context, spec, inbound);
    }

    boolean isSignalling(int header) {
        long channel = Termination.channel(index, format.vpi(header), Cell.vci(header));
        for (long signallingChannel : signallingChannels) {
            if (channel == signallingChannel) {
                return true;
            }
        }
        return false;
    }

    /** VPI 0 with VCI 0 marks idle, unassigned and physical layer cells. */
    boolean isFiller(int header) {
        return format.vpi(header) == 0 && Cell.vci(header) == 0;
    }

    /** Tells the signalling thread of a change of carrier, or tries again next time. No loss goes untold. */
    void reportCarrier(InboundRing inbound) {
        CellPort.Carrier carrier = port.carrier();
        lossToReport |= carrier == CellPort.Carrier.LOST && carrier != reported;
        if (lossToReport && inbound.offerCarrier(index, CellPort.Carrier.LOST)) {
            lossToReport = false;
            reported = CellPort.Carrier.LOST;
        }
        if (!lossToReport && carrier != reported && inbound.offerCarrier(index, carrier)) {
            reported = carrier;
        }
    }

    int sendSignalling(long nowNs) {
        return signalling.run(nowNs);
    }

    void queueUserCell(int header, DirectBuffer payload, int payloadOffset, long nowNs) {
        if (userCellCount == BATCH_CELLS) {
            sendUserCells(nowNs);
        }
        int offset = userCellCount++ * Cell.LENGTH;
        Cell.putHeader(userCells, offset, header);
        userCells.putBytes(offset + Cell.HEADER_LENGTH, payload, payloadOffset, Cell.PAYLOAD_LENGTH);
    }

    /** User cells that the port cannot take are lost, as in any switch with a full output queue. */
    void sendUserCells(long nowNs) {
        if (userCellCount > 0) {
            counters.add(Counter.CELLS_LOST_AT_OUTPUT, userCellCount - port.offer(userCells, 0, userCellCount, nowNs));
            userCellCount = 0;
        }
    }
}
