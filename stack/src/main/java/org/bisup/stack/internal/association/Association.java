package org.bisup.stack.internal.association;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.Message;
import org.bisup.stack.internal.call.Party;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.MessageStore;
import org.jspecify.annotations.Nullable;

/** One call's signalling with one peer. It outlives the call until the peer has confirmed the release. */
public final class Association extends Party {
    enum State {
        IDLE,
        /** IAM sent; T40b runs. */
        AWAITING_IAA,
        /** The call has ended, but REL needs the identifier that IAA will bring; T40b runs on. */
        AWAITING_IAA_TO_RELEASE,
        /** Both identifiers are known, and the call's phase decides what may be sent. */
        ESTABLISHED,
        /** As that, with the first segment of a message held; T34b runs. */
        AWAITING_SGM,
        /** REL sent; T1b runs. */
        AWAITING_RLC,
        /** The association must be reset, as soon as there is room for another reset. */
        AWAITING_RESET
    }

    State state = State.IDLE;
    int localId;
    int remoteId;
    boolean remoteIdKnown;
    byte sls;

    /** The cause that waits for IAA. */
    byte releaseCause;

    byte releaseLocation;

    /** The messages that wait for IAA, or the one that waits for SGM. */
    int held = MessageStore.NONE;

    /** Whether this node lowered the rates of the IAM that waits for SGM. */
    boolean negotiated;

    /** For a leaf, the hop that it shares with the others. */
    @Nullable
    ConnectionLink link;

    /** The next in this one's bucket of the index by remote identifier. */
    @Nullable
    Association nextInBucket;

    private final CallProcedures procedures;
    private @Nullable Peer peer;

    Association(CallProcedures procedures) {
        this.procedures = procedures;
    }

    public Peer peer() {
        return requireNonNull(peer);
    }

    void open(Peer peer, int localId, int sls) {
        this.peer = peer;
        this.localId = localId;
        this.sls = (byte) sls;
        peer.unassigned.add(this);
    }

    void occupy(Channel assigned) {
        channel = assigned;
        assigned.path().occupants.add(this);
    }

    void vacate() {
        leaveList();
        channel = null;
    }

    @Override
    protected void onMessage(Message message, long nowNs) {
        if (!procedures.transfer.send(this, message, nowNs)) {
            procedures.calls.onUndelivered(call(), message, nowNs);
        }
    }

    @Override
    protected void onLeave() {
        procedures.links.onLeave(this);
    }

    @Override
    protected void onRelease(Release release, long nowNs) {
        procedures.release.begin(this, release, nowNs);
    }

    @Override
    protected @Nullable Message screenAtEndNode(Message iam, long nowNs) {
        return procedures.compatibility.screen(this, iam, true, nowNs);
    }

    @Override
    protected void onTimeout(long nowNs) {
        procedures.onTimeout(this, nowNs);
    }

    @Override
    public void onPathFailure(long nowNs) {
        procedures.release.onPathFailure(this, nowNs);
    }

    @Override
    public void onReset(long nowNs) {
        procedures.release.onReset(this, nowNs);
    }

    @Override
    protected boolean isEndpoint() {
        return false;
    }

    @Override
    protected boolean isCongested() {
        return peer().destination.isCongested();
    }
}
