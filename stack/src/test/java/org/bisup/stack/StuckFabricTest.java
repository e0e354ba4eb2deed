package org.bisup.stack;

import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.BLA;
import static org.bisup.codec.bisup.MessageType.BLO;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CONNECTION_ELEMENT_IDENTIFIER;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;

/** A peer connects a channel as soon as it is named, so none may be named while an old cross-connect could be on it. */
class StuckFabricTest {
    private final Bench bench = new Bench("");

    @Test
    void thePeerIsNotLeftToChooseWhileItCouldChooseAStuckChannel() {
        bench.inService();
        // Ours toward spare is blocked, so spare must assign.
        bench.path("spare/1").block(bench.nowNs());
        bench.spare.sends(of(BLA).to(bench.spare.expects(BLO).id()));
        bench.left.sends(iam(1, "290"));
        int in = bench.left.expects(IAA).id();
        int out = bench.spare.expects(IAM).lacks(CONNECTION_ELEMENT_IDENTIFIER).id();
        bench.spare.sends(of(IAA).to(out).from(7).channel(2, 32));
        bench.settle();
        bench.fabric.failing = true;
        bench.spare.sends(of(REL).to(out).cause(16, 0));
        bench.spare.expects(RLC);
        bench.left.expects(REL);
        bench.left.sends(of(RLC).to(in));

        bench.left.sends(iam(2, "290"));
        bench.left.expects(IAA);
        bench.left.expects(REL).hasCause(41);
        bench.spare.expectsNothing();

        bench.fabric.failing = false;
        bench.waitsSeconds(0.2);
        bench.left.sends(iam(3, "290"));
        bench.spare.expects(IAM).lacks(CONNECTION_ELEMENT_IDENTIFIER);
    }

    @Test
    void noIamIsAcknowledgedUntilTheLastRunsCrossConnectsHaveGone() {
        bench.fabric.failing = true;
        bench.inService();

        bench.left.sends(iam(1, "200").channel(2, 32));
        bench.left.expects(IAR).hasCause(47);
        bench.right.expectsNothing();
    }

    @Test
    void noIamIsSentUntilTheLastRunsCrossConnectsHaveGone() {
        Bench calling = new Bench("""
        [[soft-pvc]]
        name = "pvc"
        from = { number = "500", vpci = 20, vci = 32 }
        to = { number = "100" }
        peak-cell-rate = 100
        retry-interval = "1s"
        """);
        calling.fabric.failing = true;
        calling.inService();
        calling.left.expectsNothing();

        calling.fabric.failing = false;
        calling.waitsSeconds(1.1);
        calling.left.expects(IAM);
    }

    @Test
    void aSoftPvcWhoseEndpointIsStuckGetsACauseThatItRetries() {
        bench.inService();
        bench.left.sends(softPvc(1));
        int id = bench.left.expects(IAA).id();
        bench.left.expects(ANM);
        bench.fabric.failing = true;
        bench.left.sends(of(REL).to(id).cause(41, 0));
        bench.left.expects(RLC);

        bench.left.sends(softPvc(2));
        bench.left.expects(IAA);
        bench.left.expects(REL).hasCause(41);
    }

    private static Wire softPvc(int id) {
        return iam(id, "500")
                .with(CALLING_PARTY_NUMBER, Wire.number("100", 0x13))
                .with(CALLED_SOFT_PVC_ENDPOINT, "80 02 01 0014 02 0023");
    }
}
