package org.bisup.cli.internal.ctl;

import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SocketChannel;
import java.time.Duration;
import java.util.concurrent.Future;
import java.util.concurrent.ScheduledThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.agrona.CloseHelper;

/** One end of a connection, which hangs up on another end that keeps it waiting. */
final class Connection implements AutoCloseable {
    private static final ScheduledThreadPoolExecutor WATCHDOG =
            new ScheduledThreadPoolExecutor(1, task -> Daemons.of("ctl-watchdog", task));

    static {
        WATCHDOG.setRemoveOnCancelPolicy(true);
    }

    interface Exchange<T> {
        T run() throws IOException;
    }

    final InputStream in;

    private final SocketChannel channel;
    private volatile boolean waiting = true;

    Connection(SocketChannel channel) {
        this.channel = channel;
        in = new BufferedInputStream(Channels.newInputStream(channel));
    }

    <T> T within(Duration patience, Exchange<T> exchange) throws IOException {
        Future<?> hangUp = WATCHDOG.schedule(this::close, patience.toMillis(), TimeUnit.MILLISECONDS);
        waiting = true;
        try {
            return exchange.run();
        } finally {
            waiting = false;
            hangUp.cancel(false);
        }
    }

    /** Returns a stream whose every write must end within {@code patience}. */
    OutputStream out(Duration patience) {
        return new OutputStream() {
            @Override
            public void write(int octet) throws IOException {
                write(new byte[] {(byte) octet}, 0, 1);
            }

            @Override
            public void write(byte[] octets, int offset, int length) throws IOException {
                ByteBuffer rest = ByteBuffer.wrap(octets, offset, length);
                while (rest.hasRemaining()) {
                    within(patience, () -> channel.write(rest));
                }
            }
        };
    }

    boolean isWaiting() {
        return waiting;
    }

    @Override
    public void close() {
        CloseHelper.quietClose(channel);
    }
}
