package org.bisup.stack.internal.port;

import java.util.ArrayList;
import java.util.List;
import org.bisup.config.internal.PortSpec;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.aal5.CellSink;
import org.bisup.stack.internal.journal.EventLog;
import org.bisup.stack.internal.journal.Kind;
import org.bisup.stack.internal.support.Context;

/**
 * Whether a port is up, as the signalling thread sees it. The carrier decides. A port with no carrier to sense is up
 * while one of its signalling links is available, and always if it has none.
 */
public final class PortStatus {
    /** Told of each change. */
    @FunctionalInterface
    public interface Observer {
        void onChange(boolean up, long nowNs);
    }

    private enum State {
        UP,
        DOWN
    }

    private enum Reason {
        CARRIER,
        LOSS_OF_CARRIER,
        SIGNALLING_LINK,
        OPENED
    }

    public final PortSpec spec;
    public final CellSink sink;

    private final EventLog log;
    private final int subject;
    private final List<Observer> links = new ArrayList<>();
    private final List<Observer> paths = new ArrayList<>();
    private CellPort.Carrier carrier = CellPort.Carrier.LOST;
    private int availableLinks;
    private boolean up;

    public PortStatus(Context context, PortSpec spec, CellSink sink) {
        this.spec = spec;
        this.sink = sink;
        log = context.log;
        subject = log.subject(Kind.PORT, spec.name());
    }

    public static HeaderFormat format(PortSpec spec) {
        return spec.uni() ? HeaderFormat.UNI : HeaderFormat.NNI;
    }

    /** Adds a signalling link, which is told when the carrier is lost and when it no longer is. */
    public void addLink(Observer link) {
        links.add(link);
    }

    /** Adds a path, which is told when the port goes up or down. */
    public void addPath(Observer path) {
        paths.add(path);
    }

    public boolean isUp() {
        return up;
    }

    public void onCarrier(CellPort.Carrier next, long nowNs) {
        boolean wasLost = carrier == CellPort.Carrier.LOST;
        carrier = next;
        // Links first: the paths then know whether their peer can still be told.
        if (wasLost != (next == CellPort.Carrier.LOST)) {
            tell(links, wasLost, nowNs);
        }
        update(nowNs);
    }

    public void onLinkAvailability(boolean available, long nowNs) {
        availableLinks += available ? 1 : -1;
        if (carrier == CellPort.Carrier.UNKNOWN) {
            update(nowNs);
        }
    }

    private void update(long nowNs) {
        if (carrier == CellPort.Carrier.PRESENT) {
            enter(true, Reason.CARRIER, nowNs);
        } else if (carrier == CellPort.Carrier.LOST) {
            enter(false, Reason.LOSS_OF_CARRIER, nowNs);
        } else if (links.isEmpty()) {
            enter(true, Reason.OPENED, nowNs);
        } else {
            enter(availableLinks > 0, Reason.SIGNALLING_LINK, nowNs);
        }
    }

    private void enter(boolean nowUp, Reason reason, long nowNs) {
        if (up != nowUp) {
            up = nowUp;
            log.stateChange(subject, up ? State.UP : State.DOWN, reason, 0, nowNs);
            tell(paths, up, nowNs);
        }
    }

    private static void tell(List<Observer> observers, boolean up, long nowNs) {
        for (int i = 0; i < observers.size(); i++) {
            observers.get(i).onChange(up, nowNs);
        }
    }
}
