package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.CarriedElement;
import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.cause.Cause;
import org.bisup.config.ConfigBuilder;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.NodeSpec;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.testing.AllocationMeter;
import org.bisup.stack.testing.User;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Two applications, one on each of two nodes, seen through the public API. */
class CallsTest {
    private static final String A = "15550100";
    private static final String B = "15550199";
    private static final String ROBOT = "15550198";
    private static final String AESA = "47000580ffe1000000f21a01e30020481a01e300";

    private final AllocationMeter meter = new AllocationMeter();
    private final SimulatedNetwork network = new SimulatedNetwork(List.of(west(), east()), 1, 0, meter);
    private final User a = new User(network.node("west"));
    private final User b = new User(network.node("east"));
    private final Parameters none = new Parameters();
    private final Parameters given = new Parameters();

    CallsTest() {
        network.runFor(Duration.ofSeconds(2));
    }

    private static ConfigBuilder node(String name, int here, String peer, int there) {
        return NodeConfig.builder(name, here)
                .table("limits")
                .with("connections", 2000)
                .port("trunk", "udp")
                .with("local", "127.0.0.1:700" + here)
                .with("remote", "127.0.0.1:700" + there)
                .port("customer", "simulated")
                .peer(peer, there)
                .with("propagation-delay", "7ms")
                .link("trunk")
                .path(1, "trunk", 1, 100_000)
                .path(2, "trunk", 2, 100_000)
                .path(3, "trunk", 3, 10_000)
                .with("use", "vp");
    }

    private static NodeSpec west() {
        return NodeSpec.of(node("west", 1, "east", 2)
                .route("1555019", "east")
                .entry("route")
                .with("aesa-prefix", "47")
                .with("via", List.of("east"))
                .access(A)
                .path(10, "customer", 10, 50_000)
                .path(11, "customer", 11, 10_000)
                .with("use", "vp")
                .build());
    }

    private static NodeSpec east() {
        return NodeSpec.of(node("east", 2, "west", 1)
                .access(B)
                .with("aesa", AESA)
                .path(20, "customer", 20, 50_000)
                .path(21, "customer", 21, 10_000)
                .with("use", "vp")
                .access(ROBOT)
                .with("auto-answer", true)
                .path(30, "customer", 30, 50_000)
                .build());
    }

    private List<String> news(User user) {
        network.runFor(Duration.ofMillis(30));
        return user.news();
    }

    private Parameters to(String number) {
        return given.clear().called(number).peakCellRate(1000, 500);
    }

    private long connect() {
        long call = a.calls.place(A, to(B));
        news(b);
        b.calls.answer(b.handle, none);
        assertThat(news(a)).containsExactly("answered on 10 1000/500");
        return call;
    }

    private void assertNothingHeld() {
        network.runFor(Duration.ofSeconds(1));
        for (NodeParts node : network.nodes()) {
            assertThat(node.exchange.calls.calls()).isZero();
            assertThat(node.exchange.channels.inUse()).isZero();
        }
    }

    @AfterEach
    void close() {
        network.close();
    }

    @Test
    void aCallIsAlertedAnsweredAtALowerRateAndReleased() {
        long call = a.calls.place(A, to(B));
        assertThat(news(b)).containsExactly("offered on 20 1000/500");
        PartyNumber calling = new PartyNumber(Parameter.CALLING_PARTY_NUMBER);
        assertThat(b.message.read(calling)).isTrue();
        assertThat(calling.appendDigits(new StringBuilder())).hasToString(A);
        b.calls.progress(b.handle, none);
        b.calls.alert(b.handle, none);
        b.calls.answer(b.handle, given.clear().peakCellRate(800, 400));
        assertThat(news(a)).containsExactly("ACM", "CPG alerting", "answered on 10 800/400");
        assertThat(a.message.has(Parameter.CALL_HISTORY_INFORMATION)).isFalse();
        a.calls.release(call, Cause.NORMAL_CALL_CLEARING, none);
        assertThat(news(a)).containsExactly("released 16 at 0");
        assertThat(news(b)).containsExactly("released 16 at 0");
        assertNothingHeld();
    }

    @Test
    void callsGoByOverlapByAesaAndAsWholePaths() {
        long call = a.calls.place(A, to("1555"));
        a.calls.sendDigits(call, "019");
        assertThat(news(b)).isEmpty();
        a.calls.sendDigits(call, "9");
        assertThat(news(b)).containsExactly("offered on 20 1000/500");
        a.calls.place(A, given.clear().calledAesa(HexFormat.of().parseHex(AESA)).peakCellRate(7, 8));
        assertThat(news(b)).containsExactly("offered on 20 7/8");
        a.calls.place(A, to(B).wholePath());
        assertThat(news(b)).containsExactly("offered on 21 whole 1000/500");
    }

    @Test
    void anAnsweredCallIsModifiedSuspendedAndCarriesServices() {
        long call = connect();
        a.calls.modify(call, given.clear().peakCellRate(2000, 600));
        assertThat(news(b)).containsExactly("modify");
        b.calls.rejectModification(b.handle, Cause.USER_CELL_RATE_NOT_AVAILABLE);
        assertThat(news(a)).containsExactly("kept 1000/500 for 37");
        a.calls.modify(call, given);
        news(b);
        b.calls.acceptModification(b.handle, none);
        assertThat(news(a)).containsExactly("modified 2000/600");
        a.calls.suspend(call);
        a.calls.resume(call);
        a.calls.send(call, MessageType.FAC, none);
        a.calls.answer(call, none);
        assertThat(news(b)).containsExactly("suspended", "resumed", "FAC");
        assertThat(news(a)).containsExactly("refused ANM");
    }

    @Test
    void leavesShareTheRootsChannelAndAreDroppedOneByOne() {
        long first =
                a.calls.place(A, given.called(ROBOT).peakCellRate(40_000, 0).multipoint());
        assertThat(news(a)).containsExactly("answered on 10 40000/0");
        long second = a.calls.addLeaf(
                first, given.clear().called(B).peakCellRate(40_000, 0).multipoint());
        assertThat(news(b)).containsExactly("offered on 20 40000/0");
        b.calls.answer(b.handle, none);
        a.calls.release(first, Cause.NORMAL_CALL_CLEARING, none);
        assertThat(news(a)).containsExactly("released 16 at 0", "answered on 10 40000/0");
        a.calls.release(second, Cause.NORMAL_CALL_CLEARING, none);
        assertNothingHeld();
    }

    @Test
    void theAnswerReportsTheDelayWhenAMaximumWasAskedFor() {
        to(ROBOT).add(new Scalar(Parameter.MAXIMUM_END_TO_END_TRANSIT_DELAY)).value(100);
        a.calls.place(A, given);
        news(a);
        Scalar history = new Scalar(Parameter.CALL_HISTORY_INFORMATION);
        assertThat(a.message.read(history)).isTrue();
        assertThat(history.value()).isEqualTo(7);
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "CALLING_PARTY_NUMBER",
                "ADDITIONAL_CALLING_PARTY_NUMBER",
                "REDIRECTING_NUMBER",
                "ORIGINAL_CALLED_NUMBER",
                "LOCATION_NUMBER",
                "CALLED_IN_NUMBER",
                "CALL_TRANSFER_NUMBER",
                "CONNECTED_NUMBER",
                "ADDITIONAL_CONNECTED_NUMBER"
            })
    void aNumberIsShownOnlyIfItsPresentationIsAllowed(Parameter parameter) {
        for (int presentation = 0; presentation <= 3; presentation++) {
            to(B).add(new PartyNumber(parameter)).presentation(presentation).digits("15550123");
            a.calls.place(A, given);
            assertThat(news(b)).hasSize(1);
            assertThat(b.message.has(parameter)).isEqualTo(presentation == 0);
            assertThat(b.withheld).isEqualTo(presentation != 0);
        }
    }

    @Test
    void aRestrictedAesaHidesTheCallerInLaterMessagesToo() {
        // Q.2931 4.5.13: octet 5a, presentation restricted.
        UnsafeBuffer element = new UnsafeBuffer(HexFormat.of().parseHex("02a0" + AESA));
        to(B).add(new CarriedElement(Parameter.AESA_FOR_CALLING_PARTY)).element(element, 0, element.capacity());
        long call = a.calls.place(A, given);
        assertThat(news(b)).hasSize(1);
        assertThat(b.message.has(Parameter.AESA_FOR_CALLING_PARTY)).isFalse();
        assertThat(b.message.has(Parameter.CALLING_PARTY_NUMBER)).isFalse();
        given.clear()
                .add(new CarriedElement(Parameter.CALLING_PARTY_SUBADDRESS))
                .element(new UnsafeBuffer(HexFormat.of().parseHex("a01234")), 0, 3);
        a.calls.send(call, MessageType.IRS, given);
        assertThat(news(b)).containsExactly("IRS");
        assertThat(b.message.has(Parameter.CALLING_PARTY_SUBADDRESS)).isFalse();
    }

    @Test
    void restrictedRedirectionInformationHidesTheRedirectingNumber() {
        to(B).add(new PartyNumber(Parameter.REDIRECTING_NUMBER)).digits("15550123");
        given.add(new Fields(Parameter.REDIRECTION_INFORMATION))
                .set(Parameter.REDIRECTION_INFORMATION.subfield("redirecting"), 4);
        a.calls.place(A, given);
        assertThat(news(b)).hasSize(1);
        assertThat(b.message.has(Parameter.REDIRECTING_NUMBER)).isFalse();
    }

    @Test
    void aNodeWithNoApplicationRejectsTheCall() {
        try (SimulatedNetwork bare = new SimulatedNetwork(List.of(west(), east()), 1)) {
            User caller = new User(bare.node("west"));
            bare.runFor(Duration.ofSeconds(2));
            caller.calls.place(A, to(B));
            bare.runFor(Duration.ofMillis(30));
            assertThat(caller.news()).singleElement().asString().startsWith("released 21");
        }
    }

    @Test
    void badArgumentsAndStaleHandlesGiveResults() {
        assertThat(a.calls.place(B, to(B))).isEqualTo(Calls.NO_CALL);
        assertThat(a.calls.refusal()).isEqualTo(Result.NO_SUCH_ACCESS);
        for (Parameters bad : List.of(
                none,
                new Parameters().called(B),
                to("15x5"),
                new Parameters().called(B).peakCellRate(-1, 0),
                new Parameters().called(B).peakCellRate(1 << 24, 0))) {
            assertThat(a.calls.place(A, bad)).isEqualTo(Calls.NO_CALL);
            assertThat(a.calls.refusal()).isEqualTo(Result.INVALID);
        }
        long old = connect();
        assertThat(a.calls.send(old, MessageType.RLC, none)).isEqualTo(Result.INVALID);
        a.calls.release(old, Cause.NORMAL_CALL_CLEARING, none);
        news(a);
        assertThat(a.calls.slot(connect())).isEqualTo(a.calls.slot(old));
        for (long stale : new long[] {old, Calls.NO_CALL, -1}) {
            assertThat(a.calls.release(stale, Cause.USER_BUSY, none)).isEqualTo(Result.NO_SUCH_CALL);
        }
    }

    @Test
    void anApplicationThatStopsPollingLosesNoRelease() {
        given.clear()
                .called(B)
                .peakCellRate(1, 1)
                .add(new Fields(Parameter.DISPLAY_INFORMATION))
                .set(Parameter.DISPLAY_INFORMATION.subfield("text"), "x".repeat(3000));
        for (int i = 0; i < 1000; i++) {
            assertThat(a.calls.place(A, given)).isNotEqualTo(Calls.NO_CALL);
            network.runFor(Duration.ofMillis(2));
        }
        network.runFor(Duration.ofSeconds(60));
        assertThat(news(a)).hasSize(1000).anyMatch(line -> line.startsWith("released 42"));
        List<String> heard = new ArrayList<>(b.news());
        heard.addAll(news(b));
        long offered = heard.stream().filter(line -> line.startsWith("offered")).count();
        assertThat(offered).isBetween(500L, 999L);
        assertThat(heard).filteredOn(line -> line.startsWith("released")).hasSize((int) offered);
        assertNothingHeld();
    }

    @Test
    void aListenerThatThrowsMissesNothingElse() {
        a.calls.place(A, to("9F"));
        a.calls.place(A, to(ROBOT));
        network.runFor(Duration.ofMillis(30));
        Counting broken = new Counting(a.calls) {
            @Override
            public void onReleased(Indication call) {
                throw new ArithmeticException();
            }
        };
        assertThatThrownBy(() -> a.calls.poll(broken, 10)).isInstanceOf(ArithmeticException.class);
        assertThat(a.news()).containsExactly("answered on 10 1000/500");
    }

    @Test
    void neitherSideOfTheRingsAllocates() {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        Counting caller = new Counting(a.calls);
        Counting called = new Counting(b.calls);
        PartyNumber calling = new PartyNumber(Parameter.CALLING_PARTY_NUMBER);
        long[] bytes = new long[1];
        Runnable round = () -> {
            bytes[0] = 0;
            for (int i = 0; i < 2000; i++) {
                long before = threads.getCurrentThreadAllocatedBytes();
                if (i < 50) {
                    to(B).add(calling).presentation(i & 1).digits(A);
                    a.calls.place(A, given);
                }
                a.calls.poll(caller, 10);
                b.calls.poll(called, 10);
                bytes[0] += threads.getCurrentThreadAllocatedBytes() - before;
                network.step();
            }
        };
        round.run();
        assertThat(called.cleared).isEqualTo(50);
        meter.assertNothingAllocatedBy(round);
        for (int i = 0; i < 5 && bytes[0] > 0; i++) {
            round.run();
        }
        assertThat(bytes[0]).isZero();
    }

    /** Takes each call through every request. */
    private class Counting implements CallListener {
        private final Calls calls;
        int cleared;

        Counting(Calls calls) {
            this.calls = calls;
        }

        @Override
        public void onOffered(Indication call) {
            calls.alert(call.handle(), none);
            calls.answer(call.handle(), none);
        }

        @Override
        public void onAnswered(Indication call) {
            calls.suspend(call.handle());
            calls.resume(call.handle());
            calls.send(call.handle(), MessageType.FAC, none);
            calls.modify(call.handle(), given.clear().peakCellRate(10, 10));
        }

        @Override
        public void onModifyRequested(Indication call) {
            calls.acceptModification(call.handle(), none);
        }

        @Override
        public void onModified(Indication call) {
            calls.release(call.handle(), Cause.NORMAL_CALL_CLEARING, none);
        }

        @Override
        public void onReleased(Indication call) {
            cleared += call.cause() == 16 ? 1 : 0;
        }
    }
}
