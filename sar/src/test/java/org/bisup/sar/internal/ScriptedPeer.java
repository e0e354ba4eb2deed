package org.bisup.sar.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.LongConsumer;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.aal5.PduHandler;
import org.bisup.sar.internal.aal5.Reassembler;
import org.bisup.sar.internal.aal5.Segmenter;

/** The far end of a transcript. PDUs are written in hex, a word at a time. */
public final class ScriptedPeer {
    public final Wire wire = new Wire();
    public final Segmenter segmenter = new Segmenter(HeaderFormat.NNI, 0, 5, wire);
    public long nowNs = -MILLISECONDS.toNanos(150);

    private final Reassembler reassembler = new Reassembler(Saal.MAX_PDU_LENGTH, 1, counter -> {
        throw new AssertionError(counter);
    });
    private final List<String> pdus = new ArrayList<>();
    private PduHandler subject;
    private LongConsumer poll;

    public ScriptedPeer() {
        reassembler.open(0, HeaderFormat.NNI, 0, 5, (pdu, offset, length, now) -> pdus.add(hex(pdu, offset, length)));
    }

    public static UnsafeBuffer octets(String hex) {
        return new UnsafeBuffer(HexFormat.of().parseHex(hex.replace(" ", "")));
    }

    public static String hex(DirectBuffer buffer, int offset, int length) {
        byte[] octets = new byte[length];
        buffer.getBytes(offset, octets);
        return HexFormat.of().formatHex(octets).replaceAll("(.{8})(?=.)", "$1 ");
    }

    public void faces(PduHandler handler, LongConsumer poller) {
        subject = handler;
        poll = poller;
    }

    public void sends(String... hexPdus) {
        for (String hex : hexPdus) {
            // Away from the start of the buffer, so that an offset that is ignored shows.
            UnsafeBuffer pdu = octets("ffffff" + hex);
            subject.onPdu(pdu, 3, pdu.capacity() - 3, nowNs);
        }
    }

    public void waits(int millis) {
        for (int i = 0; i < millis; i++) {
            nowNs += MILLISECONDS.toNanos(1);
            poll.accept(nowNs);
        }
    }

    /** Removes and returns the PDUs that have come. */
    public List<String> takes() {
        wire.deliver(reassembler, nowNs);
        List<String> taken = List.copyOf(pdus);
        pdus.clear();
        return taken;
    }

    public void expects(String... hexPdus) {
        assertThat(takes()).containsExactly(hexPdus);
    }
}
