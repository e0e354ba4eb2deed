package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.BLA;
import static org.bisup.codec.bisup.MessageType.BLO;
import static org.bisup.codec.bisup.MessageType.CCE;
import static org.bisup.codec.bisup.MessageType.CCEA;
import static org.bisup.codec.bisup.MessageType.CFN;
import static org.bisup.codec.bisup.MessageType.CSR;
import static org.bisup.codec.bisup.MessageType.CSRA;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.RAM;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.MessageType.RSM;
import static org.bisup.codec.bisup.MessageType.UBA;
import static org.bisup.codec.bisup.MessageType.UBL;
import static org.bisup.codec.bisup.MessageType.UPA;
import static org.bisup.codec.bisup.MessageType.UPT;
import static org.bisup.codec.bisup.Parameter.AUTOMATIC_CONGESTION_LEVEL;
import static org.bisup.codec.bisup.Parameter.CAUSE_INDICATORS;
import static org.bisup.codec.bisup.Parameter.CONSISTENCY_CHECK_RESULT_INFORMATION;
import static org.bisup.codec.bisup.Parameter.RESOURCE_IDENTIFIER;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.stack.internal.maintenance.CheckResult;
import org.bisup.stack.internal.maintenance.PathControl;
import org.bisup.stack.internal.maintenance.PathControl.Refusal;
import org.bisup.stack.internal.maintenance.PathState;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MaintenanceTest {
    private final Bench bench = new Bench("").inService();
    private final ScriptedPeer left = bench.left;
    private final ScriptedPeer right = bench.right;

    /** UPU for B-ISUP at point code 12: the remote user is inaccessible. */
    private void rightLosesItsUserPart() {
        right.sendsMtp(ScriptedPeer.header(0, 12, 10, 0), HexFormat.of().parseHex("1a0c0029"));
    }

    @Test
    void aPoolIsResetLikeAPathAndASpareKindIsNot() {
        TransitCall call = new TransitCall(bench, iam(1, "200").channel(2, 32)).answered();
        left.sends(of(RSM).from(76).resource("85 0002"));
        left.expectsNothing();
        right.expectsNothing();

        left.sends(of(RSM).from(77).resource("84 0002"));

        left.expects(RAM).isFor(77);
        call.rightIsReleased(41);
        bench.assertIdle();
    }

    @ParameterizedTest
    @CsvSource({"path, 830001", "pool, 840001", "channel, 8200010020"})
    void anOperatorsResetReleasesTheOtherSideAndNamesItsResource(String kind, String resource) {
        TransitCall call = TransitCall.offered(bench, 1).answered();
        PathControl path = bench.path("right/1");

        Refusal refusal = switch (kind) {
            case "path" -> path.reset(bench.nowNs());
            case "pool" -> path.resetPool(bench.nowNs());
            default -> path.resetChannel(32, bench.nowNs());
        };

        assertThat(refusal).isNull();
        call.leftIsReleased(41);
        assertThat(path.path().isUsable() && !path.path().isInUse(32)).isFalse();
        assertThat(right.acknowledgesResets()).containsExactly(resource);
        assertThat(path.state()).isEqualTo(PathState.IN_SERVICE);
        bench.assertIdle();
    }

    @Test
    void anIdleChannelIsKeptFromCallsUntilItsResetIsAcknowledged() {
        bench.path("right/1").resetChannel(32, bench.nowNs());
        right.expects(RSM);
        TransitCall.offered(bench, 1).iam.hasChannel(1, 33);
    }

    @Test
    void aCommandThatCannotBeCarriedOutSaysWhy() {
        assertThat(bench.path("500/20").check(bench.nowNs())).isEqualTo(Refusal.NO_PEER);
        assertThat(bench.path("left/1").resetChannel(40, bench.nowNs())).isEqualTo(Refusal.NO_SUCH_CHANNEL);
        new TransitCall(bench, iam(1, "200").wholePath()).answered();
        assertThat(bench.path("right/3").check(bench.nowNs())).isEqualTo(Refusal.SWITCHED_WHOLE);
        assertThat(bench.path("left/1").check(bench.nowNs())).isNull();
        assertThat(bench.path("left/2").check(bench.nowNs())).isEqualTo(Refusal.CHECK_RUNNING);
        bench.line("spare").cut();
        bench.settle();
        assertThat(bench.path("spare/1").reset(bench.nowNs())).isEqualTo(Refusal.PATH_FAILED);
    }

    @Test
    void channelResetsThatCostTooMuchSearchingWaitForTheirRepetition() {
        // The node's own reset holds VCI 39, so each of the peer's searches seven calls in vain.
        bench.path("left/1").resetChannel(39, bench.nowNs());
        left.expects(RSM);
        for (int id = 1; id <= 7; id++) {
            TransitCall.offered(bench, id).answered();
        }
        byte[] reset = of(RSM).from(77).resource("82 0001 0027").octets();
        int answered = 0;
        for (int i = 1; i <= 38_000; i++) {
            left.sendsOctets(reset);
            answered += i % 250 == 0 ? left.takesAll().size() : 0;
        }
        assertThat(answered).isEqualTo((1 << 18) / 7 + 1);

        bench.waitsSeconds(1);
        left.sendsOctets(reset);
        left.expects(RAM);
    }

    @Test
    void anUnavailableUserPartGetsNoCallsAndIsTestedUntilItAnswers() {
        rightLosesItsUserPart();
        right.expects(UPT);
        rightLosesItsUserPart();
        left.sends(iam(1, "200"));
        int inId = left.expects(IAA).id();
        bench.spare.sends(of(IAR).to(bench.spare.expects(IAM).id()).cause(41, 3));
        left.expects(REL).hasCause(41);
        left.sends(of(RLC).to(inId));
        right.expectsNothing();

        bench.waitsSeconds(301);
        right.sends(of(UPA).to(right.expects(UPT).id()));
        bench.settle();

        TransitCall.offered(bench, 2);
        assertThat(bench.events).contains("ALARM user part right cleared user-inaccessible");
    }

    @Test
    void anyMessageEndsTheTestAndAPeersTestIsAnswered() {
        rightLosesItsUserPart();
        right.expects(UPT);

        right.sends(of(UPT).from(5));

        right.expects(UPA).isFor(5);
        TransitCall.offered(bench, 1);
    }

    @ParameterizedTest
    @CsvSource({"1080, true, 0", "1480, true, 99", "0880, false, 0", "0c80, false, 110", "0280, false, 110"})
    void anUnknownParameterIsHandledAsItsSenderInstructs(String instructions, boolean obeyed, int cause) {
        // Bit 1 asks for the end node's interpretation.
        String octets = "%04x".formatted(Integer.parseInt(instructions, 16) | 0x100);
        left.sends(of(BLO).from(70).resource("83 0001").plus(0xF0, octets, "00"));

        if (cause != 0) {
            left.expects(CFN).isFor(70).has(CAUSE_INDICATORS, "83 %02x f0".formatted(0x80 | cause));
        }
        if (obeyed) {
            left.expects(BLA);
        }
        bench.assertIdle();
        assertThat(bench.path("left/1").path().isRemotelyBlocked()).isEqualTo(obeyed);
    }

    @Test
    void aCheckThatSeesNoCellsFailsAndOneOfASwitchedPathIsNotPerformed() {
        new TransitCall(bench, iam(1, "200").wholePath()).answered();
        Map.of("83 0001", "00", "83 0003", "02").forEach((resource, result) -> {
            left.sends(of(CSR).from(5).resource(resource));
            left.sends(of(CCE).to(left.expects(CSRA).isFor(5).id()));
            left.expects(CCEA).isFor(5).has(CONSISTENCY_CHECK_RESULT_INFORMATION, result);
        });
    }

    @Test
    void aCheckEndsWithAnAlarmWhenEitherAnswerIsMissingOrNoCellReturns() {
        PathControl path = bench.path("left/1");
        path.check(bench.nowNs());
        left.expects(CSR).has(RESOURCE_IDENTIFIER, "83 0001");
        bench.waitsSeconds(15.1);
        assertThat(path.lastCheck()).isEqualTo(CheckResult.NO_ANSWER);
        assertThat(bench.events).endsWith("ALARM check left/1 raised no-acknowledgement");

        checkAsFarAsCce(path);
        assertThat(path.lastCheck()).isEqualTo(CheckResult.RUNNING);
        bench.waitsSeconds(15.1);
        assertThat(path.lastCheck()).isEqualTo(CheckResult.NO_ANSWER);

        left.sends(of(CCEA).to(checkAsFarAsCce(path)).with(CONSISTENCY_CHECK_RESULT_INFORMATION, "01"));
        bench.settle();
        assertThat(path.lastCheck()).isEqualTo(CheckResult.FAILED);
    }

    private int checkAsFarAsCce(PathControl path) {
        path.check(bench.nowNs());
        int id = left.expects(CSR).id();
        left.sends(of(CSRA).to(id).from(6));
        bench.waitsSeconds(6);
        left.expects(CCE).isFor(6);
        return id;
    }

    @Test
    void aFloodOfEveryMaintenanceMessageAllocatesNothingAndLeavesNothing() {
        List<MessageType> types = List.of(RSM, RAM, BLO, BLA, UBL, UBA, UPT, UPA, CSR, CSRA, CCE, CCEA, IAR);
        List<String> resources = List.of("83 0001", "84 0003", "82 0002 0020", "80 00000001", "87 00", "83", "83 0063");
        SplittableRandom random = new SplittableRandom(1);
        bench.meter.assertNothingAllocatedBy(() -> {
            rightLosesItsUserPart();
            right.sendsMtp(ScriptedPeer.header(0, 12, 10, 0), HexFormat.of().parseHex("230c00"));
            bench.path("right/1").block(bench.nowNs());
            bench.path("right/2").check(bench.nowNs());
            int known = 0;
            for (int i = 0; i < 3000; i++) {
                Wire message = of(types.get(random.nextInt(types.size())))
                        .from(i)
                        .to(known)
                        .with(AUTOMATIC_CONGESTION_LEVEL, "01")
                        .resource(resources.get(random.nextInt(resources.size())));
                right.sends(i % 5 == 0 ? message.plus(0xF0, "%02x80".formatted(random.nextInt(128)), "00") : message);
                for (Wire answer : right.takesAll()) {
                    known = answer.content(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER) == null ? known : answer.id();
                }
            }
            bench.waitsSeconds(40);
        });
        right.takesAll();
        bench.assertIdle();
    }
}
