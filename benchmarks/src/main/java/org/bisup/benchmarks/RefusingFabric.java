package org.bisup.benchmarks;

import org.bisup.hal.SwitchFabric;

/** A fabric that refuses one connection or removal in every so many. */
final class RefusingFabric implements SwitchFabric {
    private final SwitchFabric fabric;
    private final int interval;
    private long changes;

    RefusingFabric(SwitchFabric fabric, int interval) {
        this.fabric = fabric;
        this.interval = interval;
    }

    @Override
    public Result connect(long root, long leaf, int forwardCellRate, int backwardCellRate) {
        return refuses() ? Result.FAILED : fabric.connect(root, leaf, forwardCellRate, backwardCellRate);
    }

    @Override
    public Result disconnect(long root, long leaf) {
        return refuses() ? Result.FAILED : fabric.disconnect(root, leaf);
    }

    @Override
    public Result modify(long root, int forwardCellRate, int backwardCellRate) {
        return fabric.modify(root, forwardCellRate, backwardCellRate);
    }

    @Override
    public Result addLeaf(long root, long leaf) {
        return fabric.addLeaf(root, leaf);
    }

    @Override
    public Result list(Visitor visitor) {
        return fabric.list(visitor);
    }

    private boolean refuses() {
        return ++changes % interval == 0;
    }
}
