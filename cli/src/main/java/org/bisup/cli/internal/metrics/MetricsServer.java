package org.bisup.cli.internal.metrics;

import io.prometheus.metrics.exporter.httpserver.HTTPServer;
import io.prometheus.metrics.model.registry.PrometheusRegistry;
import java.io.IOException;
import java.net.InetSocketAddress;
import org.bisup.cli.internal.text.Failure;
import org.bisup.cli.internal.text.Text;
import org.bisup.stack.internal.NodeParts;
import org.jspecify.annotations.Nullable;

/** Answers {@code GET /metrics}, if the node's file has a {@code [metrics]} table. */
public final class MetricsServer implements AutoCloseable {
    private final @Nullable HTTPServer server;

    /** Opens the configured port, or does nothing if there is none. */
    public MetricsServer(NodeParts node) {
        InetSocketAddress address = node.spec.metrics();
        server = address == null ? null : serve(node, address);
    }

    private static HTTPServer serve(NodeParts node, InetSocketAddress address) {
        PrometheusRegistry registry = new PrometheusRegistry();
        registry.register(new NodeCollector(node));
        try {
            return HTTPServer.builder()
                    .inetAddress(address.getAddress())
                    .port(address.getPort())
                    .registry(registry)
                    .buildAndStart();
        } catch (IOException e) {
            throw new Failure("cannot serve [metrics] on " + address.getHostString() + " port " + address.getPort()
                    + ": " + Text.describe(e));
        }
    }

    @Override
    public void close() {
        if (server != null) {
            server.close();
        }
    }
}
