package org.bisup.stack.internal.mtp3;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import org.bisup.config.ConfigException;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Management messages as octets, between the node (10) and "left" (11), behind which lies "far" (3-8-3, or 0x1843). */
class ManagementTranscriptTest {
    private static final String TO_LEFT = "800b800200";

    private final Bench bench =
            new Bench("[[peer]]\nname = 'far'\npoint-code = '3-8-3'\nroutes = [{ via = 'left' }]\n");
    private final Destination far = bench.node.exchange.mtp3.destination(3);

    private List<String> answersTo(String hex) {
        bench.left.mtpMessages.clear();
        bench.left.sendsMtp(ScriptedPeer.header(0, 11, 10, 0), HexFormat.of().parseHex(hex));
        bench.settle();
        return bench.left.mtpMessages;
    }

    @Test
    void withNoTraThePeerIsUsedAtOnceAndRoutesThroughItAfterT21() {
        bench.inService();
        assertThat(bench.left.mtpMessages).contains(TO_LEFT + "17");
        assertThat(bench.node.exchange.mtp3.destination(0).isAvailable()).isTrue();
        assertThat(far.isAvailable()).isFalse();
        bench.waitsSeconds(63);
        assertThat(far.isAvailable()).isTrue();
    }

    @Test
    void anUnexpectedTraIsAnsweredOnce() {
        bench.inService();
        assertThat(answersTo("17")).isEmpty();
        assertThat(answersTo("17")).containsExactly(TO_LEFT + "17");
        assertThat(answersTo("17")).isEmpty();
    }

    @Test
    void aProhibitedRouteIsTestedUntilItIsAllowed() {
        bench.inService();
        answersTo("17");
        answersTo("144318");
        assertThat(far.isAvailable()).isFalse();
        bench.waitsSeconds(30.1);
        assertThat(bench.left.mtpMessages).containsOnlyOnce(TO_LEFT + "154318");
        answersTo("544318");
        assertThat(far.isAvailable()).isTrue();
    }

    @Test
    void aChangebackDeclarationIsAcknowledgedWithItsCode() {
        bench.inService();
        assertThat(answersTo("51a7")).containsExactly(TO_LEFT + "61a7");
    }

    @Test
    void userPartUnavailableGoesBothWays() {
        bench.inService();
        answersTo("1a0b0019");
        answersTo("230b00");
        assertThat(bench.count(Counter.MTP_STATUS_USER_UNAVAILABLE)).isEqualTo(1);
        assertThat(bench.count(Counter.MTP_STATUS_CONGESTED)).isEqualTo(1);
        bench.left.sendsMtp(ScriptedPeer.header(3, 11, 10, 0), new byte[4]);
        bench.settle();
        assertThat(bench.left.mtpMessages).containsExactly(TO_LEFT + "1a0a0013");
    }

    @ParameterizedTest
    @CsvSource({"31000000, 41", "1100, 21", "12, 41"})
    void eachKindOfOrderIsAnsweredInKind(String order, String answer) {
        Bench routed = new Bench("", "routes = [{ via = 'left' }]").inService();
        routed.left.sendsMtp(ScriptedPeer.header(0, 12, 10, 0), HexFormat.of().parseHex(order));
        routed.settle();
        assertThat(routed.left.mtpMessages).anyMatch(hex -> hex.startsWith("800c800200" + answer));
        assertThat(routed.events).contains("LINK right/0 out-of-service changeover-order");
    }

    @ParameterizedTest
    @CsvSource({
        "81, 99, 10, 0, 11, opc",
        "81, 11, 99, 0, 11, dpc",
        "01, 11, 10, 0, 11, network-indicator",
        "81, 11, 10, 5, 21, slc",
        "81, 11, 10, 0, 21, pattern"
    })
    void theLinkTestAlarmNamesTheField(String sio, int opc, int dpc, int slc, String heading, String field) {
        bench.left.answersLinkTests = false;
        bench.waitsSeconds(0.5);
        byte[] header = ScriptedPeer.header(1, opc, dpc, slc);
        header[0] = (byte) Integer.parseInt(sio, 16);
        bench.left.sendsMtp(header, HexFormat.of().parseHex(heading + "10aa"));
        bench.left.sendsMtp(header, HexFormat.of().parseHex(heading + "10aa"));
        bench.waitsSeconds(8);
        assertThat(bench.events).contains("ALARM link-test left/0 raised wrong-" + field);
    }

    @Test
    void everyHeadingAtEveryLengthIsSurvivedWithoutAllocation() {
        bench.inService();
        SplittableRandom random = new SplittableRandom(1);
        bench.meter.assertNothingAllocatedBy(() -> {
            for (int i = 0; i < 256 * 6; i++) {
                byte[] message = new byte[i % 6];
                random.nextBytes(message);
                Arrays.fill(message, 0, Math.min(1, message.length), (byte) (i / 6));
                bench.left.sendsMtp(ScriptedPeer.header(0, 11, 10, 1), message);
                bench.settle();
            }
        });
        assertThat(bench.count(Counter.MTP_MALFORMED)).isGreaterThan(256);
        assertThat(bench.count(Counter.LINK_FAILURES)).isZero();
    }

    /** ECA, COA, an impossible XCA, and silence. */
    @ParameterizedTest
    @CsvSource({"22, 0", "2105, 0", "41000080, 0", "'', 2"})
    void aChangeoverWithNoUsableNumberStillEnds(String answer, int seconds) {
        Bench routed = new Bench("", "routes = [{ via = 'left' }]").inService();
        routed.left.sendsMtp(ScriptedPeer.header(0, 11, 10, 0), new byte[] {0x17});
        routed.settle();
        routed.line("right").cut();
        routed.waitsSeconds(Math.max(0.1, seconds - 0.1));
        assertThat(routed.left.mtpMessages).anyMatch(hex -> hex.startsWith("800c80020031"));
        assertThat(routed.count(Counter.CHANGEOVERS_WITHOUT_FSN)).isZero();

        routed.left.sendsMtp(ScriptedPeer.header(0, 12, 10, 0), HexFormat.of().parseHex(answer));
        routed.waitsSeconds(0.2);
        assertThat(routed.count(Counter.CHANGEOVERS_WITHOUT_FSN)).isOne();
        assertThat(routed.node.exchange.mtp3.links()).noneMatch(link -> link.changeover.isUnderWay());
        assertThat(routed.node.exchange.mtp3.destination(1).isAvailable()).isTrue();
    }

    @Test
    void floodsDrawAtMostOneAnswerEachAndAllocateNothing() {
        Bench routed = new Bench("", "routes = [{ via = 'left' }]").inService();
        // Service indicator, origin and octets: XCO, ECO, CBD, TFP, TFA, RST, TRA, TFC, UPU and an absent user.
        String[] flood = ("0 12 31000000,0 12 12,0 11 5101,0 11 140c00,0 11 540c00,0 11 150c00,0 11 17,0 11 230c00,"
                        + "0 11 1a0b0013,5 11 00")
                .split(",", -1);
        SplittableRandom random = new SplittableRandom(1);
        routed.meter.assertNothingAllocatedBy(() -> {
            routed.left.mtpMessages.clear();
            for (int i = 1; i <= 5000; i++) {
                String[] next = flood[random.nextInt(flood.length)].split(" ", -1);
                routed.left.sendsMtp(
                        ScriptedPeer.header(Integer.parseInt(next[0]), Integer.parseInt(next[1]), 10, 0),
                        HexFormat.of().parseHex(next[2]));
                if (i % 100 == 0) {
                    routed.settle();
                }
            }
            assertThat(routed.left.mtpMessages).hasSizeBetween(1000, 5000);
        });
        routed.waitsSeconds(5);
        assertThat(routed.node.exchange.mtp3.links()).allMatch(SignallingLink::isAvailable);
    }

    @Test
    void anOrderOnTheLinkThatItNamesOnlyRestartsThatLink() {
        bench.inService();
        answersTo("31000000");
        bench.waitsSeconds(3);
        assertThat(bench.count(Counter.LINK_FAILURES)).isOne();
        assertThat(bench.node.exchange.mtp3.links()).allMatch(SignallingLink::isAvailable);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            []                                     | routes
            [{ via = 'nowhere' }]                  | nowhere
            [{ via = 'far' }]                      | expected another peer
            [{ via = 'left' }, { via = 'left' }]   | the route through
            [{ via = 'left', priority = 0 }]       | priority
            [{ priority = 1 }]                     | via
            """)
    void aBadRouteIsRefused(String routes, String complaint) {
        assertThatThrownBy(() -> new Bench("[[peer]]\nname = 'far'\npoint-code = 99\nroutes = " + routes + "\n"))
                .isInstanceOf(ConfigException.class)
                .hasMessageContaining(complaint);
    }
}
