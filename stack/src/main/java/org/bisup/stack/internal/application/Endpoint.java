package org.bisup.stack.internal.application;

import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.cause.Cause;
import org.bisup.stack.internal.call.LocalParty;
import org.bisup.stack.internal.call.Release;
import org.bisup.stack.internal.path.Channel;
import org.bisup.stack.internal.path.Channels;

/** The application's party in one call, or in one leaf of a call. */
final class Endpoint extends LocalParty {
    final int slot;

    long handle;
    int access;
    int vpci;
    int vci;

    /** Whether the application knows of the call, and so must hear of its release. */
    boolean known;

    /** The parties whose numbers are restricted, as {@link Privacy} gives them. */
    int restricted;

    /** The propagation delay that ANM must report, or {@link Flyweight#ABSENT}. */
    int delayMs;

    int cause;
    int location;

    private final Application owner;

    Endpoint(Application owner, int slot) {
        this.owner = owner;
        this.slot = slot;
    }

    void open(long newHandle, int accessIndex) {
        handle = newHandle;
        access = accessIndex;
        vpci = Flyweight.ABSENT;
        vci = Flyweight.ABSENT;
        delayMs = Flyweight.ABSENT;
        known = false;
        restricted = 0;
    }

    void occupy(Channel assigned) {
        channel = assigned;
        vpci = assigned.path().vpci();
        vci = assigned.path().isWholePath() ? Flyweight.ABSENT : assigned.vci();
        assigned.path().occupants.add(this);
    }

    void vacate(Channels channels) {
        leaveList();
        if (channel != null) {
            channels.release(channel);
            channel = null;
        }
    }

    @Override
    protected void onMessage(Message message, long nowNs) {
        owner.onMessage(this, message, nowNs);
    }

    @Override
    protected void onRelease(Release release, long nowNs) {
        owner.onRelease(this, release);
    }

    @Override
    public void onPathFailure(long nowNs) {
        owner.calls.fail(call(), Cause.TEMPORARY_FAILURE, nowNs);
    }
}
