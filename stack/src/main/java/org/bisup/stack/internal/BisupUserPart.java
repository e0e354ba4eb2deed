package org.bisup.stack.internal;

import static org.bisup.codec.bisup.Status.OK;

import java.util.List;
import org.agrona.DirectBuffer;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Status;
import org.bisup.stack.internal.association.CallProcedures;
import org.bisup.stack.internal.maintenance.Maintenance;
import org.bisup.stack.internal.mtp3.Destination;
import org.bisup.stack.internal.mtp3.UserPart;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;

/** B-ISUP as MTP-3b sees it: checks each message's framing, and gives it to call or maintenance procedures. */
final class BisupUserPart implements UserPart {
    private final Context context;
    private final Peer[] peers;
    private final CallProcedures calls;
    private final Maintenance maintenance;
    private final Message message = new Message();

    BisupUserPart(Context context, List<Peer> peers, CallProcedures calls, Maintenance maintenance) {
        this.context = context;
        this.peers = peers.toArray(Peer[]::new);
        this.calls = calls;
        this.maintenance = maintenance;
    }

    @Override
    public void onTransfer(Destination origin, int sls, DirectBuffer buffer, int offset, int length, long nowNs) {
        context.count(Counter.MESSAGES_RECEIVED);
        Peer peer = peers[origin.index];
        if (message.wrap(buffer, offset, length, peer.edition) != OK) {
            context.count(Counter.MESSAGES_MALFORMED);
            return;
        }
        dispatch(peer, sls, nowNs);
        if (!peer.isUserPartAvailable()) {
            maintenance.onUserPartHeard(peer, nowNs);
        }
    }

    private void dispatch(Peer peer, int sls, long nowNs) {
        MessageType type = message.type();
        if (type == null) {
            calls.onMessage(peer, sls, message, nowNs);
            return;
        }
        switch (type) {
            case RSM, BLO, UBL, UPT, CSR -> maintenance.onRequest(peer, sls, message, nowNs);
            case RAM, BLA, UBA, UPA, CSRA, CCE, CCEA -> maintenance.onAnswer(peer, sls, message, nowNs);
            case REL, IAR -> {
                peer.throttle.onRelease(message, nowNs);
                calls.onMessage(peer, sls, message, nowNs);
            }
            default -> calls.onMessage(peer, sls, message, nowNs);
        }
    }

    @Override
    public void onPause(Destination destination, long nowNs) {
        maintenance.onPause(peers[destination.index], nowNs);
    }

    @Override
    public void onResume(Destination destination, long nowNs) {
        maintenance.onResume(peers[destination.index], nowNs);
    }

    @Override
    public void onStatus(Destination destination, Status status, long nowNs) {
        Peer peer = peers[destination.index];
        if (status == Status.CONGESTED) {
            context.count(Counter.MTP_STATUS_CONGESTED);
            peer.throttle.onSignallingCongestion(nowNs);
        } else {
            context.count(Counter.MTP_STATUS_USER_UNAVAILABLE);
            maintenance.onUserPartUnavailable(peer, status, nowNs);
        }
    }
}
