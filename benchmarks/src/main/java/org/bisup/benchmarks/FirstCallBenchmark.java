package org.bisup.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.agrona.IoUtil;
import org.bisup.config.internal.Limit;
import org.bisup.config.internal.NodeSpec;
import org.bisup.hal.CellPort;
import org.bisup.hal.udp.UdpCellPort;
import org.bisup.stack.internal.sim.Neighbours;
import org.bisup.stack.internal.warmup.WarmUp;

/** The first call through a transit node in a fresh JVM, timed from dialling to answer by warm neighbours. */
final class FirstCallBenchmark {
    private static final int JVMS = 3;
    private static final int OWN_WARM_UP_CALLS = 20_000;
    private static final int LATER_CALLS = 101;

    /** Aligning the links, resetting the paths and the JVM's own start are over by then. */
    private static final long SETTLING_NS = TimeUnit.MILLISECONDS.toNanos(300);

    /** Nanoseconds, and the bytes that the signalling thread allocated from its start to the last call. */
    record Start(double buildNs, double firstCallNs, double laterCallNs, double bytes) {}

    private FirstCallBenchmark() {}

    static Comparison measure() throws IOException, InterruptedException {
        WarmUp.ensure(OWN_WARM_UP_CALLS);
        int byDefault = NodeSpec.of(Neighbours.origin().build()).limit(Limit.WARM_UP_CALLS);
        List<Start> warm = new ArrayList<>();
        List<Start> cold = new ArrayList<>();
        for (int i = 0; i < JVMS; i++) {
            cold.add(start(0));
            warm.add(start(byDefault));
        }
        return new Comparison(
                median(warm, Start::firstCallNs) / 1e3,
                median(cold, Start::firstCallNs) / 1e3,
                describe("With the warm-up", warm) + describe("Without", cold));
    }

    private static String describe(String name, List<Start> starts) {
        return String.format(
                Locale.ROOT,
                "%s: built in %.0f ms; later calls %.0f us; the signalling thread allocated at most %,.0f bytes.%n",
                name,
                median(starts, Start::buildNs) / 1e6,
                median(starts, Start::laterCallNs) / 1e3,
                starts.stream().mapToDouble(Start::bytes).max().orElseThrow());
    }

    private static <T> double median(List<T> all, ToDoubleFunction<T> figure) {
        return all.stream().mapToDouble(figure).sorted().toArray()[all.size() / 2];
    }

    static UdpCellPort udp(int local, int remote) throws IOException {
        InetAddress loopback = InetAddress.getLoopbackAddress();
        return new UdpCellPort(new InetSocketAddress(loopback, local), new InetSocketAddress(loopback, remote), 27);
    }

    static Start start(int warmUpCalls) throws IOException, InterruptedException {
        Path stateDir = Files.createTempDirectory("bisup-benchmark");
        // These keep two UDP ports free until the node has said where its own are.
        DatagramSocket first = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        DatagramSocket second = new DatagramSocket(0, InetAddress.getLoopbackAddress());
        int[] local = {first.getLocalPort(), second.getLocalPort()};
        Process node = fork(stateDir, warmUpCalls, local[0], local[1]);
        try (BufferedReader replies = node.inputReader(StandardCharsets.UTF_8)) {
            String[] ready;
            try (first;
                    second) {
                ready = requireNonNull(replies.readLine(), "the node did not start")
                        .split(" ", -1);
            }
            try (CellPort in = udp(local[0], Integer.parseInt(ready[0]));
                    CellPort out = udp(local[1], Integer.parseInt(ready[1]))) {
                Neighbours ends = new Neighbours(
                        Neighbours.origin().build(),
                        in,
                        Neighbours.destination().build(),
                        out,
                        System.nanoTime());
                TransitRig.repeat(() -> ends.step(System.nanoTime()), ends::areLinksUp, "the links did not come up");
                long firstNs = call(ends, SETTLING_NS);
                List<Long> later = Stream.generate(() -> call(ends, SETTLING_NS / LATER_CALLS))
                        .limit(LATER_CALLS)
                        .toList();
                node.getOutputStream().write('\n');
                node.getOutputStream().close();
                long bytes = Long.parseLong(replies.readLine());
                return new Start(Long.parseLong(ready[2]), firstNs, median(later, Long::doubleValue), bytes);
            }
        } finally {
            node.destroyForcibly().waitFor();
            IoUtil.delete(stateDir.toFile(), true);
        }
    }

    /** Waits, places one call, and returns how long its answer took. */
    @SuppressWarnings("ThreadPriorityCheck") // the yield is a courtesy, and nothing depends on it
    private static long call(Neighbours ends, long waitNs) {
        Runnable step = () -> {
            ends.step(System.nanoTime());
            // The node's threads share these cores.
            Thread.yield();
        };
        long dueNs = System.nanoTime() + waitNs;
        TransitRig.repeat(step, () -> ends.open() == 0 && System.nanoTime() - dueNs >= 0, "a call did not end");
        long answered = ends.answered();
        BooleanSupplier isAnswered = () -> ends.answered() > answered;
        long startNs = System.nanoTime();
        ends.place();
        TransitRig.repeat(step, isAnswered, "a call was not answered");
        return System.nanoTime() - startNs;
    }

    private static Process fork(Object... arguments) throws IOException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(ManagementFactory.getRuntimeMXBean().getInputArguments());
        command.addAll(List.of("-cp", System.getProperty("java.class.path"), FreshNode.class.getName()));
        Stream.of(arguments).map(String::valueOf).forEach(command::add);
        return new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
    }
}
