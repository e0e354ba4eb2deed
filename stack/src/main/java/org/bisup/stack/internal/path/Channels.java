package org.bisup.stack.internal.path;

import org.bisup.codec.bisup.ConnectionElement;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.cause.Cause;
import org.bisup.stack.internal.support.Pool;
import org.jspecify.annotations.Nullable;

/** Assigns channels and bandwidth, and takes them back. After a null result, {@link #refusal} gives the cause. */
public final class Channels {
    private final Pool<Channel> pool;
    private Cause refusal = Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED;
    private @Nullable VirtualPath closestFit;

    public Channels(int capacity) {
        pool = new Pool<>(capacity, Channel[]::new, Channel::new);
    }

    /** Picks a channel on the first path that this node assigns and that has room. */
    public @Nullable Channel assign(PathGroup group, Traffic traffic, Side side) {
        boolean outOfService = false;
        boolean outOfBandwidth = false;
        closestFit = null;
        for (VirtualPath path : group.paths) {
            if (path.isWholePath() != traffic.wholePath) {
                continue;
            }
            if (!path.admits(traffic)) {
                outOfService = true;
            } else if (path.canAssign() && !path.hasBandwidth(traffic, side)) {
                outOfBandwidth = true;
                // A call that goes out may leave the choice to the far end.
                if ((side == Side.CALLED || path.spec.assigning())
                        && (closestFit == null || share(path, traffic, side) > share(closestFit, traffic, side))) {
                    closestFit = path;
                }
            } else if (path.spec.assigning() && path.canAssign()) {
                return take(path, path.nextAssignable(), traffic, side);
            }
        }
        if (outOfBandwidth) {
            return refuse(Cause.USER_CELL_RATE_NOT_AVAILABLE);
        }
        return refuse(outOfService ? Cause.TEMPORARY_FAILURE : Cause.NO_VPCI_VCI_AVAILABLE);
    }

    /** Picks a channel on the one path that the peer will accept. */
    public @Nullable Channel assignOn(VirtualPath path, Traffic traffic, Side side) {
        return path.vcis.hasFree()
                ? seize(path, path.vcis.nextFree(), traffic, side)
                : refuse(Cause.REQUESTED_VPCI_VCI_NOT_AVAILABLE);
    }

    /** Takes the channel that the peer assigned, which must lie on a path that is the peer's to assign. */
    public @Nullable Channel seizeAssigned(PathGroup group, ConnectionElement element, Traffic traffic, Side side) {
        VirtualPath path = group.find(element.vpci());
        if (path == null || path.spec.assigning() || (element.vci() == Flyweight.ABSENT) != path.isWholePath()) {
            return refuse(Cause.VPCI_VCI_ASSIGNMENT_FAILURE);
        }
        return seize(path, Math.max(element.vci(), 0), traffic, side);
    }

    /** Takes a channel that someone else chose, for a new call. The VCI of a whole path is 0. */
    public @Nullable Channel seize(VirtualPath path, int vci, Traffic traffic, Side side) {
        return path.admits(traffic) ? reserve(path, vci, traffic, side) : refuse(Cause.TEMPORARY_FAILURE);
    }

    /** Takes a channel whatever the state of its path. */
    public @Nullable Channel reserve(VirtualPath path, int vci, Traffic traffic, Side side) {
        if (path.isWholePath() != traffic.wholePath || !path.vcis.covers(vci)) {
            return refuse(Cause.VPCI_VCI_ASSIGNMENT_FAILURE);
        }
        if (path.vcis.isUsed(vci)) {
            return refuse(Cause.REQUESTED_VPCI_VCI_NOT_AVAILABLE);
        }
        if (!path.hasBandwidth(traffic, side)) {
            closestFit = path;
            return refuse(Cause.USER_CELL_RATE_NOT_AVAILABLE);
        }
        return take(path, vci, traffic, side);
    }

    /** Changes a channel's bandwidth. Returns false, and changes nothing, if its path has no room. */
    public boolean rebook(Channel channel, int forward, int backward, Side side) {
        boolean grows = side.sent(forward, backward) > channel.sendRate
                || side.received(forward, backward) > channel.receiveRate;
        return channel.standing
                ? forward <= channel.receiveRate && backward <= channel.sendRate
                : !(grows && channel.path().frozen) && book(channel, forward, backward, side);
    }

    /** As {@link #rebook}, for the calling channel of a soft PVC. From now on only this changes its bandwidth. */
    public boolean stand(Channel channel, int forward, int backward) {
        channel.standing = true;
        return book(channel, forward, backward, Side.CALLING);
    }

    private static boolean book(Channel channel, int forward, int backward, Side side) {
        VirtualPath path = channel.path();
        int sendRate = path.sendRate - channel.sendRate + side.sent(forward, backward);
        int receiveRate = path.receiveRate - channel.receiveRate + side.received(forward, backward);
        if (Math.max(sendRate, receiveRate) > path.spec.cellRate()) {
            return false;
        }
        path.sendRate = sendRate;
        path.receiveRate = receiveRate;
        channel.sendRate = side.sent(forward, backward);
        channel.receiveRate = side.received(forward, backward);
        return true;
    }

    /** Returns the cause of the last refusal. */
    public Cause refusal() {
        return refusal;
    }

    /** After a refusal for want of bandwidth, returns the path on which lower rates have the best chance. */
    public @Nullable VirtualPath closestFit() {
        return closestFit;
    }

    /** Returns the part of its rate that a path could give to the direction that fares worse. */
    private static double share(VirtualPath path, Traffic traffic, Side side) {
        return Math.min(
                share(path.forwardRoom(side), traffic.forwardCellRate()),
                share(path.backwardRoom(side), traffic.backwardCellRate()));
    }

    private static double share(int room, int asked) {
        return room >= asked ? 1 : (double) room / asked;
    }

    /** Adds a holder, who must {@link #release} it. */
    public void hold(Channel channel) {
        channel.holders++;
    }

    public void release(Channel channel) {
        if (--channel.holders == 0) {
            VirtualPath path = channel.path();
            path.vcis.give(channel.vci);
            path.sendRate -= channel.sendRate;
            path.receiveRate -= channel.receiveRate;
            pool.give(channel);
        }
    }

    public int inUse() {
        return pool.inUse();
    }

    private @Nullable Channel take(VirtualPath path, int vci, Traffic traffic, Side side) {
        Channel channel = pool.take();
        if (channel == null) {
            return refuse(Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED);
        }
        channel.path = path;
        channel.vci = vci;
        channel.sendRate = side.sent(traffic.forwardCellRate(), traffic.backwardCellRate());
        channel.receiveRate = side.received(traffic.forwardCellRate(), traffic.backwardCellRate());
        channel.holders = 1;
        channel.reset = false;
        channel.standing = false;
        path.vcis.take(vci);
        path.sendRate += channel.sendRate;
        path.receiveRate += channel.receiveRate;
        return channel;
    }

    private @Nullable Channel refuse(Cause cause) {
        refusal = cause;
        return null;
    }
}
