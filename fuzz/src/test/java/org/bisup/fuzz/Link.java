package org.bisup.fuzz;

import java.util.ArrayDeque;
import java.util.Queue;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.OutOfServiceReason;
import org.bisup.sar.internal.Saal;
import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.SaalUser;
import org.bisup.sar.internal.aal5.Reassembler;

/** One end of a signalling link, which starts again whenever it fails. */
final class Link implements SaalUser {
    final CellQueue out = new CellQueue();
    final Saal saal;
    final Queue<byte[]> received = new ArrayDeque<>();

    private final Reassembler reassembler = new Reassembler(Saal.MAX_PDU_LENGTH, 1_000_000_000, counter -> {});

    Link(int provingPdus) {
        SaalSettings settings = new SaalSettings();
        settings.n1 = provingPdus;
        settings.window = 128;
        settings.maxStat = 5;
        settings.bufferOctets = 1 << 14;
        saal = new Saal(settings, out.segmenter(), this, counter -> {});
        reassembler.open(0, HeaderFormat.NNI, 0, 5, saal);
    }

    void onCells(byte[] cells, long nowNs) {
        reassembler.onCells(0, new UnsafeBuffer(cells), 0, cells.length / Cell.LENGTH, nowNs);
    }

    void poll(long nowNs) {
        saal.start(false, nowNs);
        saal.poll(nowNs);
    }

    boolean send(byte[] message, long nowNs) {
        return saal.send(new UnsafeBuffer(message), 0, message.length, nowNs);
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset, int length, long nowNs) {
        received.add(Script.copy(buffer, offset, length));
    }

    @Override
    public void onInService(long nowNs) {}

    @Override
    public void onOutOfService(OutOfServiceReason reason, long nowNs) {}
}
