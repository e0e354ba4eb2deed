package org.bisup.stack.internal.application;

import java.util.List;
import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Subfield;
import org.bisup.config.internal.AccessSpec;
import org.bisup.stack.CallListener;
import org.bisup.stack.Indication;

/** The indication that is being delivered, on the application's thread. */
final class Received implements Indication {
    static final Subfield CALLED_STATUS = Parameter.CALLED_PARTY_INDICATORS.subfield("status");
    static final int ALERTING = 1;

    final Envelope envelope = new Envelope();

    private final List<AccessSpec> accesses;
    private final Fields calledParty = new Fields(Parameter.CALLED_PARTY_INDICATORS);

    Received(List<AccessSpec> accesses) {
        this.accesses = accesses;
    }

    void deliver(CallListener listener) {
        MessageType type = envelope.message.type();
        if (type == null) {
            listener.onMessage(this);
            return;
        }
        switch (type) {
            case IAM -> listener.onOffered(this);
            case ACM, CPG -> listener.onProgress(this);
            case ANM -> listener.onAnswered(this);
            case MOD -> listener.onModifyRequested(this);
            case MOA -> listener.onModified(this);
            case MOR -> listener.onModifyRejected(this);
            case SUS -> listener.onSuspended(this);
            case RES -> listener.onResumed(this);
            case REL -> listener.onReleased(this);
            default -> listener.onMessage(this);
        }
    }

    @Override
    public long handle() {
        return envelope.handle;
    }

    @Override
    public String access() {
        return accesses.get(envelope.access).number();
    }

    @Override
    public int vpci() {
        return envelope.vpci;
    }

    @Override
    public int vci() {
        return envelope.vci;
    }

    @Override
    public int forwardPeakCellRate() {
        return envelope.forwardPeak;
    }

    @Override
    public int backwardPeakCellRate() {
        return envelope.backwardPeak;
    }

    @Override
    public int cause() {
        return envelope.cause;
    }

    @Override
    public int location() {
        return envelope.location;
    }

    @Override
    public boolean isAlerting() {
        return envelope.message.read(calledParty) && calledParty.get(CALLED_STATUS) == ALERTING;
    }

    @Override
    public boolean isNumberWithheld() {
        return envelope.withheld;
    }

    @Override
    public Message message() {
        return envelope.message;
    }
}
