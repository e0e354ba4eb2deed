package org.bisup.stack.internal.view;

import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.softpvc.SoftPvc;

/** The calling end of a soft PVC. */
@SuppressWarnings("NullAway.Init") // read sets the fields
public final class SoftPvcRow extends Row {
    public SoftPvcSpec spec;
    public SoftPvc.State state;
    public int retryFailures;
    public int lastReleaseCause;
    public int farVpci;
    public int farVci;

    private final SoftPvc pvc;

    SoftPvcRow(SoftPvc pvc) {
        this.pvc = pvc;
    }

    @Override
    void read(long nowNs) {
        spec = pvc.spec();
        state = pvc.state();
        retryFailures = pvc.retryFailures();
        lastReleaseCause = pvc.lastReleaseCause();
        farVpci = pvc.farVpci();
        farVci = pvc.farVci();
    }
}
