package org.bisup.hal;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.stream.IntStream;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** What the tests of ports and the fabric share. */
public final class Fixtures {
    private Fixtures() {}

    /** Returns cells that carry 0, 1, 2... in their last four octets. */
    public static UnsafeBuffer numberedCells(int count) {
        UnsafeBuffer cells = new UnsafeBuffer(new byte[count * Cell.LENGTH]);
        for (int i = 0; i < count; i++) {
            cells.putInt((i + 1) * Cell.LENGTH - Integer.BYTES, i);
        }
        return cells;
    }

    public static int[] numbers(DirectBuffer cells, int count) {
        return IntStream.range(0, count)
                .map(i -> cells.getInt((i + 1) * Cell.LENGTH - Integer.BYTES))
                .toArray();
    }

    /** Returns the bytes allocated by 2,000 runs: the least of five rounds, as warming up allocates. */
    public static long allocatedBy(Runnable work) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int round = 0; round < 5; round++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            for (int i = 0; i < 2_000; i++) {
                work.run();
            }
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        return least;
    }
}
