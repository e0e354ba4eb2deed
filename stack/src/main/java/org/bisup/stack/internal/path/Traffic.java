package org.bisup.stack.internal.path;

/** What a call asks of each path. Rates are in cells per second, and forward is away from the calling side. */
public final class Traffic {
    public boolean wholePath;
    public int forwardCellRate;
    public int backwardCellRate;

    public Traffic set(boolean wholePath, int forwardCellRate, int backwardCellRate) {
        this.wholePath = wholePath;
        this.forwardCellRate = forwardCellRate;
        this.backwardCellRate = backwardCellRate;
        return this;
    }
}
