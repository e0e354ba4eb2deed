package org.bisup.stack.internal.mtp3;

import java.util.List;
import org.bisup.config.internal.PeerSpec;
import org.bisup.sar.internal.aal5.Reassembler;
import org.bisup.stack.internal.journal.Kind;
import org.bisup.stack.internal.port.PortStatus;
import org.jspecify.annotations.Nullable;

/** A signalling point, and the link set that leads to it. */
public final class Destination {
    private enum State {
        AVAILABLE,
        UNAVAILABLE
    }

    private enum Reason {
        LINK_AVAILABLE,
        NO_LINK
    }

    private static final int SLS_VALUES = 16;

    /** The peer's place in the configuration. */
    public final int index;

    final int pointCode;
    final SignallingLink[] links;

    private final Mtp3 mtp3;
    private final int subject;
    private final @Nullable SignallingLink[] bySls = new SignallingLink[SLS_VALUES];
    private boolean available;

    Destination(Mtp3 mtp3, PeerSpec spec, List<PortStatus> ports, Reassembler reassembler) {
        this.mtp3 = mtp3;
        index = spec.index();
        pointCode = spec.pointCode();
        subject = mtp3.context.log.subject(Kind.PEER, spec.name());
        links = spec.links().stream()
                .map(link -> new SignallingLink(mtp3, this, spec.name(), link, ports.get(link.port()), reassembler))
                .toArray(SignallingLink[]::new);
    }

    public boolean isAvailable() {
        return available;
    }

    /** Returns whether a link's buffer is so full that no new call should add to it. */
    public boolean isCongested() {
        for (SignallingLink link : links) {
            if (link.isCongested()) {
                return true;
            }
        }
        return false;
    }

    @Nullable
    SignallingLink linkFor(int sls) {
        return bySls[sls];
    }

    /** Gives each SLS its own link or, failing that, the next one that is available. */
    void onLinkAvailability(long nowNs) {
        for (int sls = 0; sls < SLS_VALUES; sls++) {
            bySls[sls] = null;
            for (int i = 0; i < links.length && bySls[sls] == null; i++) {
                SignallingLink link = links[(sls + i) % links.length];
                bySls[sls] = link.isAvailable() ? link : null;
            }
        }
        if (available != (bySls[0] != null)) {
            available = !available;
            State state = available ? State.AVAILABLE : State.UNAVAILABLE;
            mtp3.context.log.stateChange(subject, state, available ? Reason.LINK_AVAILABLE : Reason.NO_LINK, 0, nowNs);
            mtp3.onAvailability(this, nowNs);
        }
    }
}
