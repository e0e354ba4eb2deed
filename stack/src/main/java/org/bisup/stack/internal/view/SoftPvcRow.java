package org.bisup.stack.internal.view;

import java.util.Arrays;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.stack.internal.softpvc.SoftPvc;

/** The calling end of a soft PVC. */
@SuppressWarnings("NullAway.Init") // read sets the fields
public final class SoftPvcRow extends Row {
    public SoftPvcSpec spec;
    public SoftPvc.State state;
    public int retryFailures;
    public int lastReleaseCause;
    public int lastReleaseLocation;

    /** What is left of T44b, or 0 if it is not running. */
    public long nextTryInNs;

    public boolean everEstablished;
    public int farVpci;
    public int farVci;

    private final SoftPvc pvc;
    private final byte[] diagnostic = new byte[SoftPvc.MAX_DIAGNOSTIC];
    private int diagnosticLength;

    SoftPvcRow(SoftPvc pvc) {
        this.pvc = pvc;
    }

    /** Returns the diagnostic of the last release, which may be empty. */
    public byte[] lastReleaseDiagnostic() {
        return Arrays.copyOf(diagnostic, diagnosticLength);
    }

    @Override
    void read(long nowNs) {
        spec = pvc.spec();
        state = pvc.state();
        retryFailures = pvc.retryFailures();
        lastReleaseCause = pvc.lastReleaseCause();
        lastReleaseLocation = pvc.lastReleaseLocation();
        diagnosticLength = pvc.lastReleaseDiagnostic(diagnostic);
        nextTryInNs = pvc.nextTryInNs(nowNs);
        everEstablished = pvc.everEstablished();
        farVpci = pvc.farVpci();
        farVci = pvc.farVci();
    }
}
