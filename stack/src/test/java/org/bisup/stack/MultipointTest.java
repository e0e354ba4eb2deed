package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.MOD;
import static org.bisup.codec.bisup.MessageType.MOR;
import static org.bisup.codec.bisup.MessageType.RAM;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.MessageType.RSM;
import static org.bisup.codec.bisup.Parameter.BROADBAND_BEARER_CAPABILITY;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CONNECTION_ELEMENT_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.DESTINATION_CONNECTION_LINK_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.LEAF_PARTY_TYPE;
import static org.bisup.codec.bisup.Parameter.ORIGINATION_CONNECTION_LINK_IDENTIFIER;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MultipointTest {
    private static final String RIGHT_LINK = "00000063";

    private final Bench bench = new Bench("[limits]\nconnections = 3").inService();
    private final ScriptedPeer left = bench.left;
    private final ScriptedPeer right = bench.right;

    /** The node's identifier toward the left, by the left's own. */
    private final Map<Integer, Integer> inIds = new HashMap<>();

    private final Map<Integer, Integer> outIds = new HashMap<>();
    private String link;

    @ParameterizedTest
    @ValueSource(strings = {"123", "132", "213", "231", "312", "321"})
    void leavesShareEachHopAndDropInAnyOrder(String order) {
        firstLeafIsAnswered();
        add(2, "201");
        Wire later = right.expects(IAM).has(DESTINATION_CONNECTION_LINK_IDENTIFIER, RIGHT_LINK);
        answer(right, later.has(LEAF_PARTY_TYPE, "01").lacks(CONNECTION_ELEMENT_IDENTIFIER), 2);
        add(3, "290");
        answer(bench.spare, bench.spare.expects(IAM).has(LEAF_PARTY_TYPE, "00"), 3);
        assertThat(bench.usage().cellRate()).isEqualTo(3000);

        Set<Integer> leaves = new HashSet<>(Set.of(1, 2, 3));
        for (char digit : order.toCharArray()) {
            assertThat(bench.fabric.crossConnects())
                    .containsExactlyInAnyOrderElementsOf(leaves.stream()
                            .map(leaf -> leaf == 3 ? "1/1/32 3/1/32 1000 0" : "1/1/32 2/1/32 1000 0")
                            .distinct()
                            .toList());
            leaves.remove(digit - '0');
            drop(digit - '0', digit == '3' ? bench.spare : right);
        }
        bench.assertIdle();
    }

    @Test
    void aLeafWaitsForTheFirstAcknowledgement() {
        Wire first = firstLeaf();
        add(2, "201");
        bench.waitsSeconds(1);
        right.expectsNothing();

        answer(right, first, 1);
        bench.waitsSeconds(0.01);
        right.expects(IAM).has(DESTINATION_CONNECTION_LINK_IDENTIFIER, RIGHT_LINK);
    }

    @Test
    void aWaitingLeafBecomesTheFirstIfThatIsRejected() {
        Wire first = firstLeaf();
        add(2, "201");
        right.sends(of(IAR).to(first.id()).cause(37, 3));
        bench.spare.expects(IAM);
        bench.waitsSeconds(0.01);
        answer(right, right.expects(IAM).has(LEAF_PARTY_TYPE, "00").hasChannel(1, 33), 2);
    }

    @Test
    void aWaitingLeafBecomesTheFirstIfThatIsReleased() {
        Wire first = firstLeaf();
        add(2, "201");
        release(1);
        bench.waitsSeconds(0.01);
        answer(right, right.expects(IAM).has(LEAF_PARTY_TYPE, "00"), 2);
        acknowledge(right, first, 1);
        right.expects(REL).isFor(101);
        right.sends(of(RLC).to(first.id()));

        drop(2, right);
        bench.assertIdle();
    }

    @Test
    void aResetOfTheSharedChannelSendsAnUnansweredLeafOnANewLink() {
        firstLeafIsAnswered();
        add(2, "201");
        acknowledge(right, right.expects(IAM), 2);

        right.sends(of(RSM).from(77).resource("82 0001 0020"));

        Wire again = right.expects(IAM).has(LEAF_PARTY_TYPE, "00").hasChannel(1, 33);
        right.expects(RAM);
        isReleased(1, 41);
        answer(right, again, 2);
        add(3, "202");
        answer(right, right.expects(IAM).has(LEAF_PARTY_TYPE, "01"), 3);
        drop(2, right);
        drop(3, right);
        bench.assertIdle();
    }

    @Test
    void aFailedPathTakesOnlyItsOwnBranch() {
        firstLeafIsAnswered();
        add(2, "290");
        answer(bench.spare, bench.spare.expects(IAM), 2);

        bench.line("right").cut();
        bench.waitsSeconds(3);

        isReleased(1, 41);
        assertThat(bench.fabric.crossConnects()).containsExactly("1/1/32 3/1/32 1000 0");
    }

    @Test
    void aFabricThatRefusesCostsOnlyThatLeaf() {
        firstLeafIsAnswered();
        add(2, "290");
        bench.fabric.failing = true;
        Wire refused = bench.spare.expects(IAM);
        acknowledge(bench.spare, refused, 2);
        isReleased(2, 47);
        bench.spare.expects(REL).hasCause(47);
        bench.spare.sends(of(RLC).to(refused.id()));

        drop(1, right);
        assertThat(bench.usage().channels())
                .as("held while the fabric joins them")
                .isEqualTo(2);
        bench.fabric.failing = false;
        bench.waitsSeconds(0.2);
        bench.assertIdle();
    }

    @Test
    void aWrongLinkOrRateIsRefused() {
        firstLeafIsAnswered();
        left.sends(leaf(2, "201").with(DESTINATION_CONNECTION_LINK_IDENTIFIER, "7fffffff"));
        left.expects(IAR).hasCause(36);
        bench.spare.sends(leaf(2, "201").with(DESTINATION_CONNECTION_LINK_IDENTIFIER, link));
        bench.spare.expects(IAR).hasCause(36);
        left.sends(leaf(2, "201").rates(999, 0).with(DESTINATION_CONNECTION_LINK_IDENTIFIER, link));
        left.expects(IAR).hasCause(73);
        left.sends(leaf(2, "201"));
        left.expects(IAR).hasCause(96);
        left.sends(of(MOD).to(inIds.get(1)).rates(1, 0));
        left.expects(MOR).hasCause(63);

        drop(1, right);
        bench.assertIdle();
    }

    @Test
    void theFabricHasRoomForEveryLeafOnceTheFirstHasGone() {
        firstLeafIsAnswered();
        addAtAccess(2);
        drop(1, right);
        addAtAccess(3);
        addAtAccess(4);
        assertThat(bench.fabric.crossConnects()).hasSize(3);
    }

    private static Wire leaf(int id, String number) {
        return iam(id, number)
                .rates(1000, 0)
                .with(BROADBAND_BEARER_CAPABILITY, "80 90 81")
                .with(CALLING_PARTY_NUMBER, Wire.number("100", 0x13))
                .with(CALLED_SOFT_PVC_ENDPOINT, "80 00");
    }

    private Wire firstLeaf() {
        left.sends(leaf(1, "200")
                .with(ORIGINATION_CONNECTION_LINK_IDENTIFIER, "00000007")
                .with(LEAF_PARTY_TYPE, "00"));
        Wire iaa = left.expects(IAA).hasChannel(1, 32);
        inIds.put(1, iaa.id());
        link = iaa.content(ORIGINATION_CONNECTION_LINK_IDENTIFIER);
        return right.expects(IAM).has(LEAF_PARTY_TYPE, "00").hasChannel(1, 32);
    }

    private void firstLeafIsAnswered() {
        answer(right, firstLeaf(), 1);
    }

    private void add(int id, String number) {
        left.sends(leaf(id, number)
                .with(DESTINATION_CONNECTION_LINK_IDENTIFIER, link)
                .with(LEAF_PARTY_TYPE, "01"));
        inIds.put(id, left.expects(IAA).lacks(CONNECTION_ELEMENT_IDENTIFIER).id());
    }

    private void addAtAccess(int id) {
        add(id, "500");
        left.expects(ANM).isFor(id);
    }

    private void acknowledge(ScriptedPeer peer, Wire iam, int id) {
        outIds.put(id, iam.id());
        peer.sends(of(IAA).to(iam.id()).from(100 + id).with(ORIGINATION_CONNECTION_LINK_IDENTIFIER, RIGHT_LINK));
    }

    private void answer(ScriptedPeer peer, Wire iam, int id) {
        acknowledge(peer, iam, id);
        peer.sends(of(ANM).to(iam.id()));
        left.expects(ANM).isFor(id);
    }

    private void release(int id) {
        left.sends(of(REL).to(inIds.get(id)).cause(16, 0));
        left.expects(RLC).isFor(id);
    }

    private void drop(int id, ScriptedPeer peer) {
        release(id);
        peer.expects(REL).isFor(100 + id);
        peer.sends(of(RLC).to(outIds.get(id)));
    }

    private void isReleased(int id, int cause) {
        left.expects(REL).isFor(id).hasCause(cause);
        left.sends(of(RLC).to(inIds.get(id)));
    }
}
