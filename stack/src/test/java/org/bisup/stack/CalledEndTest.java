package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALLING_SOFT_PVC_ENDPOINT;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Q.2767.1 6.1.6 and 6.2.1. */
class CalledEndTest {
    private final Bench bench = new Bench("").inService();
    private final ScriptedPeer left = bench.left;

    private static Wire softPvc(int id, String endpoint) {
        return iam(id, "500")
                .with(CALLING_PARTY_NUMBER, Wire.number("100", 0x13))
                .with(CALLED_SOFT_PVC_ENDPOINT, endpoint);
    }

    @Test
    void aRequiredChannelIsAssignedAndFreedAgain() {
        left.sends(softPvc(1, "80 02 01 0014 02 0023"));
        int id = left.expects(IAA).id();
        left.expects(ANM).has(CALLED_SOFT_PVC_ENDPOINT, "80 04 01 0014 02 0023");
        assertThat(bench.fabric.crossConnects()).containsExactly("1/1/32 0/20/35 1000 500");

        left.sends(of(REL).to(id).cause(16, 0));
        left.expects(RLC);
        bench.assertIdle();
    }

    @Test
    void anyValueGetsAFreeChannel() {
        left.sends(softPvc(1, "80 00"));
        left.expects(IAA);
        left.expects(ANM).has(CALLED_SOFT_PVC_ENDPOINT, "80 04 01 0014 02 0024");
    }

    @ParameterizedTest
    @ValueSource(strings = {"80 00", "80 02 01 0015"})
    void aPathIsAssignedWithoutAVci(String endpoint) {
        left.sends(softPvc(1, endpoint).wholePath());
        left.expects(IAA);
        left.expects(ANM).has(CALLED_SOFT_PVC_ENDPOINT, "80 04 01 0015");
    }

    @ParameterizedTest(name = "{3}")
    @CsvSource({
        "false, 80 00 01 0014 02 0023, 111, any value with a channel",
        "true,  80 00 01 0015,         111, any value with a path",
        "false, 80 02 01 0014 02 0022,  34, the channel is taken",
        "false, 80 02 01 0014 02 0100,  34, the VCI is out of range",
        "false, 80 02 01 0063 02 0023,  34, there is no such VPCI",
        "false, 80 02 01 0015 02 0023,  21, a channel toward a path access",
        "true,  80 02 01 0014,          21, a path toward a channel access",
        "false, 80 02 01 0014,          21, a required channel without its VCI",
        "false, 80 04 01 0014 02 0023,  21, assigned is only for answers"
    })
    void aWrongEndpointIsReleased(boolean wholePath, String endpoint, int cause, String why) {
        left.sends(softPvc(1, "80 02 01 0014 02 0022"));
        left.takesAll();

        left.sends(wholePath ? softPvc(2, endpoint).wholePath() : softPvc(2, endpoint));

        left.expects(IAA);
        left.expects(REL).isFor(2).hasCause(cause, 4);
        assertThat(bench.usage().calls()).isOne();
    }

    @ParameterizedTest
    @ValueSource(strings = {"101", "10", "1000", ""})
    void anotherCallerIsRejected(String caller) {
        left.sends(softPvc(1, "80 00").with(CALLING_PARTY_NUMBER, Wire.number(caller, 0x13)));
        left.expects(IAA);
        left.expects(REL).hasCause(21);
    }

    @Test
    void aSoftPvcThatCallsAgainReplacesItsOldConnection() {
        left.sends(softPvc(1, "80 02 01 0014 02 0023").with(CALLING_SOFT_PVC_ENDPOINT, "80 01 000a 02 0064"));
        left.takesAll();

        bench.spare.sends(softPvc(2, "80 02 01 0014 02 0023").with(CALLING_SOFT_PVC_ENDPOINT, "80 01 000a 02 0064"));

        left.expects(REL).isFor(1).hasCause(41);
        bench.spare.expects(IAA);
        bench.spare.expects(ANM);
        assertThat(bench.fabric.crossConnects()).containsExactly("3/1/32 0/20/35 1000 500");
    }

    @Test
    void anotherSoftPvcOfTheSameCallerDoesNot() {
        left.sends(softPvc(1, "80 02 01 0014 02 0023").with(CALLING_SOFT_PVC_ENDPOINT, "80 01 000a 02 0064"));
        left.takesAll();

        left.sends(softPvc(2, "80 02 01 0014 02 0023").with(CALLING_SOFT_PVC_ENDPOINT, "80 01 000a 02 0065"));

        left.expects(IAA);
        left.expects(REL).isFor(2).hasCause(34);
    }
}
