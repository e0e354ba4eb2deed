package org.bisup.stack.internal.softpvc;

import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.call.Party;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.oam.Signal;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Traffic;

/** The calling endpoint of a soft PVC. Its timer is T44b. Only the signalling thread may read it. */
public final class SoftPvc extends Party {
    /** The operational states of the ATM Forum's soft PVC MIB. */
    public enum State {
        ESTABLISHMENT_IN_PROGRESS,
        CONNECTED,
        RETRIES_EXHAUSTED,
        LOWER_LAYER_DOWN
    }

    public final SoftPvcSpec spec;

    final Traffic traffic;
    final int subject;

    /** Runs toward the customer in every state but connected. */
    final Signal ais;

    State state = State.LOWER_LAYER_DOWN;
    boolean everEstablished;

    /** Attempts begun since the last success, the first after activation not counted. */
    int retries;

    int retryFailures;
    int lastReleaseCause;

    /** The far end's values: as configured, or as it assigned them. */
    int farVpci;

    int farVci;

    private final CallingEnd owner;

    SoftPvc(CallingEnd owner, SoftPvcSpec spec, Traffic traffic, Channel channel, Signal ais, int subject) {
        this.owner = owner;
        this.spec = spec;
        this.traffic = traffic;
        this.channel = channel;
        this.subject = subject;
        this.ais = ais;
        farVpci = spec.to().vpci();
        farVci = spec.to().vci();
        channel.path().occupants.add(this);
        ais.start();
    }

    public State state() {
        return state;
    }

    /** Returns how many attempts have failed since the last success. */
    public int retryFailures() {
        return retryFailures;
    }

    /** Returns the cause value of the last release, or 0 if there has been none. */
    public int lastReleaseCause() {
        return lastReleaseCause;
    }

    /** Returns the VPCI at the called end, or -1 until that end has assigned one. */
    public int farVpci() {
        return farVpci;
    }

    /** Returns the VCI at the called end, or -1 if there is none. */
    public int farVci() {
        return farVci;
    }

    @Override
    protected void onMessage(Message message, long nowNs) {
        if (message.type() == MessageType.ANM) {
            owner.onAnswer(this, message, nowNs);
        }
    }

    @Override
    protected void onRelease(Release release, long nowNs) {
        owner.onRelease(this, release.value(), nowNs);
    }

    @Override
    protected void onTimeout(long nowNs) {
        owner.queue(this);
    }

    @Override
    public void onPathFailure(long nowNs) {
        owner.onAccessFailure(this, nowNs);
    }

    @Override
    public void onReset(long nowNs) {
        owner.onAccessFailure(this, nowNs);
    }

    @Override
    protected boolean isEndpoint() {
        return true;
    }
}
