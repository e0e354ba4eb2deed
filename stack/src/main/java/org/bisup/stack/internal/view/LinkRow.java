package org.bisup.stack.internal.view;

import org.bisup.stack.internal.mtp3.SignallingLink;

/** A signalling link. */
@SuppressWarnings("NullAway.Init") // read sets the fields
public final class LinkRow extends Row {
    public final String name;
    public SignallingLink.State state;
    public SignallingLink.Administration administration;
    public boolean available;
    public boolean congested;

    private final SignallingLink link;

    LinkRow(SignallingLink link) {
        this.link = link;
        name = link.name;
    }

    @Override
    void read(long nowNs) {
        state = link.state();
        administration = link.administration();
        available = link.isAvailable();
        congested = link.isCongested();
    }
}
