package org.bisup.stack.internal.softpvc;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.agrona.collections.Long2ObjectHashMap;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.Limit;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.RetrySpec;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.call.RoutingTable;
import org.bisup.stack.internal.oam.Oam;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.path.Side;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Context;
import org.jspecify.annotations.Nullable;

/**
 * The soft PVCs that start at this node, as management sees them: Q.2767.1 6.1.1 and 6.5.2. Methods are for the
 * signalling thread, and allocate nothing, unless they say otherwise. A null {@link Refusal} means success.
 */
public final class CallingEnd {
    private final Context context;
    private final Channels channels;
    private final Map<String, PathGroup> accesses;
    private final Oam oam;
    private final SoftPvcIam iams;
    private final Table table;
    private final Establishment establishment;

    /** One leaf of each multipoint soft PVC, by the termination of its calling endpoint. */
    private final Long2ObjectHashMap<SoftPvc> roots;

    public CallingEnd(
            Context context,
            CallControl calls,
            RoutingTable routes,
            Channels channels,
            Map<String, PathGroup> accesses,
            Oam oam) {
        this.context = context;
        this.channels = channels;
        this.accesses = accesses;
        this.oam = oam;
        int capacity = capacity(context.spec);
        iams = new SoftPvcIam(context.spec);
        table = new Table(capacity);
        // Roomy enough never to grow.
        roots = new Long2ObjectHashMap<>(2 * capacity, 0.65f);
        establishment = new Establishment(context, calls, routes, channels, table);
    }

    /** Returns how many soft PVCs a node can hold. */
    public static int capacity(NodeSpec node) {
        return node.accesses().isEmpty() ? 0 : Math.min(node.limit(Limit.SOFT_PVCS), node.limit(Limit.CONNECTIONS));
    }

    int capacity() {
        return capacity(context.spec);
    }

    /**
     * For other threads: makes a soft PVC from a spec that was read against this node's configuration. Names are the
     * caller's to keep apart. {@link #discard} it once it has been refused, cancelled or removed.
     */
    public SoftPvc prepare(SoftPvcSpec spec, History history) {
        PathGroup access = requireNonNull(accesses.get(spec.from().number()));
        VirtualPath path = requireNonNull(access.find(spec.from().vpci()));
        return new SoftPvc(establishment, iams.define(spec), history, path, oam, context);
    }

    /** For other threads, and once only: frees the journal's name and the alarm of a soft PVC that has no slot. */
    public void discard(SoftPvc pvc) {
        context.log.forget(pvc.subject);
        pvc.alarm.forget();
    }

    public @Nullable Refusal add(SoftPvc pvc) {
        Refusal refusal = reserve(pvc);
        if (refusal == null) {
            activate(pvc);
        }
        return refusal;
    }

    /** Takes the slot, channel and bandwidth, and sends nothing. {@link #activate} or {@link #cancel} follows. */
    public @Nullable Refusal reserve(SoftPvc pvc) {
        if (table.isFull()) {
            return Refusal.TABLE_FULL;
        }
        SoftPvc sibling = pvc.spec().multipoint() ? roots.get(pvc.path.termination(pvc.vci())) : null;
        Refusal refusal = sibling == null ? takeChannel(pvc) : joinRoot(pvc, sibling);
        if (refusal == null) {
            table.claim(pvc);
        }
        return refusal;
    }

    /** Shows a reserved soft PVC in the table, and begins to establish it. */
    public void activate(SoftPvc pvc) {
        pvc.active = true;
        table.publish(pvc);
        establishment.begin(pvc);
    }

    /** Undoes {@link #reserve}. It does nothing to a soft PVC that is not merely reserved. */
    public void cancel(SoftPvc pvc) {
        if (pvc.active || pvc.slot == SoftPvc.NO_SLOT) {
            return;
        }
        if (pvc.spec().multipoint()) {
            leaveRoot(pvc);
        }
        pvc.vacate(channels);
        table.free(pvc);
    }

    /** 6.5.2: releases the connection with cause 16, and frees what the soft PVC held. */
    public @Nullable Refusal remove(SoftPvc pvc, long nowNs) {
        if (!pvc.active) {
            return Refusal.NOT_ACTIVE;
        }
        establishment.end(pvc, nowNs);
        pvc.active = false;
        cancel(pvc);
        return null;
    }

    /** The MIB's restart: releases the connection if there is one, forgets the failures, and tries at once. */
    public @Nullable Refusal restart(SoftPvc pvc, long nowNs) {
        if (!pvc.active) {
            return Refusal.NOT_ACTIVE;
        }
        establishment.restart(pvc, nowNs);
        return null;
    }

    /** For other threads: makes what {@link #modify} needs. */
    public Change prepareChange(SoftPvc pvc, SoftPvcSpec next) {
        return new Change(pvc, iams.define(next));
    }

    /** Begins a change. New rates for a connection go by MOD (8.4.5), so its outcome may take up to T43b. */
    @SuppressWarnings("ReferenceEquality") // Any change since it was prepared makes it stale.
    public @Nullable Refusal modify(Change change, long nowNs) {
        if (!change.pvc.active) {
            return Refusal.NOT_ACTIVE;
        }
        if (change.pvc.isModifying() || change.pvc.definition != change.before) {
            return Refusal.BUSY;
        }
        return change.possible ? establishment.modify(change, nowNs) : Refusal.NOT_MODIFIABLE;
    }

    /** Replaces the node's overrides of Table II.1, from the next release on. */
    public void retryCauses(Map<Integer, RetrySpec.When> overrides) {
        establishment.retryCauses = overrides;
    }

    /** Returns where a walk of {@link #at} may stop. Any thread may call both. */
    public int slots() {
        return table.end();
    }

    public @Nullable SoftPvc at(int slot) {
        return table.at(slot);
    }

    /** For other threads: gives each soft PVC whose {@link SoftPvc#history} may be new, and returns how many. */
    public int drainHistory(Consumer<SoftPvc> consumer) {
        return table.drainHistory(consumer);
    }

    /** For other threads. */
    public List<SoftPvc> list() {
        return IntStream.range(0, slots())
                .mapToObj(this::at)
                .flatMap(Stream::ofNullable)
                .toList();
    }

    /** Something has come back into use, so the soft PVCs whose lower layer was down look again. */
    public void onRecovery() {
        establishment.pacer.wake();
    }

    public int poll(long nowNs) {
        return establishment.poll(nowNs);
    }

    private @Nullable Refusal takeChannel(SoftPvc pvc) {
        Channel channel = channels.reserve(pvc.path, pvc.vci(), pvc.definition.traffic(), Side.CALLING);
        if (channel == null) {
            return channels.refusal() == Cause.USER_CELL_RATE_NOT_AVAILABLE
                    ? Refusal.NO_BANDWIDTH
                    : Refusal.CHANNEL_TAKEN;
        }
        pvc.occupy(channel);
        establishment.book(pvc, pvc.definition, pvc.definition);
        if (pvc.spec().multipoint()) {
            roots.put(channel.termination(), pvc);
        }
        return null;
    }

    /** 8.4.1: each leaf is a call of its own, on the one calling channel. */
    private @Nullable Refusal joinRoot(SoftPvc leaf, SoftPvc sibling) {
        if (!leaf.definition.hasTrafficOf(sibling.definition)) {
            return Refusal.LEAVES_DIFFER;
        }
        Channel root = requireNonNull(sibling.channel());
        channels.hold(root);
        leaf.occupy(root);
        leaf.previousLeaf = sibling;
        leaf.nextLeaf = sibling.nextLeaf;
        leaf.nextLeaf.previousLeaf = leaf;
        sibling.nextLeaf = leaf;
        return null;
    }

    private void leaveRoot(SoftPvc leaf) {
        long termination = leaf.path.termination(leaf.vci());
        if (leaf.nextLeaf == leaf) {
            roots.remove(termination);
        } else {
            roots.put(termination, leaf.nextLeaf);
        }
        leaf.previousLeaf.nextLeaf = leaf.nextLeaf;
        leaf.nextLeaf.previousLeaf = leaf.previousLeaf;
        leaf.previousLeaf = leaf;
        leaf.nextLeaf = leaf;
    }
}
