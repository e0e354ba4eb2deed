package org.bisup.stack.internal.path;

/** What a call asks of each path. Rates are in cells per second, and forward is away from the calling side. */
public final class Traffic {
    /** How much bandwidth one direction books. */
    public enum Basis {
        PEAK,
        /** Halfway from the sustainable rate to the peak, since bursts cannot wait in a queue. */
        REAL_TIME,
        SUSTAINABLE,
        /** The minimum cell rate of ABR. */
        MINIMUM;

        int book(int peak, int mean) {
            if (this == PEAK) {
                return peak;
            }
            return this == REAL_TIME ? (peak + mean + 1) / 2 : mean;
        }
    }

    public boolean wholePath;
    public boolean multipoint;

    /** A test call may use a blocked path. */
    public boolean testCall;

    /** Whether this node has lowered the rates, and so must report them. */
    public boolean negotiated;

    public Basis forwardBasis = Basis.PEAK;
    public Basis backwardBasis = Basis.PEAK;
    public int forwardPeak;
    public int backwardPeak;

    /** The sustainable or minimum rate, whichever the basis needs. */
    public int forwardMean;

    public int backwardMean;

    /** Makes this a point-to-point call that books its peak rates. */
    public Traffic set(boolean wholePath, int forwardPeak, int backwardPeak) {
        this.wholePath = wholePath;
        this.forwardPeak = forwardPeak;
        this.backwardPeak = backwardPeak;
        multipoint = false;
        testCall = false;
        negotiated = false;
        forwardBasis = Basis.PEAK;
        backwardBasis = Basis.PEAK;
        forwardMean = 0;
        backwardMean = 0;
        return this;
    }

    public Traffic copy(Traffic other) {
        wholePath = other.wholePath;
        forwardPeak = other.forwardPeak;
        backwardPeak = other.backwardPeak;
        multipoint = other.multipoint;
        testCall = other.testCall;
        negotiated = other.negotiated;
        forwardBasis = other.forwardBasis;
        backwardBasis = other.backwardBasis;
        forwardMean = other.forwardMean;
        backwardMean = other.backwardMean;
        return this;
    }

    /** Returns the bandwidth to book. */
    public int forwardCellRate() {
        return forwardBasis.book(forwardPeak, forwardMean);
    }

    public int backwardCellRate() {
        return backwardBasis.book(backwardPeak, backwardMean);
    }

    public boolean fitsIn(int forward, int backward) {
        return forwardCellRate() <= forward && backwardCellRate() <= backward;
    }
}
