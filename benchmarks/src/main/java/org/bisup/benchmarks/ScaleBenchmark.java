package org.bisup.benchmarks;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.runner.RunnerException;

/**
 * The call of {@link SignallingBenchmark}, in a node that holds many connections. Each new connection stays, and an old
 * one is released at random: releasing the new one would keep the whole call in the cache.
 */
@State(Scope.Thread)
@Fork(value = 1, jvmArgsAppend = "-Xmx3g")
@Warmup(iterations = 4, time = 1)
@Measurement(iterations = 8, time = 500, timeUnit = TimeUnit.MILLISECONDS)
public class ScaleBenchmark {
    @Param("1000")
    int held;

    private @Nullable Twin twin;

    static Comparison measure() throws RunnerException {
        return new Comparison(
                Jmh.nanos(ScaleBenchmark.class, "replace", Map.of("held", "1000000")),
                Jmh.nanos(ScaleBenchmark.class, "replace", Map.of()),
                "Each call sets up one connection and releases a random one of those held.");
    }

    @Setup
    public void fill() throws Exception {
        twin = new Twin(32, held);
    }

    @Setup(Level.Invocation)
    public void recordCalls() {
        requireNonNull(twin).record(Twin.CALLS);
    }

    @Benchmark
    @OperationsPerInvocation(Twin.CALLS)
    public void replace() throws Exception {
        requireNonNull(twin).play();
    }

    @TearDown
    public void stop() {
        requireNonNull(twin).close();
    }
}
