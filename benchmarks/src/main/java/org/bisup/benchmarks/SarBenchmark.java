package org.bisup.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.Saal;
import org.bisup.sar.internal.aal5.CellSink;
import org.bisup.sar.internal.aal5.CpcsPdu;
import org.bisup.sar.internal.aal5.Crc32;
import org.bisup.sar.internal.aal5.PduHandler;
import org.bisup.sar.internal.aal5.Reassembler;
import org.bisup.sar.internal.aal5.Segmenter;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;

/** {@code sar-vs-floor}: one SDU into cells and back, beside the copies and CRCs that any AAL5 in software must do. */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 5, time = 200, timeUnit = MILLISECONDS)
@Measurement(iterations = 10, time = 100, timeUnit = MILLISECONDS)
public class SarBenchmark implements CellSink, PduHandler {
    private static final int[] SIZES = {48, 144, 4096};
    private static final int ROOM = CpcsPdu.length(Saal.MAX_PDU_LENGTH);

    @Param("48")
    public int octets;

    private final byte[] sent = new byte[ROOM];
    private final byte[] received = new byte[ROOM];
    private final byte[] line = new byte[CpcsPdu.cells(Saal.MAX_PDU_LENGTH) * Cell.LENGTH];
    private final UnsafeBuffer cells = new UnsafeBuffer(line);
    private final Crc32 crc = new Crc32();
    private final Segmenter segmenter = new Segmenter(HeaderFormat.NNI, 0, 5, this);
    private final Reassembler reassembler = new Reassembler(Saal.MAX_PDU_LENGTH, Long.MAX_VALUE, counter -> {
        throw new IllegalStateException(counter.description());
    });
    private int cellCount;
    private int delivered;

    @Setup
    public void open() {
        new Random(1).nextBytes(sent);
        cellCount = CpcsPdu.cells(octets);
        reassembler.open(0, HeaderFormat.NNI, 0, 5, this);
        if (ours() != octets) {
            throw new IllegalStateException("the SDU was not delivered");
        }
    }

    @Benchmark
    public int ours() {
        segmenter.send(sent, 0, octets);
        reassembler.onCells(0, cells, 0, cellCount, 0);
        return delivered;
    }

    /** No headers, padding, trailer, look-up or checks. */
    @Benchmark
    public long floor() {
        int count = cellCount;
        int covered = count * Cell.PAYLOAD_LENGTH - Integer.BYTES;
        long sum = crc.of(sent, 0, covered);
        for (int i = 0; i < count; i++) {
            System.arraycopy(sent, i * Cell.PAYLOAD_LENGTH, line, payload(i), Cell.PAYLOAD_LENGTH);
        }
        for (int i = 0; i < count; i++) {
            System.arraycopy(line, payload(i), received, i * Cell.PAYLOAD_LENGTH, Cell.PAYLOAD_LENGTH);
        }
        return sum + crc.of(received, 0, covered);
    }

    @Override
    public MutableDirectBuffer buffer() {
        return cells;
    }

    @Override
    public int claim(int count) {
        return 0;
    }

    @Override
    public void onPdu(DirectBuffer buffer, int offset, int length, long nowNs) {
        delivered = length;
    }

    /** Measures each size, and returns the one with the worst ratio. */
    static Comparison measure() throws RunnerException {
        StringJoiner note = new StringJoiner("\n");
        double worstOurs = 0;
        double worstFloor = 1;
        for (int size : SIZES) {
            double ours = nanosPerCell("ours", size);
            double floor = nanosPerCell("floor", size);
            note.add(String.format(
                    Locale.ROOT, "%d octets: %.2f over %.2f, ratio %.2f", size, ours, floor, ours / floor));
            if (ours / floor > worstOurs / worstFloor) {
                worstOurs = ours;
                worstFloor = floor;
            }
        }
        return new Comparison(worstOurs, worstFloor, note.toString());
    }

    private static double nanosPerCell(String method, int size) throws RunnerException {
        return Jmh.nanos(SarBenchmark.class, method, Map.of("octets", Integer.toString(size))) / CpcsPdu.cells(size);
    }

    private static int payload(int cell) {
        return cell * Cell.LENGTH + Cell.HEADER_LENGTH;
    }
}
