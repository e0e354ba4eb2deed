package org.bisup.cli.internal.ctl;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.ServerSocketChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.locks.LockSupport;
import org.bisup.cli.internal.text.Failure;
import org.bisup.config.ConfigException;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.provisioning.RefusedException;

/** Answers {@code bisup ctl}. Each client has its own thread, so none waits for another. */
public final class Server implements AutoCloseable {
    static final int MAX_CLIENTS = 16;

    private static final Duration REQUEST_PATIENCE = Duration.ofSeconds(5);
    private static final Duration READER_PATIENCE = Duration.ofSeconds(60);
    private static final Duration ACCEPT_PAUSE = Duration.ofMillis(100);

    private final SocketFile socket;
    private final ServerSocketChannel listener;
    private final Commands commands;
    private final Duration requestPatience;
    private final Duration readerPatience;
    private final Queue<Connection> clients = new ConcurrentLinkedQueue<>();

    /** Listens in {@code stateDir}, for a node that was started from {@code file}. */
    public Server(Path stateDir, Path file, NodeParts node) throws IOException {
        this(stateDir, file, node, REQUEST_PATIENCE, READER_PATIENCE);
    }

    Server(Path stateDir, Path file, NodeParts node, Duration requestPatience, Duration readerPatience)
            throws IOException {
        this.requestPatience = requestPatience;
        this.readerPatience = readerPatience;
        commands = new Commands(file, node);
        socket = new SocketFile(stateDir);
        listener = socket.listen();
        Daemons.of("ctl", this::accept).start();
    }

    private void accept() {
        while (listener.isOpen()) {
            try {
                admit(new Connection(listener.accept()));
            } catch (IOException e) {
                // Closed, or out of file descriptors for now.
                LockSupport.parkNanos(ACCEPT_PAUSE.toNanos());
            }
        }
    }

    private void admit(Connection client) throws IOException {
        if (clients.size() >= MAX_CLIENTS) {
            Connection idle =
                    clients.stream().filter(Connection::isWaiting).findFirst().orElse(null);
            if (idle == null) {
                try (client) {
                    new Reply(client.out(ACCEPT_PAUSE)).end("the node is busy with " + MAX_CLIENTS + " other requests");
                }
                return;
            }
            clients.remove(idle);
            idle.close();
        }
        clients.add(client);
        Daemons.of("ctl-client", () -> serve(client)).start();
    }

    private void serve(Connection client) {
        try (client) {
            Reply reply = new Reply(client.out(readerPatience));
            String error = null;
            try {
                commands.run(client.within(requestPatience, () -> Request.decode(client.in)), reply);
            } catch (RuntimeException e) {
                error = describe(e);
            }
            reply.end(error);
        } catch (IOException | UncheckedIOException e) {
            // The client has gone, so there is nobody to tell.
        } finally {
            clients.remove(client);
        }
    }

    private static String describe(RuntimeException e) {
        if (e instanceof ConfigException mistakes) {
            return String.join("\n", mistakes.problems());
        }
        boolean expected = e instanceof Failure || e instanceof RefusedException || e instanceof IllegalStateException;
        return expected ? String.valueOf(e.getMessage()) : "internal error: " + e;
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(socket.path);
        listener.close();
        clients.forEach(Connection::close);
        commands.close();
    }
}
