package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.MOA;
import static org.bisup.codec.bisup.MessageType.MOD;
import static org.bisup.codec.bisup.Parameter.ADDITIONAL_ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.BROADBAND_BEARER_CAPABILITY;
import static org.bisup.codec.bisup.Parameter.CONNECTION_ELEMENT_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.QUALITY_OF_SERVICE;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.List;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdmissionTest {
    private final Bench bench = new Bench("").inService();

    /** The peaks are 8000 forward and 4000 back, the sustainable rates 2000 and 1000, and ABR's minima 300 and 100. */
    @ParameterizedTest(name = "{0}")
    @CsvSource(delimiter = '|', textBlock = """
            class A                     | 80 81 80    | 0000 | 8000 | 4000
            CBR                         | 80 10 85 80 | 0303 | 8000 | 4000
            CBR with CLP 0+1            | 80 10 87 80 | 0000 | 8000 | 4000
            real-time VBR               | 80 10 89 80 | 0000 | 5000 | 2500
            real-time VBR with CLP 0+1  | 80 10 93 80 | 0303 | 5000 | 2500
            real-time VBR, class 1 back | 80 10 89 80 | 0001 | 5000 | 4000
            VBR                         | 80 10 8a 80 | 0000 | 2000 | 1000
            VBR, class 1 forward        | 80 10 8a 80 | 0103 | 8000 | 1000
            VBR, class 2 back           | 80 10 8a 80 | 0402 | 2000 | 2500
            class C                     | 80 83 80    | 0303 | 2000 | 1000
            class X, classes 2 and 1    | 80 90 80    | 0201 | 5000 | 4000
            ABR                         | 80 10 8c 80 | 0000 |  300 |  100
            ABR, class 1                | 80 10 8c 80 | 0101 |  300 |  100
            """)
    void eachDirectionBooksByCapabilityAndClass(String name, String bearer, String qos, int forward, int backward) {
        TransitCall call = new TransitCall(
                        bench,
                        iam(1, "200")
                                .rates(8000, 4000)
                                .with(ADDITIONAL_ATM_CELL_RATE, "90 0007d0 91 0003e8 92 00012c 93 000064")
                                .with(BROADBAND_BEARER_CAPABILITY, bearer)
                                .with(QUALITY_OF_SERVICE, "80" + qos))
                .answered();

        assertThat(bench.fabric.crossConnects()).containsExactly("1/1/32 2/1/32 " + forward + " " + backward);
        assertThat(bench.usage().cellRate()).isEqualTo(2L * (forward + backward));
        call.cleared();
        bench.assertIdle();
    }

    @Test
    void aDirectionWithNoSustainableRateBooksItsPeak() {
        new TransitCall(bench, iam(1, "200").with(ADDITIONAL_ATM_CELL_RATE, "88 000064")).answered();
        assertThat(bench.fabric.crossConnects()).containsExactly("1/1/32 2/1/32 100 500");
    }

    @ParameterizedTest
    @CsvSource({"1001, 0", "0, 2001"})
    void eitherDirectionAloneRefusesACallAndTheLastCellStillFits(int forward, int backward) {
        new TransitCall(bench, iam(1, "200").rates(9000, 8000)).answered();

        bench.left.sends(iam(2, "200").rates(forward, backward));
        bench.left.expects(IAR).hasCause(37);
        new TransitCall(bench, iam(3, "200").rates(1000, 2000)).iam.hasChannel(1, 33);
    }

    @Test
    void ratesThatContradictEachOtherAreRefused() {
        for (Wire offered : List.of(
                iam(1, "200").with(ADDITIONAL_ATM_CELL_RATE, "90 0003e9"),
                iam(2, "200").with(ATM_CELL_RATE, "82 000065 84 000064"),
                iam(3, "200").with(BROADBAND_BEARER_CAPABILITY, "80 90 81"))) {
            bench.left.sends(offered);
            bench.left.expects(IAR).hasCause(73);
        }
        bench.assertIdle();
    }

    @Test
    void aSwitchedPathTakesAWholePathAndCanBeModified() {
        TransitCall call = new TransitCall(bench, iam(1, "200").wholePath()).answered();
        call.iam.has(CONNECTION_ELEMENT_IDENTIFIER, "0003");
        bench.left.sends(iam(2, "200").wholePath());
        bench.left.expects(IAR).hasCause(45);

        bench.left.sends(of(MOD).to(call.inId).rates(10_000, 0));
        bench.right.expects(MOD);
        bench.right.sends(of(MOA).to(call.outId));
        bench.left.expects(MOA);

        assertThat(bench.fabric.crossConnects()).containsExactly("1/3 2/3 10000 0");
        call.cleared();
        bench.assertIdle();
    }
}
