package org.bisup.stack.internal.mtp3;

import java.util.Arrays;
import org.agrona.DirectBuffer;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.mtp3.ManagementMessage.Heading;
import org.bisup.stack.internal.support.Counter;

/** A transfer point's work: passes on others' messages, and tells its neighbours what it can reach, Q.704 13. */
final class TransferFunction {
    final boolean enabled;

    private final Mtp3 mtp3;
    private final Destination[] destinations;
    /** By adjacent point and destination: whether the last word sent was TFP. */
    private final boolean[][] prohibited;

    private final Guard[][] t8;
    /** By origin. */
    private final int[] congestedMessages;

    TransferFunction(Mtp3 mtp3, Destination[] destinations) {
        this.mtp3 = mtp3;
        this.destinations = destinations;
        enabled = mtp3.context.spec.transferPoint();
        int count = enabled ? destinations.length : 0;
        prohibited = new boolean[count][count];
        congestedMessages = new int[count];
        // One more in each row, for all unknown destinations.
        t8 = new Guard[count][count + 1];
        for (Guard[] row : t8) {
            Arrays.setAll(row, i -> new Guard(mtp3.context, Timer.MTP_T8));
        }
    }

    void onMessage(LinkSet from, Mtp3Header header, DirectBuffer message, int offset, int length, long nowNs) {
        Destination destination = mtp3.find(header.dpc());
        if (destination == null || !isOffered(from, destination)) {
            mtp3.context.count(Counter.MTP_DISCARDED);
            if (t8[from.adjacent.index][destination == null ? destinations.length : destination.index].passes(nowNs)) {
                from.send(Heading.TFP, header.dpc(), nowNs);
            }
            return;
        }
        boolean sent = destination.send(header.sls(), message, offset, length, nowNs);
        mtp3.context.count(sent ? Counter.MTP_TRANSFERRED : Counter.MTP_DISCARDED);
        // A TFC that drew a TFC could feed on itself.
        if (destination.isCongested(header.sls()) && header.serviceIndicator() != Mtp3Header.NETWORK_MANAGEMENT) {
            Destination origin = mtp3.find(header.opc());
            if (origin != null && congestedMessages[origin.index]++ % Destination.CONGESTION_INTERVAL == 0) {
                mtp3.management.route(origin, Heading.TFC, destination.pointCode, nowNs);
            }
        }
    }

    /** Q.704 13.5.4: the test is answered only if its sender is wrong to think the route prohibited. */
    void onRouteSetTest(LinkSet from, Destination destination, long nowNs) {
        if (enabled && isOffered(from, destination)) {
            from.send(Heading.TFA, destination.pointCode, nowNs);
        }
    }

    /** Sends TFP or TFA wherever the last word sent is no longer true. */
    void announce(long nowNs) {
        for (int i = 0; i < prohibited.length; i++) {
            announce(destinations[i].linkSet, nowNs);
        }
    }

    /** A point that restarts takes every route as allowed. */
    void announceAfresh(LinkSet to, long nowNs) {
        if (enabled) {
            Arrays.fill(prohibited[to.adjacent.index], false);
            announce(to, nowNs);
        }
    }

    private void announce(LinkSet to, long nowNs) {
        boolean[] told = prohibited[to.adjacent.index];
        for (Destination destination : destinations) {
            boolean prohibit = destination != to.adjacent && !isOffered(to, destination);
            if (told[destination.index] != prohibit
                    && to.send(prohibit ? Heading.TFP : Heading.TFA, destination.pointCode, nowNs)) {
                told[destination.index] = prohibit;
            }
        }
    }

    /** Q.704 13.2.2: a neighbour that we route through must not route through us, or messages would circle. */
    private static boolean isOffered(LinkSet to, Destination destination) {
        return destination.isAvailable() && !destination.routesThrough(to);
    }
}
