package org.bisup.stack.internal.softpvc;

import static java.util.Objects.requireNonNull;

import org.bisup.codec.bisup.Message;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.call.Party;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.journal.Kind;
import org.bisup.stack.internal.oam.Oam;
import org.bisup.stack.internal.oam.Signal;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.VirtualPath;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Context;
import org.jspecify.annotations.Nullable;

/**
 * The calling endpoint of a soft PVC, or of one leaf. Its timer is T44b, or how long an attempt counts toward pacing.
 * Any thread may read its {@link #spec} and {@link #history}; the rest is for the signalling thread.
 */
public final class SoftPvc extends Party {
    /** The operational states of the ATM Forum's soft PVC MIB. */
    public enum State {
        ESTABLISHMENT_IN_PROGRESS,
        CONNECTED,
        RETRIES_EXHAUSTED,
        LOWER_LAYER_DOWN
    }

    /** The most octets of a diagnostic that are kept. */
    public static final int MAX_DIAGNOSTIC = 28;

    static final int NO_SLOT = -1;

    final VirtualPath path;
    final int subject;
    final Alarm alarm;

    /** Runs toward the customer in every state but connected. */
    final Signal ais;

    final byte[] diagnostic = new byte[MAX_DIAGNOSTIC];

    volatile Definition definition;
    volatile long packedHistory;

    int slot = NO_SLOT;
    boolean active;
    State state = State.LOWER_LAYER_DOWN;
    boolean everEstablished;

    /** Attempts begun since the last success, the first after activation not counted. */
    int retries;

    int retryFailures;

    /** How often in a row the far end has refused the values that it once assigned. */
    int assignedRefusals;

    int lastReleaseCause;
    int lastReleaseLocation;
    int diagnosticLength;

    /** The far end's values: as configured, or as it assigned them. */
    int farVpci;

    int farVci;

    /** The change whose MOD awaits its reply. */
    @Nullable
    Change change;

    /** The leaves that share the calling endpoint, in a ring. */
    SoftPvc nextLeaf = this;

    SoftPvc previousLeaf = this;

    @Nullable
    Lane lane;

    SoftPvc ahead = this;
    SoftPvc behind = this;

    /** The lane that its attempt counts against. */
    @Nullable
    Lane counted;

    private final Establishment owner;

    SoftPvc(Establishment owner, Definition definition, History history, VirtualPath path, Oam oam, Context context) {
        this.owner = owner;
        this.definition = definition;
        this.path = path;
        SoftPvcSpec spec = definition.spec();
        subject = context.log.subject(Kind.SOFT_PVC, spec.name());
        alarm = context.alarm("soft-pvc " + spec.name());
        ais = oam.ais(path, vci());
        everEstablished = history.established();
        boolean remembered = spec.to().vpci() == SoftPvcSpec.ABSENT
                && history.farVpci() != SoftPvcSpec.ABSENT
                && (history.farVci() == SoftPvcSpec.ABSENT) == spec.isPath();
        farVpci = remembered ? history.farVpci() : spec.to().vpci();
        farVci = remembered ? history.farVci() : spec.to().vci();
        packedHistory = packHistory();
    }

    /** Returns the keys in force, which a modification replaces once it has been accepted. */
    public SoftPvcSpec spec() {
        return definition.spec();
    }

    /** Allocates, so it is not for the signalling thread. */
    public History history() {
        return History.unpack(packedHistory);
    }

    public State state() {
        return state;
    }

    public boolean everEstablished() {
        return everEstablished;
    }

    /** Returns how many attempts have failed since the last success or restart. */
    public int retryFailures() {
        return retryFailures;
    }

    /** Returns what is left of T44b, or 0 if it is not running. */
    public long nextTryInNs(long nowNs) {
        return isTimerRunning() && !isInCall() ? Math.max(0, deadlineNs() - nowNs) : 0;
    }

    /** Returns the cause value of the last release, or 0 if there has been none. */
    public int lastReleaseCause() {
        return lastReleaseCause;
    }

    public int lastReleaseLocation() {
        return lastReleaseLocation;
    }

    /** Copies the diagnostic of the last release into {@link #MAX_DIAGNOSTIC} octets, and returns its length. */
    public int lastReleaseDiagnostic(byte[] out) {
        System.arraycopy(diagnostic, 0, out, 0, diagnosticLength);
        return diagnosticLength;
    }

    /** Returns the VPCI at the called end, or -1 until that end has assigned one. */
    public int farVpci() {
        return farVpci;
    }

    /** Returns the VCI at the called end, or -1 if there is none. */
    public int farVci() {
        return farVci;
    }

    /** Returns the peak rate of the connection, which negotiation may have lowered; 0 if there is none. */
    public int agreedForwardPeak() {
        return state == State.CONNECTED && isInCall() ? call().traffic.forwardPeak : 0;
    }

    public int agreedBackwardPeak() {
        return state == State.CONNECTED && isInCall() ? call().traffic.backwardPeak : 0;
    }

    public boolean isModifying() {
        return change != null;
    }

    /** Returns whether the far end chose its values. */
    boolean isAssigned() {
        return spec().to().vpci() == SoftPvcSpec.ABSENT && farVpci != SoftPvcSpec.ABSENT;
    }

    long packHistory() {
        return isAssigned()
                ? History.pack(everEstablished, farVpci, farVci)
                : History.pack(everEstablished, SoftPvcSpec.ABSENT, SoftPvcSpec.ABSENT);
    }

    int vci() {
        return Math.max(spec().from().vci(), 0);
    }

    void occupy(Channel own) {
        channel = own;
        path.occupants.add(this);
    }

    void vacate(Channels channels) {
        leaveList();
        channels.release(requireNonNull(channel));
        channel = null;
    }

    @Override
    protected void onMessage(Message message, long nowNs) {
        owner.onMessage(this, message, nowNs);
    }

    @Override
    protected void onRelease(Release release, long nowNs) {
        owner.onRelease(this, release, nowNs);
    }

    @Override
    protected void onTimeout(long nowNs) {
        owner.onTimeout(this);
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
