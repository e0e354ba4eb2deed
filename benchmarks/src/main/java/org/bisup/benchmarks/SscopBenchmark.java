package org.bisup.benchmarks;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.sscop.Sscop;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;

/** {@code sscop-vs-linux-atm}: one SDU from one SSCOP entity to another, with its share of POLLs and STATs. */
@State(Scope.Thread)
@Fork(2)
@Warmup(iterations = 5, time = 200, timeUnit = MILLISECONDS)
@Measurement(iterations = 10, time = 100, timeUnit = MILLISECONDS)
public class SscopBenchmark {
    private static final int SDU_LENGTH = 100;

    /** linux-atm's credit is fixed at 30, so both sides use it, and poll before it runs out. */
    private static final int WINDOW = 30;

    private static final int MAX_PD = 25;

    @Param("false")
    public boolean overAal5;

    private final UnsafeBuffer sdu = new UnsafeBuffer(new byte[SDU_LENGTH]);

    @SuppressWarnings("NullAway.Init")
    private SscopEnd a;

    @SuppressWarnings("NullAway.Init")
    private SscopEnd b;

    private long sent;

    @Setup
    public void connect() {
        SaalSettings settings = new SaalSettings();
        settings.window = WINDOW;
        settings.maxPd = MAX_PD;
        a = new SscopEnd(settings, overAal5);
        b = new SscopEnd(settings, overAal5);
        a.sscop.control().establish(Sscop.NO_UU, 0);
        a.carryTo(b, 0);
        b.carryTo(a, 0);
    }

    @Benchmark
    public void ours() {
        a.sscop.send(sdu, 0, SDU_LENGTH, 0);
        a.carryTo(b, 0);
        b.carryTo(a, 0);
        sent++;
    }

    @TearDown
    public void checkDelivery() {
        if (b.deliveredOctets != sent * SDU_LENGTH) {
            throw new IllegalStateException("not every SDU was delivered");
        }
    }

    static Comparison measure() throws RunnerException, IOException, InterruptedException {
        double ours = nanos(false);
        String note = String.format(Locale.ROOT, "With AAL5, which linux-atm leaves to the card: %.2f", nanos(true));
        String source = System.getenv(LinuxAtm.VARIABLE);
        return source == null
                ? new Comparison(ours, null, note + "\n" + LinuxAtm.HOW_TO_INSTALL)
                : new Comparison(ours, LinuxAtm.nanos(source), note);
    }

    private static double nanos(boolean overAal5) throws RunnerException {
        return Jmh.nanos(SscopBenchmark.class, "ours", Map.of("overAal5", Boolean.toString(overAal5)));
    }
}
