package org.bisup.benchmarks;

import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.SarCounter;
import org.bisup.sar.internal.aal5.CellSink;
import org.bisup.sar.internal.aal5.PduSender;
import org.bisup.sar.internal.aal5.Reassembler;
import org.bisup.sar.internal.aal5.Segmenter;
import org.bisup.sar.internal.sscop.ReleaseCause;
import org.bisup.sar.internal.sscop.Sscop;
import org.bisup.sar.internal.sscop.SscopError;
import org.bisup.sar.internal.sscop.SscopUser;

/** An SSCOP entity whose output waits in memory, as whole PDUs or as cells. Any error ends the benchmark. */
final class SscopEnd implements SscopUser, PduSender, CellSink {
    private static final int SLOTS = 8;
    private static final int SLOT_LENGTH = 256;

    final Sscop sscop;
    long deliveredOctets;

    private final byte[] octets = new byte[SLOTS * SLOT_LENGTH];
    private final UnsafeBuffer output = new UnsafeBuffer(octets);
    private final int[] lengths = new int[SLOTS];
    private final Reassembler reassembler = new Reassembler(Sscop.MAX_PDU_LENGTH, Long.MAX_VALUE, SscopEnd::fail);
    private int pdus;
    private int cells;

    SscopEnd(SaalSettings settings, boolean overAal5) {
        PduSender below = overAal5 ? new Segmenter(HeaderFormat.NNI, 0, 5, this) : this;
        sscop = new Sscop(settings, below, this, SscopEnd::fail);
        reassembler.open(0, HeaderFormat.NNI, 0, 5, sscop);
    }

    void carryTo(SscopEnd peer, long nowNs) {
        for (int i = 0; i < pdus; i++) {
            peer.sscop.onPdu(output, i * SLOT_LENGTH, lengths[i], nowNs);
        }
        pdus = 0;
        if (cells > 0) {
            peer.reassembler.onCells(0, output, 0, cells, nowNs);
            cells = 0;
        }
    }

    @Override
    public boolean send(byte[] pdu, int offset, int length) {
        System.arraycopy(pdu, offset, octets, pdus * SLOT_LENGTH, length);
        lengths[pdus++] = length;
        return true;
    }

    @Override
    public MutableDirectBuffer buffer() {
        return output;
    }

    @Override
    public int claim(int count) {
        cells += count;
        return (cells - count) * Cell.LENGTH;
    }

    @Override
    public void onData(DirectBuffer buffer, int offset, int length, long nowNs) {
        deliveredOctets += length;
    }

    @Override
    public void onEstablishIndication(long uu, long nowNs) {
        sscop.control().accept(Sscop.NO_UU, nowNs);
    }

    @Override
    public void onEstablishConfirm(long uu, long nowNs) {}

    @Override
    public void onReleaseIndication(ReleaseCause cause, long uu, long nowNs) {
        throw new IllegalStateException("released: " + cause);
    }

    @Override
    public void onResyncIndication(long uu, long nowNs) {
        throw new IllegalStateException("resynchronisation");
    }

    @Override
    public void onRecoverIndication(long nowNs) {
        throw new IllegalStateException("recovery");
    }

    @Override
    public void onUnitData(boolean management, DirectBuffer buffer, int offset, int length, long nowNs) {
        throw new IllegalStateException("unit data");
    }

    @Override
    public void onError(SscopError error, long nowNs) {
        throw new IllegalStateException("error " + error);
    }

    private static void fail(SarCounter counter) {
        throw new IllegalStateException(counter.description());
    }
}
