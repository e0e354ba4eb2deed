package org.bisup.stack.internal.maintenance;

import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** One reset, which is repeated until its RAM comes. */
final class Reset extends Dialogue {
    /** The path being reset, or null if it is less than a path. */
    @Nullable
    PathSupervisor path;

    /** Kept out of use until the peer has let go of it too. */
    @Nullable
    Channel channel;

    private final PeerResets owner;
    private ResourceIdentifier.Kind kind = ResourceIdentifier.Kind.VPCI;

    /** A signalling identifier or a VPCI. */
    private int value;

    private int vci;
    private long startedNs;

    Reset(PeerResets owner) {
        super(owner.dialogues);
        this.owner = owner;
    }

    void start(ResourceIdentifier.Kind kind, int value, int vci, int sls, long nowNs) {
        this.kind = kind;
        this.value = value;
        this.vci = vci;
        startedNs = nowNs;
        context.count(Counter.RESETS_SENT);
        open(sls);
        request(nowNs);
    }

    @Override
    boolean onMessage(Message message, long nowNs) {
        if (message.type() != MessageType.RAM) {
            return false;
        }
        PathSupervisor supervisor = path;
        owner.close(this, nowNs);
        if (supervisor != null) {
            supervisor.onResetAcknowledged(nowNs);
        }
        return true;
    }

    @Override
    void onResume(long nowNs) {
        request(nowNs);
    }

    @Override
    protected void onTimeout(long nowNs) {
        context.count(Counter.TIMER_EXPIRIES);
        if (isOverdue(nowNs)) {
            owner.alarm.raise(Fault.NO_ACKNOWLEDGEMENT, nowNs);
        }
        request(nowNs);
    }

    private void request(long nowNs) {
        context.start(this, isOverdue(nowNs) ? Timer.T17B : Timer.T16B, nowNs);
        ResourceIdentifier resource = introduce(MessageType.RSM).add(owner.resource);
        switch (kind) {
            case LOCAL_SIGNALLING_IDENTIFIER -> resource.localId(value);
            case REMOTE_SIGNALLING_IDENTIFIER -> resource.remoteId(value);
            case VPCI_VCI -> resource.channel(value, vci);
            case VPC_POOL -> resource.pool(value);
            default -> resource.path(value);
        }
        send(nowNs);
    }

    private boolean isOverdue(long nowNs) {
        return nowNs - startedNs >= context.nanos(Timer.T17B);
    }
}
