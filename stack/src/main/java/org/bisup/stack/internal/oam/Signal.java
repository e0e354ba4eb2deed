package org.bisup.stack.internal.oam;

import org.bisup.stack.internal.path.VirtualPath;
import org.jspecify.annotations.Nullable;

/** An OAM cell that goes out soon after {@link #start}, and then once a second. Both switches are O(1). */
public final class Signal {
    final int function;

    int header;
    boolean everSent;
    long sentNs;
    Signal previous = this;
    Signal next = this;

    /** If set, the cell is withheld while a call has this path's {@link #vci}. */
    @Nullable
    VirtualPath yieldsOn;

    int vci;
    Repeater repeater;
    private boolean running;

    Signal(Repeater repeater, int header, int function) {
        this.repeater = repeater;
        this.header = header;
        this.function = function;
    }

    /** Does nothing if it has started already. */
    public void start() {
        if (!running) {
            running = true;
            repeater.add(this);
        }
    }

    public void stop() {
        if (running) {
            running = false;
            repeater.remove(this);
        }
    }
}
