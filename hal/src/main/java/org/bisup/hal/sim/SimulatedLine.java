package org.bisup.hal.sim;

import java.util.SplittableRandom;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.bisup.hal.CellPort;

/**
 * Two cell ports joined by a pair of fibres. It starts perfect: no loss, no delay and no limit on rate.
 *
 * <p>Each end may be used from its own thread, with the same clock. Faults may be set from any thread, here for both
 * directions or on one {@link Fibre}. The same seed and the same calls give the same cells.
 */
public final class SimulatedLine {
    private static final int DEFAULT_CAPACITY = 8192;

    private final Fibre aToB;
    private final Fibre bToA;
    private final CellPort a;
    private final CellPort b;

    /** Makes a line that holds 8,192 cells in each direction. */
    public SimulatedLine(long seed) {
        this(seed, DEFAULT_CAPACITY);
    }

    /** Makes a line that holds {@code capacity} cells in each direction, a power of two, and then pushes back. */
    public SimulatedLine(long seed, int capacity) {
        SplittableRandom random = new SplittableRandom(seed);
        aToB = new Fibre(random.split(), capacity);
        bToA = new Fibre(random.split(), capacity);
        a = new End(aToB, bToA);
        b = new End(bToA, aToB);
    }

    public CellPort a() {
        return a;
    }

    public CellPort b() {
        return b;
    }

    public Fibre aToB() {
        return aToB;
    }

    public Fibre bToA() {
        return bToA;
    }

    /** Applies {@link Fibre#lossRatio} to both directions. */
    public SimulatedLine lossRatio(double ratio) {
        aToB.lossRatio(ratio);
        bToA.lossRatio(ratio);
        return this;
    }

    /** Applies {@link Fibre#bitErrorRatio} to both directions. */
    public SimulatedLine bitErrorRatio(double ratio) {
        aToB.bitErrorRatio(ratio);
        bToA.bitErrorRatio(ratio);
        return this;
    }

    /** Applies {@link Fibre#delayNs} to both directions. */
    public SimulatedLine delayNs(long delayNs) {
        aToB.delayNs(delayNs);
        bToA.delayNs(delayNs);
        return this;
    }

    /** Applies {@link Fibre#cellRate} to both directions. */
    public SimulatedLine cellRate(int cellsPerSecond) {
        aToB.cellRate(cellsPerSecond);
        bToA.cellRate(cellsPerSecond);
        return this;
    }

    /** Applies {@link Fibre#cut} to both directions. */
    public void cut() {
        aToB.cut();
        bToA.cut();
    }

    public void restore() {
        aToB.restore();
        bToA.restore();
    }

    private static final class End implements CellPort {
        private final Fibre outbound;
        private final Fibre inbound;
        private Carrier carrier = Carrier.PRESENT;

        End(Fibre outbound, Fibre inbound) {
            this.outbound = outbound;
            this.inbound = inbound;
        }

        @Override
        public int poll(MutableDirectBuffer cells, int offset, int maxCells, long nowNs) {
            carrier = inbound.isCut() ? Carrier.LOST : Carrier.PRESENT;
            return inbound.receive(cells, offset, maxCells, nowNs);
        }

        @Override
        public int offer(DirectBuffer cells, int offset, int count, long nowNs) {
            return outbound.send(cells, offset, count, nowNs);
        }

        @Override
        public Carrier carrier() {
            return carrier;
        }
    }
}
