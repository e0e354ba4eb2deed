package org.bisup.stack.internal.mtp3;

import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.stack.internal.mtp3.ManagementMessage.Heading;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Sends signalling network management messages, and gives each one received to its procedure. */
final class NetworkManagement {
    private final Mtp3 mtp3;
    /** Apart from the user parts' buffer, which may hold a message that is half built. */
    private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[Mtp3Header.LENGTH + Integer.BYTES]);

    NetworkManagement(Mtp3 mtp3) {
        this.mtp3 = mtp3;
    }

    boolean send(SignallingLink link, Destination to, Heading heading, int slc, int value, long nowNs) {
        mtp3.label(buffer, Mtp3Header.NETWORK_MANAGEMENT, to, slc);
        return link.send(
                buffer,
                0,
                Mtp3Header.LENGTH + ManagementMessage.write(buffer, Mtp3Header.LENGTH, heading, value),
                nowNs);
    }

    /** Sends an answer that a peer's traffic draws, unless it would add to congestion. */
    void route(Destination to, Heading heading, int value, long nowNs) {
        SignallingLink link = to.select(0);
        if (link != null && !link.isCongested()) {
            send(link, to, heading, 0, value, nowNs);
        }
    }

    void onMessage(
            SignallingLink arrival,
            Destination origin,
            int slc,
            DirectBuffer message,
            int offset,
            int length,
            long nowNs) {
        Heading heading = length == 0 ? null : Heading.of(message.getByte(offset));
        if (length == 0 || (heading != null && length <= heading.octets)) {
            mtp3.context.count(Counter.MTP_MALFORMED);
        } else if (heading == null) {
            mtp3.context.count(Counter.MTP_UNSUPPORTED);
        } else {
            int value = ManagementMessage.read(message, offset, heading);
            boolean taken = heading.concernsLink()
                    ? onLinkMessage(arrival, origin, heading, slc, value, nowNs)
                    : onRouteMessage(arrival.set, origin, heading, value, nowNs);
            if (!taken) {
                mtp3.context.count(Counter.MTP_MANAGEMENT_IGNORED);
            }
        }
    }

    private boolean onLinkMessage(
            SignallingLink arrival, Destination origin, Heading heading, int slc, int value, long nowNs) {
        SignallingLink link = origin.linkSet.withCode(slc);
        if (link == null) {
            return false;
        }
        switch (heading) {
            case XCO, COO, ECO -> link.changeover.onOrder(arrival, heading, value, nowNs);
            case CBD -> send(arrival, origin, Heading.CBA, slc, value, nowNs);
            case CBA -> {
                for (SignallingLink alternative : origin.linkSet.links) {
                    alternative.changeback.onAcknowledgement(slc, value, nowNs);
                }
            }
            default -> link.changeover.onAcknowledgement(heading, value);
        }
        return true;
    }

    private boolean onRouteMessage(LinkSet from, Destination origin, Heading heading, int value, long nowNs) {
        boolean fromAdjacent = origin == from.adjacent;
        if (heading == Heading.TRA) {
            if (fromAdjacent) {
                from.onTra(nowNs);
            }
            return fromAdjacent;
        }
        Destination concerned = mtp3.find(value & Mtp3Header.MAX_POINT_CODE);
        if (concerned == null) {
            return false;
        }
        if (heading == Heading.TFC) {
            mtp3.onCongestion(concerned, nowNs);
        } else if (heading == Heading.UPU) {
            mtp3.onStatus(ManagementMessage.userPart(value), concerned, ManagementMessage.cause(value), nowNs);
        } else if (!fromAdjacent || concerned == origin) {
            return false;
        } else if (heading == Heading.RST) {
            mtp3.transfer.onRouteSetTest(from, concerned, nowNs);
        } else {
            return onTransferStatus(concerned.routeThrough(from), heading, nowNs);
        }
        return true;
    }

    private boolean onTransferStatus(@Nullable SignallingRoute route, Heading heading, long nowNs) {
        if (route == null) {
            return false;
        }
        if (heading == Heading.TFP) {
            route.prohibit(nowNs);
        } else {
            route.allow();
        }
        mtp3.routing.review(nowNs);
        return true;
    }
}
