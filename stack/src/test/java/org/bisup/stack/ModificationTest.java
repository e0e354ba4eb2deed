package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.MOA;
import static org.bisup.codec.bisup.MessageType.MOD;
import static org.bisup.codec.bisup.MessageType.MOR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.Parameter.ADDITIONAL_ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.MINIMUM_ATM_CELL_RATE;
import static org.bisup.stack.testing.Wire.of;

import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ModificationTest {
    private final Bench bench = new Bench("[limits]\nconnections = 50\nmodifications = 1").inService();
    private final TransitCall call = TransitCall.offered(bench, 1).answered();

    @ParameterizedTest
    @CsvSource({"2000, 900, 2000, 900", "400, 100, 1000, 500", "2000, 100, 2000, 500", "10000, 10000, 10000, 10000"})
    void theGreaterRatesAreHeldUntilTheReply(int forward, int backward, int heldForward, int heldBackward) {
        request(forward, backward);
        assertRates(heldForward, heldBackward);
        bench.right.sends(of(MOR).to(call.outId).cause(37, 3));
        bench.left.expects(MOR).isFor(1).hasCause(37, 3);
        assertRates(1000, 500);

        request(forward, backward);
        accept();
        assertRates(forward, backward);
        bench.waitsSeconds(31);
        call.cleared();
        bench.assertIdle();
    }

    @Test
    void aRequestThatDoesNotFitIsNegotiated() {
        bench.left.sends(mod(12_000, 500).with(MINIMUM_ATM_CELL_RATE, "84 0007d0"));
        bench.right.expects(MOD).has(ATM_CELL_RATE, "84 002710 85 0001f4");
        accept().has(ATM_CELL_RATE, "84 002710 85 0001f4");
        assertRates(10_000, 500);

        request(3000, 500);
        accept().lacks(ATM_CELL_RATE);
        assertRates(3000, 500);
    }

    @Test
    void eachRefusalHasItsCauseAndKeepsTheOldRates() {
        assertRefused(mod(10_001, 500), 37);
        assertRefused(mod(100, 10_001), 37);
        assertRefused(of(MOD).to(call.inId), 96);
        assertRefused(mod(100, 100).with(ADDITIONAL_ATM_CELL_RATE, "90 000065"), 73);
        bench.fabric.failing = true;
        assertRefused(mod(2000, 500), 47);
        bench.fabric.failing = false;
        bench.right.sends(of(MOD).to(call.outId).rates(1, 1));
        bench.right.expects(MOR).hasCause(63);

        assertRates(1000, 500);
        call.cleared();
        bench.assertIdle();
    }

    @Test
    void onlySoManyMayBeUnderWay() {
        TransitCall other = TransitCall.offered(bench, 2).answered();
        request(2000, 500);
        assertRefused(mod(3000, 500), 101);
        assertRefused(of(MOD).to(other.inId).rates(1, 1), 47);
        other.cleared();
        accept();
        assertRates(2000, 500);
    }

    @Test
    void t43bReleasesTheCall() {
        request(2000, 500);
        bench.waitsSeconds(19);
        bench.left.expectsNothing();
        bench.waitsSeconds(12);
        call.leftIsReleased(102);
        call.rightIsReleased(102);
        bench.assertIdle();
    }

    @Test
    void aReplyThatCrossesAReleaseIsDropped() {
        request(2000, 500);
        bench.left.sends(of(REL).to(call.inId).cause(16, 0));
        bench.left.expects(RLC);
        bench.right.sends(of(MOA).to(call.outId));
        call.rightIsReleased(16);
        bench.waitsSeconds(31);
        bench.assertIdle();
    }

    @Test
    void aReplyThatNobodyAskedForChangesNothing() {
        bench.right.sends(of(MOA).to(call.outId).rates(1, 1));
        bench.left.expectsNothing();
        assertRates(1000, 500);
    }

    private Wire mod(int forward, int backward) {
        return of(MOD).to(call.inId).rates(forward, backward);
    }

    private void request(int forward, int backward) {
        bench.left.sends(mod(forward, backward));
        bench.right.expects(MOD).isFor(call.rightId).has(ATM_CELL_RATE, "84%06x85%06x".formatted(forward, backward));
    }

    private Wire accept() {
        bench.right.sends(of(MOA).to(call.outId));
        return bench.left.expects(MOA).isFor(1);
    }

    private void assertRefused(Wire mod, int cause) {
        bench.left.sends(mod);
        bench.left.expects(MOR).hasCause(cause);
        bench.right.expectsNothing();
    }

    private void assertRates(int forward, int backward) {
        assertThat(bench.usage().cellRate()).isEqualTo(2L * (forward + backward));
        assertThat(bench.fabric.crossConnects()).containsExactly("1/1/32 2/1/32 " + forward + " " + backward);
    }
}
