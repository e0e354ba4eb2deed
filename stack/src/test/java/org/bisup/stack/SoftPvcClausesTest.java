package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.MOA;
import static org.bisup.codec.bisup.MessageType.MOD;
import static org.bisup.codec.bisup.MessageType.MOR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.Parameter.ADDITIONAL_ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.AESA_FOR_CALLED_PARTY;
import static org.bisup.codec.bisup.Parameter.AESA_FOR_CALLING_PARTY;
import static org.bisup.codec.bisup.Parameter.ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.BROADBAND_BEARER_CAPABILITY;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALLING_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.DESTINATION_CONNECTION_LINK_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.LEAF_PARTY_TYPE;
import static org.bisup.codec.bisup.Parameter.NETWORK_CALL_CORRELATION_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.NETWORK_LOOK_AHEAD_INDICATOR;
import static org.bisup.codec.bisup.Parameter.ORIGINATION_CONNECTION_LINK_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.PRIORITY;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.List;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.SoftPvcText;
import org.bisup.stack.internal.softpvc.CallingEnd;
import org.bisup.stack.internal.softpvc.Change;
import org.bisup.stack.internal.softpvc.History;
import org.bisup.stack.internal.softpvc.Refusal;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.bisup.stack.internal.softpvc.SoftPvc.State;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The options of Q.2767.1, and provisioning at run time. */
class SoftPvcClausesTest {
    private static final String PVC = """
            name = "pvc"
            from = { number = "500", vpci = 20, vci = 33 }
            to = { number = "100" }
            peak-cell-rate = 1000
            """;

    private Bench bench = new Bench("").inService();

    private CallingEnd pvcs() {
        return bench.node.exchange.softPvcs;
    }

    private SoftPvcSpec spec(String text) {
        return SoftPvcText.read(text, "test", bench.node.context.spec);
    }

    private SoftPvc add(String text, History history) {
        SoftPvc pvc = pvcs().prepare(spec(text), history);
        assertThat(pvcs().add(pvc)).isNull();
        return pvc;
    }

    private int answer(Wire answer) {
        int id = bench.left.expects(IAM).id();
        bench.left.sends(of(IAA).to(id).from(9));
        bench.left.sends(answer.to(id).with(CALLED_SOFT_PVC_ENDPOINT, "80 04 01 0007 02 0046"));
        bench.settle();
        return id;
    }

    private void reject(Wire iam, int cause) {
        bench.left.sends(of(IAR).to(iam.id()).cause(cause, 3));
        bench.settle();
    }

    private int booked() {
        return bench.node.exchange.accesses.get("500").find(20).receiveRate();
    }

    private static Wire call(int id, String called, String endpoint) {
        return iam(id, called)
                .with(CALLING_PARTY_NUMBER, Wire.number("100", 0x13))
                .with(CALLED_SOFT_PVC_ENDPOINT, endpoint);
    }

    @Test
    void clauses614And615RefuseAtAGateway() {
        bench = new Bench("[[route]]\nprefix = \"3\"\nvia = [\"right\"]", "soft-pvcs = false").inService();
        bench.left.sends(call(1, "300", "80 00"));
        bench.left.expects(IAA);
        bench.left.expects(REL).hasCause(21);
        bench.right.sends(call(2, "500", "80 00"));
        bench.right.expects(IAR).hasCause(21);
    }

    @Test
    void clause616AuthorisesEndpointsAndPredeterminesAny() {
        bench = new Bench("""
                [[access]]
                number = "600"
                allow = [{ from = "100", vpci = 30, min-vci = 50, max-vci = 59 }]
                any-ranges = [{ vpci = 30, min-vci = 59 }]
                paths = [{ vpci = 30, port = "customer", vpi = 30 }]
                """).inService();
        bench.left.sends(call(1, "600", "80 02 01 001e 02 003c"));
        bench.left.expects(IAA);
        bench.left.expects(REL).hasCause(21);
        bench.left.sends(call(2, "600", "80 00"));
        bench.left.expects(IAA);
        bench.left.expects(ANM).has(CALLED_SOFT_PVC_ENDPOINT, "80 04 01 001e 02 003b");
        bench.left.sends(call(3, "600", "80 00"));
        bench.left.expects(IAA);
        bench.left.expects(REL).hasCause(34);
    }

    @Test
    void switchedCallsKeepToAnyRangesAndLeaveRequiredEndpointsFree() {
        bench = new Bench("""
                [[access]]
                number = "600"
                allow-from = ["100"]
                auto-answer = true
                any-ranges = [{ vpci = 31, min-vci = 40, max-vci = 40 }, { vpci = 31, min-vci = 99, max-vci = 99 }]
                paths = [{ vpci = 30, port = "customer", vpi = 30 }, { vpci = 31, port = "customer", vpi = 31 }]
                """).inService();
        bench.left.sends(iam(1, "600"));
        bench.left.sends(iam(2, "600"));
        bench.left.takesAll();
        assertThat(bench.fabric.crossConnects())
                .map(connect -> connect.split(" ")[1])
                .containsExactlyInAnyOrder("0/31/40", "0/31/99");
        bench.left.sends(iam(3, "600"));
        bench.left.expects(IAA);
        bench.left.expects(REL).hasCause(45);
        bench.left.sends(call(4, "600", "80 02 01 001e 02 0020"));
        bench.left.expects(IAA);
        bench.left.expects(ANM);
    }

    @Test
    void clause841ALeafDoesNotSupersedeItsSibling() {
        for (int id = 1; id <= 2; id++) {
            bench.left.sends(call(id, "500", "80 02 01 0014 02 0023")
                    .rates(1000, 0)
                    .with(BROADBAND_BEARER_CAPABILITY, "80 90 81")
                    .with(LEAF_PARTY_TYPE, "00")
                    .with(ORIGINATION_CONNECTION_LINK_IDENTIFIER, "0000000" + id)
                    .with(CALLING_SOFT_PVC_ENDPOINT, "80 01 000a 02 0064"));
        }
        assertThat(bench.left.takesAll())
                .filteredOn(message -> message.type == REL.code())
                .singleElement()
                .satisfies(release -> release.isFor(2).hasCause(34));
    }

    @Test
    void clause846TheAesaOfTheAccessIsTheCallingOne() {
        String aesa = "47000580ffe1000000f21a01e30020481a01e400";
        bench = new Bench("""
                [[access]]
                number = "600"
                aesa = "%s"
                paths = [{ vpci = 20, port = "customer", vpi = 30 }]
                """.formatted(aesa)).inService();
        add(PVC.replace("500", "600"), History.NONE);
        bench.left.expects(IAM).has(AESA_FOR_CALLING_PARTY, "80 02 83" + aesa);
        add(PVC.replace("pvc", "plain"), History.NONE);
        bench.left.expects(IAM).lacks(AESA_FOR_CALLING_PARTY);
    }

    @ParameterizedTest
    @CsvSource({"41, 2", "16, 0"})
    void aCalledEndSendsAisUnlessItsSoftPvcWasRemoved(int cause, int cells) {
        bench.left.sends(call(1, "500", "80 00"));
        bench.left.sends(of(REL).to(bench.left.expects(IAA).id()).cause(cause, 0));
        bench.waitsSeconds(1.5);
        assertThat(bench.count(Counter.OAM_CELLS_SENT)).isEqualTo(cells);
    }

    @Test
    void clause651AnAnyThatKeepsGetting34AsksForNewValues() {
        SoftPvc pvc = add(PVC + "reassign-after = 2", new History(true, 7, 70));
        reject(bench.left.expects(IAM), 34);
        reject(bench.left.expects(IAM).has(CALLED_SOFT_PVC_ENDPOINT, "80 02 01 0007 02 0046"), 34);
        assertThat(pvc.nextTryInNs(bench.nowNs())).isBetween(9_900_000_000L, 10_000_000_000L);
        assertThat(pvcs().drainHistory(changed -> assertThat(changed.history()).isEqualTo(new History(true, -1, -1))))
                .isOne();
        bench.waitsSeconds(10.1);
        reject(bench.left.expects(IAM).has(CALLED_SOFT_PVC_ENDPOINT, "80 00"), 41);
        assertThat(pvc.nextTryInNs(bench.nowNs())).isBetween(14_900_000_000L, 20_000_000_000L);
    }

    @Test
    void clause652RemovalLeavesNothing() {
        SoftPvc pvc = add(PVC, History.NONE);
        assertThat(pvcs().add(pvcs().prepare(spec(PVC), History.NONE))).isEqualTo(Refusal.CHANNEL_TAKEN);
        int id = answer(of(ANM));
        assertThat(pvcs().remove(pvc, bench.nowNs())).isNull();
        bench.left.expects(REL).hasCause(16);
        bench.left.sends(of(RLC).to(id));
        bench.assertIdle();
    }

    @Test
    void clause841LeavesShareTheirChannels() {
        SoftPvc first = add(PVC + "multipoint = true", History.NONE);
        Wire iam = bench.left
                .expects(IAM)
                .has(BROADBAND_BEARER_CAPABILITY, "80 90 81")
                .has(LEAF_PARTY_TYPE, "00");
        bench.left.sends(of(IAA).to(iam.id()).from(9).with(ORIGINATION_CONNECTION_LINK_IDENTIFIER, "00000005"));
        bench.settle();
        SoftPvc second = add(PVC.replace("pvc", "leaf") + "multipoint = true", History.NONE);
        bench.left.expects(IAM).has(LEAF_PARTY_TYPE, "01").has(DESTINATION_CONNECTION_LINK_IDENTIFIER, "00000005");
        pvcs().remove(first, bench.nowNs());
        assertThat(booked()).isEqualTo(1000);
        pvcs().remove(second, bench.nowNs());
        assertThat(booked()).isZero();
    }

    @Test
    void clause84AndAppendixIShapeTheIam() {
        bench = new Bench("", "", "network-identity = \"0044\"\nsoft-pvc-interpretation = \"end-node\"\n").inService();
        String aesa = "47000580ffe1000000f21a01e30020481a01e300";
        add(PVC.replace("\"100\"", "\"100\", aesa = \"" + aesa + "\"") + """
                service = "nrt-vbr"
                sustainable-cell-rate = 16
                maximum-burst-size = 2
                priority = 2
                correlation-id = 7
                send-calling-endpoint = false
                """, History.NONE);
        Wire iam = bench.left
                .expects(IAM)
                .has(ADDITIONAL_ATM_CELL_RATE, "90 000010 91 000010 b0 000002 b1 000002")
                .has(BROADBAND_BEARER_CAPABILITY, "80 10 8a 80")
                .has(AESA_FOR_CALLED_PARTY, "80 82" + aesa)
                .has(PRIORITY, "81 0044 000000")
                .has(NETWORK_CALL_CORRELATION_IDENTIFIER, "0044 0a0000 00000007")
                .lacks(CALLING_SOFT_PVC_ENDPOINT);
        assertThat(iam.parts).contains(new Wire.Part(0x76, "0382", "8000"));
    }

    @Test
    void clause843TheLookAheadIndicatorIsPassedOn() {
        bench.left.sends(call(1, "200", "80 00").with(NETWORK_LOOK_AHEAD_INDICATOR, "83"));
        bench.right.expects(IAM).has(NETWORK_LOOK_AHEAD_INDICATOR, "83");
    }

    @Test
    void clause844NegotiationLeavesTheAccessBookingAlone() {
        SoftPvc pvc = add(PVC + "lowest-peak-cell-rate = 100", History.NONE);
        answer(of(ANM).rates(400, 400));
        assertThat(pvc.agreedForwardPeak()).isEqualTo(400);
        assertThat(booked()).isEqualTo(1000);
    }

    @ParameterizedTest
    @CsvSource({"true, APPLIED, 2000", "false, REJECTED, 1000"})
    void clause845ModificationKeepsTheOldRatesIfRefused(boolean accepted, Change.Outcome outcome, int rate) {
        SoftPvc pvc = add(PVC, History.NONE);
        int id = answer(of(ANM));
        Change change = pvcs().prepareChange(pvc, spec(PVC.replace("1000", "2000")));
        assertThat(pvcs().modify(change, bench.nowNs())).isNull();
        bench.left.expects(MOD).has(ATM_CELL_RATE, "84 0007d0 85 0007d0");
        bench.left.sends(accepted ? of(MOA).to(id) : of(MOR).to(id).cause(37, 3));
        bench.settle();
        assertThat(change.outcome()).isEqualTo(outcome);
        assertThat(List.of(booked(), pvc.agreedForwardPeak(), pvc.spec().forwardPeakCellRate()))
                .containsOnly(rate);
    }

    @Test
    void appendixIITheSoftPvcOverridesTheNodeWhichOverridesTheTable() {
        bench = new Bench("", "", "retry-causes = { always = [1, 3] }\n").inService();
        SoftPvc pvc = add(PVC + "retry-causes = { never = [3] }", History.NONE);
        reject(bench.left.expects(IAM), 1);
        reject(bench.left.expects(IAM), 3);
        assertThat(pvc.state()).isEqualTo(State.RETRIES_EXHAUSTED);
        assertThat(bench.events).contains("ALARM soft-pvc pvc raised retries-exhausted");
        pvcs().restart(pvc, bench.nowNs());
        answer(of(ANM));
        assertThat(bench.events).contains("ALARM soft-pvc pvc cleared retries-exhausted");
    }
}
