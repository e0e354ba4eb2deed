package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.Parameter.AUTOMATIC_CONGESTION_LEVEL;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_CATEGORY;
import static org.bisup.codec.bisup.Parameter.PRIORITY;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Message;
import org.bisup.stack.internal.congestion.Overload;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CongestionTest {
    private Bench bench;
    private int nextId = 1;

    /** Offers calls that end at once, and returns where each went: r for right, s for spare. */
    private String routesOf(int calls, String category) {
        StringBuilder routes = new StringBuilder();
        for (int i = 0; i < calls; i++) {
            bench.left.sends(iam(nextId++, "200").with(CALLING_PARTY_CATEGORY, category));
            int inId = bench.left.expects(IAA).id();
            List<Wire> right = bench.right.takesAll();
            ScriptedPeer taker = right.isEmpty() ? bench.spare : bench.right;
            int outId = (right.isEmpty() ? taker.expects(IAM) : right.get(0)).id();
            taker.sends(of(IAA).to(outId).from(9));
            taker.sends(of(REL).to(outId).cause(17, 0));
            taker.expects(RLC);
            bench.left.expects(REL).lacks(AUTOMATIC_CONGESTION_LEVEL);
            bench.left.sends(of(RLC).to(inId));
            routes.append(right.isEmpty() ? 's' : 'r');
        }
        return routes.toString();
    }

    private void signallingToRightIsCongested() {
        bench.right.sendsMtp(ScriptedPeer.header(0, 12, 10, 0), HexFormat.of().parseHex("230c00"));
        bench.settle();
    }

    @ParameterizedTest
    @CsvSource({"01, 0, rsrsrsrsrrrr", "02, 0, rsssrsssrrrr", "03, 0, rrrrrrrrrrrr", "02, 5.1, rrrrrrrrrrrr"})
    void aReceivedLevelShedsItsShareAndGoesNoFurther(String level, double pause, String routes) {
        bench = new Bench("").inService();
        TransitCall call = TransitCall.offered(bench, 100).answered();
        bench.right.sends(of(REL).to(call.outId).cause(16, 0).with(AUTOMATIC_CONGESTION_LEVEL, level));
        bench.right.expects(RLC);
        call.leftIsReleased(16).lacks(AUTOMATIC_CONGESTION_LEVEL);
        bench.waitsSeconds(pause);

        assertThat(routesOf(4, "0b")).isEqualTo("rrrr");
        assertThat(routesOf(12, "0a")).isEqualTo(routes);
    }

    @Test
    void signallingCongestionShedsAStepEachT29bAndRestoresOneEachT30b() {
        bench = new Bench("").inService();
        signallingToRightIsCongested();
        signallingToRightIsCongested();
        assertThat(routesOf(4, "0a")).isEqualTo("rrrs");
        bench.waitsSeconds(0.3);
        signallingToRightIsCongested();
        assertThat(routesOf(4, "0a")).isEqualTo("rsrs");
        bench.waitsSeconds(5);
        assertThat(routesOf(4, "0a")).isEqualTo("rrrs");
        bench.waitsSeconds(5);
        assertThat(routesOf(4, "0a")).isEqualTo("rrrr");
    }

    @Test
    void theLastConnectionsAreKeptForPriorityCalls() {
        bench = new Bench("[limits]\nconnections = 3\npriority-connections = 2").inService();
        TransitCall ordinary = TransitCall.offered(bench, 1).answered();

        bench.left.sends(iam(2, "200"));
        bench.left.expects(IAR).hasCause(42).has(AUTOMATIC_CONGESTION_LEVEL, "01");
        bench.left.sends(iam(3, "200").with(CALLED_SOFT_PVC_ENDPOINT, "80 00"));
        bench.left.expects(IAR).hasCause(47).has(AUTOMATIC_CONGESTION_LEVEL, "01");
        new TransitCall(bench, iam(4, "200").with(CALLING_PARTY_CATEGORY, "0b")).answered();
        new TransitCall(bench, iam(5, "200").with(PRIORITY, "84 0000 000000")).answered();
        bench.left.sends(iam(6, "200").with(CALLING_PARTY_CATEGORY, "0b"));
        bench.left.expects(IAR).hasCause(42).has(AUTOMATIC_CONGESTION_LEVEL, "02");

        bench.left.sends(of(REL).to(ordinary.inId).cause(16, 0));
        ordinary.rightIsReleased(16).has(AUTOMATIC_CONGESTION_LEVEL, "02");
    }

    /** Each row is the backlog in cells, one duty cycle after another, and who is then refused. */
    @ParameterizedTest
    @CsvSource({
        "1535, 0, ''",
        "1536, 1, ordinary reserved",
        "1536 1152, 1, ordinary reserved",
        "1536 1151, 0, ''",
        "3072, 2, ordinary reserved level-5 level-3",
        "3072 2688, 2, ordinary reserved level-5 level-3",
        "3072 2687, 1, ordinary reserved"
    })
    void levelsHaveHysteresisAndPriorityCallsAreRefusedLast(String backlogs, int level, String refused) {
        Overload overload = new Bench("").node.exchange.calls.overload;
        Stream.of(backlogs.split(" ", -1)).forEach(cells -> overload.measure(53 * Integer.parseInt(cells), 0));
        Map<String, Wire> calls = new LinkedHashMap<>();
        calls.put("ordinary", iam(1, "2"));
        calls.put("reserved", iam(1, "2").with(PRIORITY, "85 0000 000000"));
        for (int priority : List.of(5, 3, 2, 1)) {
            calls.put("level-" + priority, iam(1, "2").with(PRIORITY, "8%d 0000 000000".formatted(priority - 1)));
        }
        calls.put("category-11", iam(1, "2").with(CALLING_PARTY_CATEGORY, "0b"));

        calls.values().removeIf(call -> {
            Message message = new Message();
            message.wrap(new UnsafeBuffer(call.octets()), 0, call.octets().length, Edition.ITU_1999);
            return !overload.refuses(message);
        });

        assertThat(overload.level()).isEqualTo(level);
        assertThat(String.join(" ", calls.keySet())).isEqualTo(refused);
    }
}
