package org.bisup.stack.internal.mtp3;

import java.util.Arrays;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.sar.internal.Saal;
import org.bisup.sar.internal.aal5.Reassembler;
import org.bisup.stack.internal.port.PortStatus;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Message discrimination, distribution and routing for one signalling point. */
public final class Mtp3 {
    /** Where a user part's message starts in {@link #buffer()}. */
    public static final int USER_OFFSET = Mtp3Header.LENGTH;

    private static final int SERVICE_INDICATORS = 16;

    final Context context;

    private final Destination[] destinations;
    private final SignallingLink[] links;
    private final @Nullable UserPart[] users = new UserPart[SERVICE_INDICATORS];
    private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[Saal.MAX_MESSAGE_LENGTH]);
    private final Mtp3Header received = new Mtp3Header();
    private final Mtp3Header sent = new Mtp3Header();
    private final int pointCode;
    private final int network;

    public Mtp3(Context context, List<PortStatus> ports, Reassembler reassembler) {
        this.context = context;
        pointCode = context.spec.pointCode();
        network = context.spec.network().indicator();
        sent.networkIndicator(network).opc(pointCode);
        destinations = context.spec.peers().stream()
                .map(peer -> new Destination(this, peer, ports, reassembler))
                .toArray(Destination[]::new);
        links = Arrays.stream(destinations)
                .flatMap(destination -> Arrays.stream(destination.links))
                .toArray(SignallingLink[]::new);
    }

    /** Registers a user part, at start-up. */
    public void register(int serviceIndicator, UserPart user) {
        users[serviceIndicator] = user;
    }

    /** Returns the destination of the peer with this index in the configuration. */
    public Destination destination(int peer) {
        return destinations[peer];
    }

    /** Returns where a user part encodes its next message, from {@link #USER_OFFSET} on. */
    public MutableDirectBuffer buffer() {
        return buffer;
    }

    /** MTP-TRANSFER request for the message in {@link #buffer()}. Returns false if no link takes it. */
    public boolean transfer(Destination destination, int serviceIndicator, int sls, int length, long nowNs) {
        SignallingLink link = destination.linkFor(sls);
        return link != null && transferOn(link, serviceIndicator, sls, length, nowNs);
    }

    public int poll(long nowNs) {
        int work = 0;
        for (SignallingLink link : links) {
            work += link.poll(nowNs);
        }
        return work;
    }

    /** Takes every link out of service, so that the peers need not wait for a time-out. */
    public void stop(long nowNs) {
        for (SignallingLink link : links) {
            link.shutDown(nowNs);
        }
    }

    boolean transferOn(SignallingLink link, int serviceIndicator, int sls, int length, long nowNs) {
        sent.serviceIndicator(serviceIndicator)
                .dpc(link.adjacent.pointCode)
                .sls(sls)
                .write(buffer, 0);
        return link.send(buffer, 0, USER_OFFSET + length, nowNs);
    }

    void onMessage(SignallingLink link, DirectBuffer message, int offset, int length, long nowNs) {
        if (!received.read(message, offset, length)) {
            context.count(Counter.MTP_MALFORMED);
            return;
        }
        if (received.networkIndicator() != network
                || received.dpc() != pointCode
                || received.opc() != link.adjacent.pointCode) {
            context.count(Counter.MTP_MISROUTED);
            return;
        }
        int userOffset = offset + USER_OFFSET;
        int userLength = length - USER_OFFSET;
        UserPart user = users[received.serviceIndicator()];
        if (user != null) {
            user.onTransfer(link.adjacent, received.sls(), message, userOffset, userLength, nowNs);
        } else if (received.serviceIndicator() == Mtp3Header.LINK_TEST) {
            link.test.onMessage(received.sls(), message, userOffset, userLength, nowNs);
        } else {
            context.count(Counter.MTP_UNSUPPORTED);
        }
    }

    void onAvailability(Destination destination, long nowNs) {
        for (UserPart user : users) {
            if (user != null && destination.isAvailable()) {
                user.onResume(destination, nowNs);
            } else if (user != null) {
                user.onPause(destination, nowNs);
            }
        }
    }
}
