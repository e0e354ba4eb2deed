package org.bisup.sar.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.ArrayList;
import java.util.List;
import org.agrona.DirectBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** One link against a scripted peer. */
class AlignmentTest implements SaalUser {
    private static final String NORMAL_BGAK = "00000004 00000000 02000100";

    private final SaalSettings settings = new SaalSettings();
    private final ScriptedPeer peer = new ScriptedPeer();
    private final Counts counts = new Counts();
    private final List<String> told = new ArrayList<>();
    private final Saal link;

    AlignmentTest() {
        settings.n1 = 3;
        settings.maxNrp = 1;
        settings.linkCellRate = 1000;
        link = new Saal(settings, peer.segmenter, this, counts);
        peer.faces(link, link::poll);
    }

    @Test
    void normalAlignmentProvesAtHalfTheLinkRate() {
        link.start(false, peer.nowNs);
        peer.expects("00000004 00000001 01001000");
        peer.sends(NORMAL_BGAK);
        peer.expects("00000004 08000000");
        peer.waits(3);
        peer.expects("00000004 08000001");
        peer.waits(1);
        peer.expects("00000004 08000002", "00000003 08000003");
        assertThat(link.state()).isEqualTo(LinkState.ALIGNED_READY);
        assertThat(send("0102030405")).isFalse();

        peer.sends("00000004 08000000", "00000003 08000001", "01020304 05000000 c8000002");
        assertThat(told).containsExactly("in service", "01020304 05");
    }

    @Test
    void aPeerThatIsReadyFirstWaitsForOurProving() {
        link.start(false, peer.nowNs);
        peer.sends(NORMAL_BGAK, "00000003 08000000");
        assertThat(link.state()).isEqualTo(LinkState.PROVING);

        peer.waits(4);
        assertThat(told).containsExactly("in service");
    }

    @ParameterizedTest
    @CsvSource({"true, 00000005, 00000004", "false, 00000004, 00000005"})
    void anEmergencyAtEitherEndSkipsProving(boolean emergency, String ours, String theirs) {
        link.start(emergency, peer.nowNs);
        peer.sends(theirs + " 00000001 01000100");

        peer.expects(ours + " 00000001 01001000", ours + " 00000000 02001000", "00000003 08000000");
    }

    @Test
    void aLinkThatIsNotStartedRefusesAndSaysWhy() {
        peer.sends("00000004 00000001 01000100");
        peer.expects("00000001 00000000 07000000");

        link.stopForProcessorOutage(peer.nowNs);
        peer.sends("00000004 00000002 01000100");
        peer.expects("00000002 00000000 07000000");
        assertThat(told).isEmpty();
    }

    @Test
    void aRefusalIsTriedAgainAfterT1UntilT2() {
        link.start(false, peer.nowNs);
        peer.takes();
        peer.sends("00000001 00000000 07000000");
        peer.waits(4999);
        peer.expects();
        peer.waits(1);
        peer.expects("00000004 00000002 01001000");

        peer.waits(24_999);
        assertThat(told).isEmpty();
        peer.waits(1);
        assertThat(told).containsExactly("ALIGNMENT_FAILED");
        assertThat(peer.takes()).endsWith("00000007 00000000 03000000");
    }

    @Test
    void aConnectionWithNoProvingStatusIsAProtocolError() {
        link.start(false, peer.nowNs);
        peer.sends("00000000 02000100");

        assertThat(peer.takes()).endsWith("00000009 00000000 03000000");
        assertThat(link.state()).isEqualTo(LinkState.ALIGNMENT);
    }

    @Test
    void provingFailsOnTooManyRetransmissions() {
        settings.n1 = 100;
        link.start(false, peer.nowNs);
        peer.sends(NORMAL_BGAK);
        peer.waits(10);
        peer.sends("00000000 00000002 00000100 0c000000");
        peer.waits(1);

        assertThat(peer.takes()).endsWith("0000000a 00000000 03000000");
        assertThat(link.state()).isEqualTo(LinkState.ALIGNMENT);
    }

    @Test
    void lossesReportedAfterTheLastProvingPduStillFailProving() {
        link.start(false, peer.nowNs);
        peer.sends(NORMAL_BGAK);
        peer.waits(10);
        assertThat(link.state()).isEqualTo(LinkState.ALIGNED_READY);
        peer.sends("00000000 00000002 00000100 0c000000", "00000003 08000000");

        assertThat(peer.takes()).endsWith("0000000a 00000000 03000000");
        assertThat(told).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "00000001 00000000 03000000, PEER_STOPPED",
        "00000002 00000000 03000000, PEER_PROCESSOR_OUTAGE",
        "00000000 13000000,          PEER_ABORTED",
        "00000004 00000001 01000100, PEER_RESTARTED",
        "00000000 04000000,          PROTOCOL_ERROR",
        "00000002 05000100,          PROTOCOL_ERROR"
    })
    void theUserLearnsWhyTheLinkFailed(String pdu, String reason) {
        enterService();
        peer.sends(pdu);

        assertThat(told).containsExactly(reason);
        assertThat(link.state()).isEqualTo(LinkState.OUT_OF_SERVICE);
    }

    @Test
    void oneRecoveryIsSurvivedAndASecondIsNot() {
        enterService();
        peer.sends("00000002 09000100");
        peer.expects("00000000 0f001000");
        assertThat(told).isEmpty();

        peer.sends("00000003 09000100");
        assertThat(told).containsExactly("REPEATED_RECOVERY");
    }

    @Test
    void strayStatusesAndShortSdusAreCountedAndGoNoFurther() {
        enterService();
        peer.sends("00000003 08000001", "aa000000 c8000002", "08000003", "01020304 05060708 0d000000");

        assertThat(told).isEmpty();
        assertThat(counts.of(SarCounter.UNEXPECTED_SDU)).isEqualTo(4);
    }

    @Test
    void retrievalGivesTheMessagesAfterTheFsncAndMayBeResumed() {
        enterService();
        peer.sends("01020304 05000000 c8000001");
        send("a1a2a3a4a5");
        send("b1b2b3b4b5");
        peer.wire.capacity = 0;
        send("c1c2c3c4c5");
        assertThat(link.discardUpTo(1)).isFalse();
        link.stop(peer.nowNs);

        assertThat(link.bsnt()).isOne();
        assertThat(link.discardUpTo(3)).isFalse();
        assertThat(link.discardUpTo(1)).isTrue();
        assertThat(retrieve(1)).containsExactly("b1b2b3b4 b5");
        assertThat(retrieve(9)).containsExactly("c1c2c3c4 c5");
        assertThat(link.buffered()).isZero();
    }

    @Test
    void retrievalLeavesOutOurOwnStatusPdus() {
        enterService();
        send("a1a2a3a4a5");
        link.stop(peer.nowNs);

        assertThat(link.discardUpTo(0xFFFFFF)).isTrue();
        assertThat(retrieve(9)).containsExactly("a1a2a3a4 a5");
    }

    @Test
    void withNoFsncOnlyUnsentMessagesAreRetrieved() {
        enterService();
        send("a1a2a3a4a5");
        peer.wire.capacity = 0;
        send("b1b2b3b4b5");
        link.stop(peer.nowNs);
        link.discardSent();

        assertThat(retrieve(9)).containsExactly("b1b2b3b4 b5");
    }

    @Test
    void aBadSettingIsNamed() {
        settings.maxStat = 4;

        assertThatIllegalArgumentException()
                .isThrownBy(() -> new Saal(settings, peer.segmenter, this, counts))
                .withMessage("MaxSTAT must be odd, not 4");
    }

    private void enterService() {
        link.start(true, peer.nowNs);
        peer.sends("00000004 00000001 01000100", "00000003 08000000");
        assertThat(told).containsExactly("in service");
        told.clear();
        peer.takes();
    }

    private boolean send(String hex) {
        DirectBuffer message = ScriptedPeer.octets(hex);
        return link.send(message, 0, message.capacity(), peer.nowNs);
    }

    private List<String> retrieve(int most) {
        List<String> messages = new ArrayList<>();
        boolean complete = link.retrieve(
                (buffer, offset, length, nowNs) ->
                        messages.size() < most && messages.add(ScriptedPeer.hex(buffer, offset, length)),
                peer.nowNs);
        assertThat(complete).isEqualTo(link.buffered() == 0);
        return messages;
    }

    @Override
    public void onInService(long nowNs) {
        told.add("in service");
    }

    @Override
    public void onOutOfService(OutOfServiceReason reason, long nowNs) {
        told.add(reason.name());
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset, int length, long nowNs) {
        told.add(ScriptedPeer.hex(buffer, offset, length));
    }
}
