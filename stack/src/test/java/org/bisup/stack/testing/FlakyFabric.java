package org.bisup.stack.testing;

import java.util.ArrayList;
import java.util.List;
import org.bisup.codec.internal.layout.Visitor;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.Termination;

/** A fabric that fails when a test says so. */
public final class FlakyFabric implements SwitchFabric {
    public boolean failing;

    private SwitchFabric fabric;

    public SwitchFabric over(SwitchFabric real) {
        fabric = real;
        return this;
    }

    /** Returns each cross-connect as "port/vpi/vci port/vpi/vci forward backward". */
    public List<String> crossConnects() {
        List<String> all = new ArrayList<>();
        fabric.list((root, leaf, forward, backward) ->
                all.add(end(root) + " " + end(leaf) + " " + forward + " " + backward));
        return all;
    }

    private static String end(long end) {
        return Termination.port(end) + "/" + Termination.vpi(end)
                + (Termination.isPath(end) ? "" : "/" + Termination.vci(end));
    }

    @Override
    public Result connect(long root, long leaf, int forwardCellRate, int backwardCellRate) {
        return failing ? Result.FAILED : fabric.connect(root, leaf, forwardCellRate, backwardCellRate);
    }

    @Override
    public Result modify(long root, int forwardCellRate, int backwardCellRate) {
        return failing ? Result.FAILED : fabric.modify(root, forwardCellRate, backwardCellRate);
    }

    @Override
    public Result addLeaf(long root, long leaf) {
        return failing ? Result.FAILED : fabric.addLeaf(root, leaf);
    }

    @Override
    public Result disconnect(long root, long leaf) {
        return failing ? Result.FAILED : fabric.disconnect(root, leaf);
    }

    @Override
    public Result list(Visitor visitor) {
        return failing ? Result.FAILED : fabric.list(visitor);
    }
}
