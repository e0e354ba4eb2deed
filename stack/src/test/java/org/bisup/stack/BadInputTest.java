package org.bisup.stack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.RAM;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.MessageType.RSM;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Parameter;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.SarCounter;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Whatever a peer sends is counted and dropped, or answered, and a call in progress goes on. */
class BadInputTest {
    private final Bench bench = new Bench("").inService();
    private final ScriptedPeer spare = bench.spare;
    private final TransitCall bystander = TransitCall.offered(bench, 1).answered();

    @AfterEach
    void theOtherCallGoesOn() {
        bystander.cleared();
        TransitCall.offered(bench, 2).answered().cleared();
        bench.assertIdle();
    }

    @Test
    void aCellWithABrokenHeaderIsDropped() {
        UnsafeBuffer cell = signallingCell();
        cell.putByte(1, (byte) 0xFF);
        bench.left.sendsCells(cell, 1);

        assertThat(bench.count(Counter.CELLS_WITH_BAD_HEC)).isOne();
    }

    @Test
    void aPduWithABadCrcIsDropped() {
        UnsafeBuffer cell = signallingCell();
        cell.putInt(Cell.LENGTH - 8, 8, ByteOrder.BIG_ENDIAN);
        bench.left.sendsCells(cell, 1);

        bench.settle();
        assertThat(bench.node.context.sarCounters.get(SarCounter.BAD_CRC)).isOne();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "01",
                "010001",
                "01ffff80",
                "0c000580030fff80",
                "0c00018000",
                "0c000100",
                "0c000180",
                "12000180",
                "01000180"
            })
    void aMalformedMessageIsDropped(String hex) {
        bench.left.sendsOctets(HexFormat.of().parseHex(hex));

        assertThat(bench.count(Counter.MESSAGES_MALFORMED)).isOne();
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "CALLED_PARTY_NUMBER",
                "CALLING_PARTY_CATEGORY",
                "ATM_CELL_RATE",
                "BROADBAND_BEARER_CAPABILITY",
                "PROPAGATION_DELAY_COUNTER"
            })
    void anIamWithoutARequiredParameterIsRejected(Parameter parameter) {
        bench.left.sends(iam(9, "200").without(parameter));
        bench.left.expects(IAR).isFor(9).hasCause(96);

        bench.left.sends(iam(9, "200").with(parameter, ""));
        bench.left.expects(IAR).isFor(9).hasCause(100);
    }

    @Test
    void aReleaseWithoutACauseStillReleases() {
        TransitCall call = TransitCall.offered(bench, 9).answered();
        bench.left.sends(of(REL).to(call.inId));

        bench.left.expects(RLC);
        call.rightIsReleased(31);
    }

    @Test
    void anIamTooLongToPassOnIsReleased() {
        Wire longest = iam(9, "2900");
        bench.left.sends(longest.plus(0xF0, "0080", "00".repeat(4091 - 5 - longest.octets().length)));

        int id = bench.left.expects(IAA).id();
        bench.left.expects(REL).hasCause(47);
        bench.left.sends(of(RLC).to(id));
    }

    @Test
    void aMessageOutOfTurnIsDropped() {
        bench.left.sends(of(ANM).to(bystander.inId));
        bench.left.sends(of(RLC).to(bystander.inId));
        bench.right.sends(of(IAR).to(bystander.outId).cause(41, 3));
        bench.right.sends(of(IAA).to(bystander.outId).from(5));

        assertThat(bench.count(Counter.MESSAGES_UNEXPECTED)).isEqualTo(4);
    }

    @Test
    void aMessageForOrFromAnotherPointCodeIsDropped() {
        byte[] release = of(REL).to(bystander.inId).cause(16, 0).octets();
        bench.left.sendsMtp(ScriptedPeer.header(9, 11, 99, 0), release);
        bench.left.sendsMtp(ScriptedPeer.header(9, 99, 10, 0), release);

        assertThat(bench.count(Counter.MTP_MISROUTED)).isEqualTo(2);
    }

    @Test
    void mutatedMessagesNeitherCrashNorLeakNorAllocate() {
        SplittableRandom random = new SplittableRandom(3);
        bench.meter.assertNothingAllocatedBy(() -> {
            int id = 0;
            for (int i = 0; i < 4000; i++) {
                spare.sendsOctets(mutated(sample(random, id), random));
                for (Wire reply : spare.takesAll()) {
                    id = reply.type == IAA.code() ? reply.id() : id;
                }
            }
            bench.waitsSeconds(31);
            IntStream.rangeClosed(1, 4)
                    .forEach(vpci -> spare.sends(of(RSM).from(1).resource("83%04x".formatted(vpci))));
            for (int round = 0; round < 3; round++) {
                bench.waitsSeconds(301);
                List.of(bench.left, bench.right, spare).forEach(BadInputTest::answersOnlyResets);
            }
        });
    }

    private static void answersOnlyResets(ScriptedPeer peer) {
        peer.takesAll().stream()
                .filter(message -> message.type == RSM.code())
                .mapToInt(Wire::id)
                .distinct()
                .forEach(reset -> peer.sends(of(RAM).to(reset)));
    }

    private static Wire sample(SplittableRandom random, int id) {
        return switch (random.nextInt(6)) {
            case 0, 1 ->
                iam(random.nextInt(20), "500")
                        .with(CALLING_PARTY_NUMBER, Wire.number("100", 0x13))
                        .with(CALLED_SOFT_PVC_ENDPOINT, "80 00");
            case 2 -> of(REL).to(id).cause(16, 0);
            case 3 -> of(RLC).to(id);
            case 4 -> of(RSM).from(1).resource("82 0001 00%02x".formatted(32 + random.nextInt(8)));
            default -> new Wire(random.nextInt(0x44)).to(id).from(1);
        };
    }

    private static byte[] mutated(Wire message, SplittableRandom random) {
        byte[] octets = message.octets();
        for (int flips = random.nextInt(3); flips > 0; flips--) {
            octets[random.nextInt(octets.length)] ^= (byte) (0x80 >>> random.nextInt(6));
        }
        return random.nextInt(10) == 0 ? Arrays.copyOf(octets, random.nextInt(octets.length)) : octets;
    }

    private static UnsafeBuffer signallingCell() {
        UnsafeBuffer cell = new UnsafeBuffer(new byte[Cell.LENGTH]);
        Cell.putHeader(cell, 0, HeaderFormat.NNI.header(0, 5, 1, 0));
        return cell;
    }
}
