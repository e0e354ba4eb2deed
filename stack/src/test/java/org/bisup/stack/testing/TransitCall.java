package org.bisup.stack.testing;

import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;

/** A call from the bench's left peer to its right one, and the four signalling identifiers that it uses. */
public final class TransitCall {
    public final int leftId;
    public final int rightId;

    /** The node's identifiers toward the left and toward the right. */
    public final int inId;

    public final int outId;

    /** The IAM that reached the right peer. */
    public final Wire iam;

    private final Bench bench;

    /** Takes a call as far as the IAM on the right. */
    public TransitCall(Bench bench, Wire offered) {
        this.bench = bench;
        leftId = offered.id();
        rightId = leftId + 1000;
        bench.left.sends(offered);
        inId = bench.left.expects(IAA).isFor(leftId).id();
        iam = bench.right.expects(IAM);
        outId = iam.id();
    }

    public static TransitCall offered(Bench bench, int id) {
        return new TransitCall(bench, Wire.iam(id, "200"));
    }

    public TransitCall acknowledged() {
        bench.right.sends(Wire.of(IAA).to(outId).from(rightId));
        bench.settle();
        return this;
    }

    public TransitCall answered() {
        acknowledged();
        bench.right.sends(Wire.of(ANM).to(outId));
        bench.left.expects(ANM).isFor(leftId);
        return this;
    }

    /** Releases from the left, and checks every step. */
    public void cleared() {
        bench.left.sends(Wire.of(REL).to(inId).cause(16, 0));
        bench.left.expects(RLC).isFor(leftId);
        rightIsReleased(16);
    }

    public Wire leftIsReleased(int cause) {
        Wire release = bench.left.expects(REL).isFor(leftId).hasCause(cause);
        bench.left.sends(Wire.of(RLC).to(inId));
        return release;
    }

    public Wire rightIsReleased(int cause) {
        Wire release = bench.right.expects(REL).isFor(rightId).hasCause(cause);
        bench.right.sends(Wire.of(RLC).to(outId));
        return release;
    }
}
