package org.bisup.stack.internal.view;

import org.bisup.stack.internal.call.Call;
import org.bisup.stack.internal.call.Party;
import org.bisup.stack.internal.path.Channel;
import org.jspecify.annotations.Nullable;

/** A call, with its channel on each side. A side that has no channel yet has a null path. */
public final class ConnectionRow {
    public Call.Phase phase = Call.Phase.COLLECTING_DIGITS;
    public boolean softPvc;
    public boolean multipoint;
    public @Nullable String callingPath;
    public int callingVci;
    public @Nullable String calledPath;
    public int calledVci;
    public int forwardCellRate;
    public int backwardCellRate;

    void read(Call call) {
        Party calledParty = call.called();
        Channel calling = call.calling().channel();
        Channel called = calledParty == null ? null : calledParty.channel();
        phase = call.phase();
        softPvc = call.isSoftPvc();
        multipoint = call.traffic.multipoint;
        callingPath = calling == null ? null : calling.path().name;
        callingVci = calling == null ? 0 : calling.vci();
        calledPath = called == null ? null : called.path().name;
        calledVci = called == null ? 0 : called.vci();
        forwardCellRate = call.traffic.forwardCellRate();
        backwardCellRate = call.traffic.backwardCellRate();
    }
}
