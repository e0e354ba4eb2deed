package org.bisup.benchmarks;

import com.sun.management.ThreadMXBean;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.Limit;
import org.bisup.hal.udp.UdpCellPort;
import org.bisup.stack.Node;
import org.bisup.stack.internal.sim.Neighbours;

/**
 * The process that {@link FirstCallBenchmark} starts: a transit node with the default threads, on UDP. It prints its
 * two UDP ports and how long it took to build. For each line that it reads, it prints what its signalling thread has
 * allocated.
 */
public final class FreshNode {
    private FreshNode() {}

    /** Takes the state folder, the warm-up calls, and the UDP ports of the origin and the destination. */
    public static void main(String[] args) throws IOException {
        NodeConfig config = Neighbours.transit(node -> node.with("state-dir", args[0]))
                .table("limits")
                .with(Limit.WARM_UP_CALLS.key(), Integer.parseInt(args[1]))
                .build();
        UdpCellPort in = FirstCallBenchmark.udp(0, Integer.parseInt(args[2]));
        UdpCellPort out = FirstCallBenchmark.udp(0, Integer.parseInt(args[3]));
        long startNs = System.nanoTime();
        try (Node node = Node.builder(config)
                .port(Neighbours.ORIGIN, in)
                .port(Neighbours.DESTINATION, out)
                .build()) {
            long buildNs = System.nanoTime() - startNs;
            node.start();
            System.out.println(
                    in.localAddress().getPort() + " " + out.localAddress().getPort() + " " + buildNs);
            long signalling = Thread.getAllStackTraces().keySet().stream()
                    .filter(thread -> thread.getName().endsWith("-signalling"))
                    .mapToLong(Thread::getId)
                    .findFirst()
                    .orElseThrow();
            ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
            BufferedReader requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
            while (requests.readLine() != null) {
                System.out.println(threads.getThreadAllocatedBytes(signalling));
            }
        }
    }
}
