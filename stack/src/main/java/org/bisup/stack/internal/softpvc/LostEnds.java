package org.bisup.stack.internal.softpvc;

import java.util.Arrays;
import org.agrona.collections.Long2ObjectHashMap;
import org.bisup.stack.internal.oam.Oam;
import org.bisup.stack.internal.oam.Signal;
import org.bisup.stack.internal.path.VirtualPath;

/** The called endpoints whose connection has failed. Each sends AIS to its customer until its soft PVC is back. */
final class LostEnds {
    private final Oam oam;
    private final Signal[] signals;
    private final long[] terminations;
    private final Long2ObjectHashMap<Signal> byTermination;

    /** Records are taken in rotation, so that the oldest makes way. */
    private int next;

    LostEnds(Oam oam, int capacity) {
        this.oam = oam;
        signals = new Signal[capacity];
        Arrays.setAll(signals, i -> oam.spareAis());
        terminations = new long[capacity];
        // Roomy enough never to grow.
        byTermination = new Long2ObjectHashMap<>(2 * capacity, 0.65f);
    }

    void add(VirtualPath path, int vci) {
        Signal signal = signals[next];
        if (byTermination.get(terminations[next]) == signal) {
            remove(terminations[next]);
        }
        terminations[next] = path.termination(vci);
        byTermination.put(terminations[next], signal);
        next = (next + 1) % signals.length;
        oam.startWhileIdle(signal, path, vci);
    }

    boolean contains(long termination) {
        return byTermination.containsKey(termination);
    }

    void remove(long termination) {
        Signal signal = byTermination.remove(termination);
        if (signal != null) {
            signal.stop();
        }
    }
}
