package org.bisup.stack.internal.view;

import org.bisup.config.internal.PathSpec;
import org.bisup.stack.internal.maintenance.CheckResult;
import org.bisup.stack.internal.maintenance.PathControl;
import org.bisup.stack.internal.maintenance.PathState;
import org.bisup.stack.internal.path.VirtualPath;

/** A virtual path. Rates are in cells per second. */
@SuppressWarnings("NullAway.Init") // read sets the fields
public final class PathRow extends Row {
    public final String name;
    public final PathSpec spec;
    public PathState state;
    public boolean usable;
    public boolean locallyBlocked;
    public boolean remotelyBlocked;
    public int channels;
    public int sendRate;
    public int receiveRate;
    public CheckResult lastCheck;

    private final PathControl control;

    PathRow(PathControl control) {
        this.control = control;
        name = control.path().name;
        spec = control.path().spec;
    }

    @Override
    void read(long nowNs) {
        VirtualPath path = control.path();
        state = control.state();
        usable = path.isUsable();
        locallyBlocked = path.isLocallyBlocked();
        remotelyBlocked = path.isRemotelyBlocked();
        channels = path.channelsInUse();
        sendRate = path.sendRate();
        receiveRate = path.receiveRate();
        lastCheck = control.lastCheck();
    }
}
