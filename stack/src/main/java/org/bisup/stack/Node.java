package org.bisup.stack;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.agrona.CloseHelper;
import org.agrona.concurrent.NanoClock;
import org.agrona.concurrent.OffsetEpochNanoClock;
import org.agrona.concurrent.SystemNanoClock;
import org.bisup.config.NodeConfig;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.PortSpec;
import org.bisup.hal.CellPort;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.udp.UdpCellPort;
import org.bisup.stack.internal.NodeAccess;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.NodeThreads;
import org.jspecify.annotations.Nullable;

/**
 * One switch's signalling: its links, calls and soft PVCs. All its memory is taken when it is built.
 *
 * <pre>{@code
 * try (Node node = Node.builder(NodeConfig.load(file)).build()) {
 *     node.start();
 *     ...
 * }
 * }</pre>
 */
public final class Node implements AutoCloseable {
    static {
        NodeAccess.grant(node -> ((Node) node).parts);
    }

    private final NodeParts parts;
    private final List<CellPort> ports;
    private @Nullable NodeThreads threads;
    private boolean closed;

    private Node(NodeParts parts, List<CellPort> ports) {
        this.parts = parts;
        this.ports = ports;
    }

    public static Builder builder(NodeConfig config) {
        return new Builder(NodeSpec.of(config));
    }

    /** Starts the node's threads. Links then align, and soft PVCs connect, by themselves. */
    public synchronized void start() {
        if (threads != null || closed) {
            throw new IllegalStateException("a node can be started only once");
        }
        threads = new NodeThreads(parts);
    }

    /** Takes the links out of service, stops the threads, and closes the journal and every port. */
    @Override
    public synchronized void close() {
        if (!closed) {
            closed = true;
            try {
                if (threads == null) {
                    parts.journal.onClose();
                } else {
                    threads.close();
                }
            } finally {
                CloseHelper.closeAll(ports);
            }
        }
    }

    /** Joins a configuration to its hardware. */
    public static final class Builder {
        private final NodeSpec spec;
        private final Map<String, CellPort> supplied = new HashMap<>();
        private @Nullable SwitchFabric fabric;
        private NanoClock clock = SystemNanoClock.INSTANCE;

        private Builder(NodeSpec spec) {
            this.spec = spec;
        }

        /** Supplies the configured port of this name, which the node will close. A UDP port needs none. */
        public Builder port(String name, CellPort port) {
            List<String> names = spec.ports().stream().map(PortSpec::name).toList();
            if (!names.contains(name)) {
                throw new IllegalArgumentException(spec.name() + " has no port " + name + "; its ports are " + names);
            }
            supplied.put(name, requireNonNull(port));
            return this;
        }

        /** Supplies the fabric. By default the node switches user cells in software. */
        public Builder fabric(SwitchFabric fabric) {
            this.fabric = requireNonNull(fabric);
            return this;
        }

        /** Supplies the time that timers run on. By default it is {@link System#nanoTime}. */
        public Builder clock(NanoClock clock) {
            this.clock = requireNonNull(clock);
            return this;
        }

        /**
         * Opens the UDP ports and the journal, and builds the node.
         *
         * @throws IOException if a port cannot be bound or the state folder cannot be written
         * @throws IllegalStateException if a port that is not UDP was not supplied
         */
        public Node build() throws IOException {
            List<CellPort> opened = new ArrayList<>();
            try {
                List<CellPort> ports = new ArrayList<>();
                for (PortSpec port : spec.ports()) {
                    CellPort given = supplied.get(port.name());
                    ports.add(given == null ? open(port, opened) : given);
                }
                SwitchFabric chosen = fabric == null ? NodeParts.softwareFabric(spec) : fabric;
                return new Node(new NodeParts(spec, ports, chosen, clock, new OffsetEpochNanoClock()), ports);
            } catch (IOException | RuntimeException e) {
                CloseHelper.quietCloseAll(opened);
                throw e;
            }
        }

        private static CellPort open(PortSpec port, List<CellPort> opened) throws IOException {
            if (port.type() != PortSpec.Type.UDP) {
                throw new IllegalStateException(
                        "port " + port.name() + " is not a UDP port, so the embedding program must supply it");
            }
            try {
                CellPort udp = new UdpCellPort(
                        requireNonNull(port.local()), requireNonNull(port.remote()), port.cellsPerDatagram());
                opened.add(udp);
                return udp;
            } catch (IOException e) {
                throw new IOException("port " + port.name() + ": " + e.getMessage(), e);
            }
        }
    }
}
