package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.BLA;
import static org.bisup.codec.bisup.MessageType.BLO;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.RAM;
import static org.bisup.codec.bisup.MessageType.RSM;
import static org.bisup.codec.bisup.MessageType.UBA;
import static org.bisup.codec.bisup.MessageType.UBL;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_CATEGORY;
import static org.bisup.codec.bisup.Parameter.RESOURCE_IDENTIFIER;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import org.bisup.stack.internal.maintenance.PathControl;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.TransitCall;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockingTest {
    private final Bench bench = new Bench("").inService();
    private final ScriptedPeer left = bench.left;
    private final ScriptedPeer right = bench.right;

    private void peerBlocks(ScriptedPeer peer, int vpci) {
        peer.sends(of(BLO).from(70).resource("83 %04x".formatted(vpci)));
        peer.expects(BLA).isFor(70);
    }

    @Test
    void aBlockStopsNewCallsOnlyAndWithACauseThatASoftPvcRetries() {
        TransitCall held = new TransitCall(bench, iam(1, "200").channel(2, 32)).answered();
        peerBlocks(left, 2);

        left.sends(iam(2, "200").channel(2, 33));

        left.expects(IAR).hasCause(41);
        held.cleared();
        bench.assertIdle();
    }

    @Test
    void callsTakeAnotherRouteButATestCallPasses() {
        peerBlocks(right, 1);
        peerBlocks(right, 2);

        left.sends(iam(1, "200"));
        bench.spare.expects(IAM);
        left.sends(iam(2, "200").with(CALLING_PARTY_CATEGORY, "0d"));
        right.expects(IAM).hasChannel(1, 32);
        left.sends(iam(3, "200"));
        bench.spare.expects(IAM);
    }

    @Test
    void eachEndLiftsOnlyItsOwnBlock() {
        PathControl path = bench.path("right/1");
        path.block(bench.nowNs());
        right.sends(of(BLA).to(
                        right.expects(BLO).has(RESOURCE_IDENTIFIER, "83 0001").id()));
        peerBlocks(right, 1);

        path.unblock(bench.nowNs());
        right.sends(of(UBA).to(
                        right.expects(UBL).has(RESOURCE_IDENTIFIER, "83 0001").id()));
        bench.settle();
        assertThat(path.awaitsBlockingAcknowledgement()).isFalse();
        assertThat(path.path().isUsable()).isFalse();

        right.sends(of(UBL).from(71).resource("83 0001"));
        right.expects(UBA).isFor(71);
        TransitCall.offered(bench, 1).iam.hasChannel(1, 32);
    }

    @Test
    void anUnansweredBlockIsRepeatedWithAnAlarmAndALateAnswerDoesNotEndTheUnblock() {
        PathControl path = bench.path("right/1");
        path.block(bench.nowNs());
        int blocking = right.expects(BLO).id();
        bench.waitsSeconds(15.1);
        right.expects(BLO);
        assertThat(bench.events).endsWith("ALARM blocking right/1 raised no-acknowledgement");

        path.unblock(bench.nowNs());
        assertThat(right.expects(UBL).id()).isNotEqualTo(blocking);
        right.sends(of(BLA).to(blocking));
        bench.waitsSeconds(15.1);
        right.sends(of(UBA).to(right.expects(UBL).id()));

        bench.assertIdle();
        assertThat(bench.events).endsWith("ALARM blocking right/1 cleared no-acknowledgement");
    }

    @Test
    void aResetFromEitherEndLiftsThePeersBlockAndOursIsSentAgain() {
        PathControl path = bench.path("right/1");
        path.block(bench.nowNs());
        right.sends(of(BLA).to(right.expects(BLO).id()));

        peerBlocks(right, 1);
        right.sends(of(RSM).from(77).resource("83 0001"));
        right.sends(of(BLA).to(right.expects(BLO).id()));
        right.expects(RAM);
        assertThat(path.path().isRemotelyBlocked()).isFalse();

        peerBlocks(right, 1);
        path.reset(bench.nowNs());
        right.acknowledgesResets();
        right.expects(BLO);
        assertThat(path.path().isRemotelyBlocked()).isFalse();
    }

    @ParameterizedTest
    @ValueSource(strings = {"83 0063", "82 0001 0020", "80 00010000", "85 0001"})
    void onlyAKnownPathCanBeBlocked(String resource) {
        left.sends(of(BLO).from(70).resource(resource));
        bench.assertIdle();
        assertThat(bench.path("left/1").path().isUsable()).isTrue();
    }

    @Test
    void aSoftPvcWaitsWhileItsAccessIsBlocked() {
        Bench own = new Bench("""
                [[soft-pvc]]
                name = "pvc"
                from = { number = "500", vpci = 20, vci = 33 }
                to = { number = "100" }
                peak-cell-rate = 1000
                """);
        own.path("500/20").block(own.nowNs());
        own.inService().waitsSeconds(5);
        own.left.expectsNothing();

        own.path("500/20").unblock(own.nowNs());
        own.waitsSeconds(0.1);

        own.left.expects(IAM);
    }
}
