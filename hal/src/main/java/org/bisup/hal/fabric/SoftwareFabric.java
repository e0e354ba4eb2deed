package org.bisup.hal.fabric;

import static org.bisup.hal.fabric.LegTable.FREE;
import static org.bisup.hal.fabric.LegTable.NIL;

import java.util.List;
import org.agrona.DirectBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.Termination;

/**
 * A fabric that switches cells itself. One thread changes it, in constant time, while another calls {@link #forward}
 * with no lock. A cell that races a change to its own connection follows the old or the new one, or is dropped; other
 * connections lose nothing. Rates are recorded, not policed.
 */
public final class SoftwareFabric implements SwitchFabric {
    /** The greatest capacity. */
    public static final int MAX_CAPACITY = 1 << 24;

    private static final int WHOLE_PATH = -1;

    private final HeaderFormat[] formats;
    private final LegTable legs;

    /** By port and VPI: how many channels are connected, or {@link #WHOLE_PATH}. */
    private final int[][] occupancy;

    /**
     * Makes an empty fabric, which takes 64 to 80 octets of direct memory for each unit of capacity.
     *
     * @param ports the header format of each port, in the order of their numbers
     * @param capacity each connection takes one unit until its last leaf has gone, and each added leaf one more
     */
    public SoftwareFabric(List<HeaderFormat> ports, int capacity) {
        if (capacity < 1 || capacity > MAX_CAPACITY) {
            throw new IllegalArgumentException("capacity must be from 1 to " + MAX_CAPACITY + ", not " + capacity);
        }
        formats = ports.toArray(new HeaderFormat[0]);
        legs = new LegTable(capacity);
        occupancy = ports.stream().map(format -> new int[format.maxVpi() + 1]).toArray(int[][]::new);
    }

    @Override
    public Result connect(long root, long leaf, int forwardCellRate, int backwardCellRate) {
        if (!canJoin(root, leaf) || forwardCellRate < 0 || backwardCellRate < 0) {
            return Result.INVALID;
        }
        if (isTaken(root) || isTaken(leaf)) {
            return Result.IN_USE;
        }
        if (legs.isFull()) {
            return Result.NO_RESOURCES;
        }
        legs.setRates(legs.addFirst(root, leaf), forwardCellRate, backwardCellRate);
        occupy(root, 1);
        occupy(leaf, 1);
        return Result.OK;
    }

    @Override
    public Result modify(long root, int forwardCellRate, int backwardCellRate) {
        if (forwardCellRate < 0 || backwardCellRate < 0) {
            return Result.INVALID;
        }
        int first = firstLeg(root);
        if (first == NIL) {
            return Result.NOT_FOUND;
        }
        legs.setRates(first, forwardCellRate, backwardCellRate);
        return Result.OK;
    }

    @Override
    public Result addLeaf(long root, long leaf) {
        if (!canJoin(root, leaf)) {
            return Result.INVALID;
        }
        int first = firstLeg(root);
        if (first == NIL) {
            return Result.NOT_FOUND;
        }
        if (isTaken(leaf)) {
            return Result.IN_USE;
        }
        if (legs.isFull()) {
            return Result.NO_RESOURCES;
        }
        legs.addAfter(first, leaf);
        occupy(leaf, 1);
        return Result.OK;
    }

    @Override
    public Result disconnect(long root, long leaf) {
        int end = legs.find(leaf);
        int leg = LegTable.legOf(end);
        if (end != LegTable.leafEnd(leg) || legs.termination(leg) != root) {
            return Result.NOT_FOUND;
        }
        occupy(leaf, -1);
        if (legs.removeLeaf(leg)) {
            occupy(root, -1);
        }
        return Result.OK;
    }

    /** An added leaf is listed with a backward rate of 0. */
    @Override
    public Result list(Visitor visitor) {
        for (int leg = 0; leg < legs.limit(); leg += LegTable.LEG_LENGTH) {
            if (legs.stamp(leg) != FREE && legs.leaf(leg) != Termination.NONE) {
                long root = legs.termination(leg);
                int backward = legs.isFirst(leg) ? legs.rate(LegTable.leafEnd(leg)) : 0;
                visitor.onCrossConnect(root, legs.leaf(leg), legs.rate(firstLeg(root)), backward);
            }
        }
        return Result.OK;
    }

    /**
     * Switches the cell at {@code offset}, which arrived on {@code port} and whose HEC has been checked. The payload
     * type and CLP are kept, and on a path so is the VCI. VCI 0 marks an empty cell, and is never switched.
     *
     * @return the number of copies given to {@code output}: 0 if no connection leads on from there
     */
    public int forward(int port, DirectBuffer cells, int offset, CellOutput output) {
        int header = Cell.header(cells, offset);
        int vpi = formats[port].vpi(header);
        int vci = Cell.vci(header);
        if (vci == 0) {
            return 0;
        }
        int copies = forwardFrom(Termination.channel(port, vpi, vci), cells, offset, output);
        return copies > 0 ? copies : forwardFrom(Termination.path(port, vpi), cells, offset, output);
    }

    private int forwardFrom(long from, DirectBuffer cells, int offset, CellOutput output) {
        for (int end = legs.find(from); end != NIL; end = legs.find(from)) {
            int leg = LegTable.legOf(end);
            long stamp = legs.stamp(leg);
            long root = legs.termination(leg);
            long leaf = legs.leaf(leg);
            boolean first = legs.isFirst(leg);
            boolean branches = legs.next(leg) != NIL;
            if (stamp == FREE || stamp != legs.stamp(leg)) {
                continue;
            }
            if (end != leg && leaf == from) {
                return first ? emit(root, cells, offset, output) : 0;
            }
            if (end == leg && first && root == from) {
                int copies = leaf == Termination.NONE ? 0 : emit(leaf, cells, offset, output);
                return branches ? copies + copyToAddedLeaves(leg, stamp, root, cells, offset, output) : copies;
            }
        }
        return 0;
    }

    /** Stamps fall along the list, so a walk that has to start again knows which leaves it has served. */
    private int copyToAddedLeaves(
            int first, long firstStamp, long root, DirectBuffer cells, int offset, CellOutput output) {
        int copies = 0;
        long servedDownTo = Long.MAX_VALUE;
        int leg = legs.next(first);
        while (leg != NIL) {
            long stamp = legs.stamp(leg);
            long leaf = legs.leaf(leg);
            int next = legs.next(leg);
            boolean sound = stamp != FREE && legs.termination(leg) == root && stamp == legs.stamp(leg);
            if (legs.stamp(first) != firstStamp) {
                break;
            }
            if (sound && stamp < servedDownTo) {
                copies += emit(leaf, cells, offset, output);
                servedDownTo = stamp;
            }
            leg = sound ? next : legs.next(first);
        }
        return copies;
    }

    private int emit(long to, DirectBuffer cells, int offset, CellOutput output) {
        int in = Cell.header(cells, offset);
        int port = Termination.port(to);
        int vci = Termination.isPath(to) ? Cell.vci(in) : Termination.vci(to);
        int out = formats[port].header(Termination.vpi(to), vci, Cell.payloadType(in), Cell.clp(in));
        output.onCell(port, out, cells, offset + Cell.HEADER_LENGTH);
        return 1;
    }

    private int firstLeg(long root) {
        int end = legs.find(root);
        return end == LegTable.legOf(end) ? end : NIL;
    }

    private boolean canJoin(long root, long leaf) {
        return exists(root) && exists(leaf) && root != leaf && Termination.isPath(root) == Termination.isPath(leaf);
    }

    private boolean exists(long termination) {
        int port = Termination.port(termination);
        int vpi = Termination.vpi(termination);
        int vci = Termination.vci(termination);
        long wellFormed = vci == 0 ? Termination.path(port, vpi) : Termination.channel(port, vpi, vci);
        return termination == wellFormed && port >= 0 && port < formats.length && vpi <= formats[port].maxVpi();
    }

    private boolean isTaken(long termination) {
        int channels = occupancy[Termination.port(termination)][Termination.vpi(termination)];
        return channels != 0
                && (channels == WHOLE_PATH || Termination.isPath(termination) || legs.find(termination) != NIL);
    }

    private void occupy(long termination, int change) {
        occupancy[Termination.port(termination)][Termination.vpi(termination)] +=
                Termination.isPath(termination) ? change * WHOLE_PATH : change;
    }
}
