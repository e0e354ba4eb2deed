package org.bisup.stack.internal.oam;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.collections.Long2ObjectHashMap;
import org.bisup.config.internal.LinkSpec;
import org.bisup.config.internal.PathSpec.Continuity;
import org.bisup.config.internal.PortSpec;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.Termination;
import org.bisup.hal.internal.cell.OamCell;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.port.OutboundRing;
import org.bisup.stack.internal.port.PortStatus;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** The OAM flows of one port, by {@link Termination}. */
final class PortOam {
    /** The most cells that OAM lets queue for a port, and so ahead of a signalling message. */
    private static final int MAX_BACKLOG = 512;

    final Context context;
    final OutboundRing ring;

    private final PortSpec spec;
    private final HeaderFormat format;
    private final Repeater supervision;

    /** Leaves room for the rest, so that many failed soft PVCs cannot hold up a continuity check. */
    private final Repeater softPvcs;

    private final Long2ObjectHashMap<Loopback> loopbacks = new Long2ObjectHashMap<>();
    private final Long2ObjectHashMap<Endpoint> endpoints = new Long2ObjectHashMap<>();
    private final List<Endpoint> inOrder = new ArrayList<>();

    PortOam(Context context, PortSpec spec, OutboundRing ring) {
        this.context = context;
        this.spec = spec;
        this.ring = ring;
        format = PortStatus.format(spec);
        supervision = new Repeater(context, ring, MAX_BACKLOG);
        softPvcs = new Repeater(context, ring, MAX_BACKLOG / 2);
    }

    /**
     * A whole path ends elsewhere, so only its loopback cells concern the node, and only while it is idle. A customer
     * whose end-to-end cell came back would take a failed connection for a sound one.
     */
    void addPath(VirtualPath path, boolean towardPeer) {
        long termination = path(path.spec.vpi());
        if (path.isWholePath()) {
            loopbacks.put(termination, new Loopback(this, termination, towardPeer));
        } else {
            terminate(termination, "path " + path.name, path.spec.continuity());
        }
    }

    /** Call it after the paths have been added. */
    void addLink(LinkSpec link) {
        String name = "port " + spec.name() + " channel " + link.vpi() + "/" + link.vci();
        terminate(Termination.channel(spec.index(), link.vpi(), link.vci()), name, Continuity.OFF);
        addVpi(link.vpi());
    }

    /** Terminates a VPI, unless a path has it. */
    void addVpi(int vpi) {
        if (!loopbacks.containsKey(path(vpi))) {
            terminate(path(vpi), "port " + spec.name() + " vpi " + vpi, Continuity.OFF);
        }
    }

    private void terminate(long termination, String name, Continuity continuity) {
        Endpoint endpoint = new Endpoint(this, termination, name, continuity);
        endpoints.put(termination, endpoint);
        inOrder.add(endpoint);
        loopbacks.put(termination, new Loopback(this, termination, true));
    }

    @Nullable
    Endpoint endpoint(int vpi) {
        return endpoints.get(path(vpi));
    }

    Loopback loopback(int vpi) {
        return requireNonNull(loopbacks.get(path(vpi)));
    }

    void onCarrier(boolean lost, long nowNs) {
        for (int i = 0; i < inOrder.size(); i++) {
            inOrder.get(i).onCarrier(lost, nowNs);
        }
    }

    /** Returns false if the cell has no effect here. */
    boolean onCell(DirectBuffer cells, int offset, long nowNs) {
        int header = Cell.header(cells, offset);
        int vpi = format.vpi(header);
        long termination = OamCell.isF4(header) ? path(vpi) : Termination.channel(spec.index(), vpi, Cell.vci(header));
        int function = OamCell.function(cells, offset);
        if (function == OamCell.LOOPBACK) {
            Loopback loopback = loopbacks.get(termination);
            return loopback != null && loopback.onCell(cells, offset, nowNs);
        }
        Endpoint endpoint = endpoints.get(termination);
        return endpoint != null && endpoint.onCell(function, OamCell.isSegment(header), nowNs);
    }

    int tick(long nowNs) {
        return supervision.tick(nowNs) + softPvcs.tick(nowNs);
    }

    Signal signal(long termination, boolean segment, int function) {
        return new Signal(supervision, header(termination, segment), function);
    }

    Signal ais(long termination) {
        return new Signal(softPvcs, header(termination, false), OamCell.AIS);
    }

    void aim(Signal ais, long termination) {
        ais.repeater = softPvcs;
        ais.header = header(termination, false);
    }

    int header(long termination, boolean segment) {
        return OamCell.header(format, termination, segment);
    }

    /** Returns where to write one cell in the ring's buffer, or -1. */
    int claim() {
        int offset = ring.claimBehind(MAX_BACKLOG);
        context.count(offset < 0 ? Counter.OAM_CELLS_NOT_SENT : Counter.OAM_CELLS_SENT);
        return offset;
    }

    private long path(int vpi) {
        return Termination.path(spec.index(), vpi);
    }
}
