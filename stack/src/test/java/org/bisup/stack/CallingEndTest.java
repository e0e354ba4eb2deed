package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.Parameter.ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.BROADBAND_BEARER_CAPABILITY;
import static org.bisup.codec.bisup.Parameter.CALLED_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_CATEGORY;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.PROPAGATION_DELAY_COUNTER;
import static org.bisup.stack.testing.Wire.of;

import org.bisup.stack.internal.softpvc.RetryTable;
import org.bisup.stack.internal.softpvc.SoftPvc;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Q.2767.1 6.1.1, 6.2.2 and 6.5.1. The soft PVC's only route is the peer {@code left}. */
class CallingEndTest {
    private static final String REQUIRED = "to = { number = \"100\", vpci = 7, vci = 70 }\n";
    private static final String ANY = "to = { number = \"100\" }\n";
    private static final String ASSIGNED = "80 04 01 0007 02 0046";

    private Bench bench;
    private ScriptedPeer left;
    private SoftPvc pvc;

    private void provision(String keys) {
        bench = new Bench("""
                [[soft-pvc]]
                name = "pvc"
                from = { number = "500", vpci = 20, vci = 33 }
                peak-cell-rate = 1000
                backward-peak-cell-rate = 10
                """ + keys).inService();
        left = bench.left;
        pvc = bench.node.exchange.softPvcs.list().get(0);
    }

    private int answer(Wire iam, String endpoint) {
        left.sends(of(IAA).to(iam.id()).from(9));
        left.sends(of(ANM).to(iam.id()).with(CALLED_SOFT_PVC_ENDPOINT, endpoint));
        bench.settle();
        return iam.id();
    }

    private void release(int id, int cause) {
        left.sends(of(REL).to(id).cause(cause, 4));
        left.expects(RLC);
    }

    private void reject(int cause) {
        left.sends(of(IAR).to(left.expects(IAM).id()).cause(cause, 3));
        bench.settle();
    }

    @Test
    void theIamNamesBothEndsWithTheInstructionsOfAppendixI() {
        provision(REQUIRED);

        Wire iam = left.expects(IAM)
                .has(CALLED_PARTY_NUMBER, "84 10 01 00")
                .has(CALLING_PARTY_NUMBER, "84 13 05 00")
                .has(CALLING_PARTY_CATEGORY, "0a")
                .has(ATM_CELL_RATE, "84 0003e8 85 00000a")
                .has(BROADBAND_BEARER_CAPABILITY, "80 90 80")
                .has(PROPAGATION_DELAY_COUNTER, "0000");

        assertThat(iam.parts)
                .contains(
                        new Wire.Part(0x76, "0282", "8002010007020046"), new Wire.Part(0x98, "0282", "80010014020021"));
        answer(iam, ASSIGNED);
        assertThat(pvc.state()).isEqualTo(SoftPvc.State.CONNECTED);
        assertThat(bench.fabric.crossConnects()).containsExactly("0/20/33 1/1/32 1000 10");
    }

    @ParameterizedTest
    @ValueSource(strings = {"80 02 01 0007 02 0046", "80 00", "80 04 01 0007 02 0047", "80 04 01 0007", "80"})
    void anAnswerThatDoesNotAssignWhatWasAskedIsAProtocolError(String endpoint) {
        provision(REQUIRED);
        answer(left.expects(IAM), endpoint);

        left.expects(REL).hasCause(111);
        assertThat(pvc.lastReleaseCause()).isEqualTo(111);
    }

    @Test
    void anyValueKeepsWhatItWasAssigned() {
        provision(ANY);
        release(answer(left.expects(IAM).has(CALLED_SOFT_PVC_ENDPOINT, "80 00"), ASSIGNED), 41);

        left.expects(IAM).has(CALLED_SOFT_PVC_ENDPOINT, "80 02 01 0007 02 0046");
    }

    @Test
    void theFirstRetryIsAtOnceAndLaterOnesWaitForT44bUpToTheLimit() {
        provision(REQUIRED + "retry-limit = 3\nmax-retry-interval = \"10s\"");
        release(answer(left.expects(IAM), ASSIGNED), 41);

        reject(41);
        for (int retry = 2; retry <= 3; retry++) {
            bench.waitsSeconds(9.9);
            left.expectsNothing();
            bench.waitsSeconds(0.2);
            reject(41);
        }

        bench.waitsSeconds(60);
        left.expectsNothing();
        assertThat(pvc.state()).isEqualTo(SoftPvc.State.RETRIES_EXHAUSTED);
        assertThat(pvc.retryFailures()).isEqualTo(3);
    }

    @Test
    void cause34EndsActivation() {
        provision(REQUIRED);
        reject(34);

        left.expectsNothing();
        assertThat(pvc.state()).isEqualTo(SoftPvc.State.RETRIES_EXHAUSTED);
    }

    @Test
    void cause34DoesNotEndReEstablishment() {
        provision(REQUIRED);
        release(answer(left.expects(IAM), ASSIGNED), 34);

        left.expects(IAM);
    }

    @Test
    void bothEndsMayBeOnOneNode() {
        Bench local = new Bench("""
                [[access]]
                number = "100"
                paths = [{ vpci = 30, port = "customer", vpi = 30 }]
                [[soft-pvc]]
                name = "hairpin"
                from = { number = "100", vpci = 30, vci = 50 }
                to = { number = "500", vpci = 20, vci = 39 }
                peak-cell-rate = 5
                """).inService();

        assertThat(local.fabric.crossConnects()).containsExactly("0/30/50 0/20/39 5 5");
    }

    @ParameterizedTest
    @CsvFileSource(resources = "/soft-pvc-retry.tsv", delimiter = '\t', numLinesToSkip = 1)
    void theRetryDecisionIsThatOfTableII1(int cause, String onActivation, String onReEstablishment) {
        assertThat(RetryTable.retries(cause, false)).isEqualTo(onActivation.equals("yes"));
        assertThat(RetryTable.retries(cause, true)).isEqualTo(onReEstablishment.equals("yes"));
    }
}
