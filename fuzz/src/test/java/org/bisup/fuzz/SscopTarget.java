package org.bisup.fuzz;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.agrona.concurrent.UnsafeBuffer;

/**
 * PDUs into one end of a link, among sends and time-outs. It may deliver only what an SD PDU carried, once each.
 * Afterwards it must align with a sound peer, unaided, and carry a message each way.
 */
final class SscopTarget implements Target {
    private static final long MILLISECOND_NS = 1_000_000;
    private static final int SD = 8;
    private static final String ALIGNS = "00 00000004 00000000 02000100";
    private static final String IN_SERVICE = "00 00000003 08000000";
    private static final String SENDS = "01 0102030405";

    @Override
    public List<byte[]> seeds() {
        return Stream.of(
                        // SD PDUs with a gap, a POLL, and the missing one.
                        "00 0102030405000000 c8000002, 00 0a0b0c0d0e0f0102 08000004, 00 00000001 0a000006, 00 0102030405060708 08000001",
                        "00 00000001 00000002 00000100 0c000001", // USTAT
                        "02 0b, 00 00000002 00000003 00000005 00000001 00000100 0b000002", // STAT
                        "00 00000002 05000100", // RS
                        "00 00000002 09000100", // ER
                        "00 00000001 00000100 0b00ffff, 00 00000000 0f000100", // A STAT out of range, and ERAK
                        "00 00000001 00000000 03000000, 02 ff, 00 00000004 00000003 01000100", // END, and BGN
                        "00 01020304 0d000000, 03 000001, 00 00000000 04000000, 00 00000000 07000000") // UD, ENDAK,
                // BGREJ
                .map(steps -> String.join(",", ALIGNS, "02 01", IN_SERVICE, SENDS, SENDS, SENDS, steps))
                .map(steps -> Script.of(steps.split(",")))
                .toList();
    }

    @Override
    public void check(byte[] input) {
        Link link = new Link(2);
        List<String> carried = new ArrayList<>();
        long nowNs = 0;
        link.poll(nowNs);
        for (Script.Step step : Script.steps(input)) {
            switch (step.action() & 3) {
                case 0 -> {
                    byte[] pdu = step.octets();
                    information(pdu).ifPresent(carried::add);
                    link.saal.onPdu(new UnsafeBuffer(pdu), 0, pdu.length, nowNs);
                }
                case 1 -> link.send(step.octets(), nowNs);
                case 2 -> nowNs += step.octet(0) * (step.has(2) ? 100 : 10) * MILLISECOND_NS;
                default -> changeOver(link, step, nowNs);
            }
            link.poll(nowNs);
            while (!link.received.isEmpty()) {
                String message = Script.hex(link.received.remove());
                assertTrue(carried.remove(message), () -> "delivered, but not sent: " + message);
            }
            if (!step.has(7)) { // Otherwise the port is slow, and may push back.
                link.out.take();
            }
        }
        assertHeals(link, nowNs);
    }

    private static Optional<String> information(byte[] pdu) {
        int trailer = pdu.length - 4;
        if (trailer < 4 || (pdu[trailer] & 0xF) != SD) {
            return Optional.empty();
        }
        return Optional.of(Script.hex(Arrays.copyOf(pdu, trailer - (pdu[trailer] >>> 6 & 3))));
    }

    private static void changeOver(Link link, Script.Step step, long nowNs) {
        link.saal.stop(nowNs);
        link.saal.discardUpTo(step.octet(0) << 16 | step.octet(1) << 8 | step.octet(2));
        assertTrue(link.saal.retrieve((buffer, offset, length, atNs) -> true, nowNs));
    }

    private static void assertHeals(Link link, long startNs) {
        Link peer = new Link(0);
        byte[] probe = Script.octets("0badc0ffee");
        for (long ms = 0; ms < 120_000; ms += 50) {
            long nowNs = startNs + ms * MILLISECOND_NS;
            for (Link end : List.of(link, peer)) {
                end.poll(nowNs);
                end.send(probe, nowNs);
                (end == link ? peer : link).onCells(end.out.take(), nowNs);
            }
            if (Stream.of(link, peer)
                    .allMatch(end -> end.received.stream().anyMatch(got -> Arrays.equals(got, probe)))) {
                return;
            }
        }
        throw new AssertionError("the link is stuck in " + link.saal.state() + ", " + link.saal.sscopState());
    }
}
