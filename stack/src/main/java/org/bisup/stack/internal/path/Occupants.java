package org.bisup.stack.internal.path;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/** An intrusive list that can be swept a few entries at a time, while entries come and go. */
public final class Occupants {
    private @Nullable Occupant first;
    private @Nullable Occupant cursor;
    private @Nullable Occupant resetCursor;

    /** Adds at the front, which a sweep under way has passed. */
    public void add(Occupant occupant) {
        occupant.leaveList();
        occupant.list = this;
        occupant.next = first;
        if (first != null) {
            first.previous = occupant;
        }
        first = occupant;
    }

    /** Starts a sweep, or starts it again. */
    public void rewind() {
        cursor = first;
    }

    /** Returns the sweep's next entry without passing it, or null at the end. */
    public @Nullable Occupant peek() {
        return cursor;
    }

    public void advance() {
        cursor = requireNonNull(cursor).next;
    }

    /** Returns the occupied channel with this VCI, if there is one. The search is linear. */
    public @Nullable Channel findChannel(int vci) {
        for (Occupant occupant = first; occupant != null; occupant = occupant.next) {
            Channel channel = occupant.channel();
            if (channel != null && channel.vci() == vci) {
                return channel;
            }
        }
        return null;
    }

    /** Resets every occupant of the channel with this VCI, and returns how many entries it searched. */
    public int resetChannel(int vci, long nowNs) {
        int searched = 0;
        // Set-ups that this sets off join at the front, and so are not met.
        for (Occupant occupant = first; occupant != null; occupant = resetCursor) {
            searched++;
            resetCursor = occupant.next;
            Channel channel = occupant.channel();
            if (channel != null && channel.vci() == vci) {
                channel.reset = true;
                occupant.onReset(nowNs);
            }
        }
        return searched;
    }

    void remove(Occupant occupant) {
        if (cursor == occupant) {
            cursor = occupant.next;
        }
        if (resetCursor == occupant) {
            resetCursor = occupant.next;
        }
        if (occupant.previous == null) {
            first = occupant.next;
        } else {
            occupant.previous.next = occupant.next;
        }
        if (occupant.next != null) {
            occupant.next.previous = occupant.previous;
        }
        occupant.list = null;
        occupant.previous = null;
        occupant.next = null;
    }
}
