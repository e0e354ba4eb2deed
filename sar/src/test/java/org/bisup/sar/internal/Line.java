package org.bisup.sar.internal;

import static java.util.concurrent.TimeUnit.MILLISECONDS;
import static org.assertj.core.api.Assertions.assertThat;

import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.aal5.Reassembler;
import org.bisup.sar.internal.aal5.Segmenter;

/** Two links joined by cells, under a simulated clock. */
final class Line {
    static final long MS = MILLISECONDS.toNanos(1);

    final SaalSettings settings;
    final End a;
    final End b;

    /** Starts just short of the point where the clock's sign changes. */
    long nowNs = Long.MAX_VALUE - 50 * MS;

    Line(SaalSettings settings) {
        this.settings = settings;
        a = new End();
        b = new End();
    }

    Line up() {
        a.link.start(false, nowNs);
        b.link.start(false, nowNs);
        awaitService(100);
        return this;
    }

    void step(long durationNs) {
        nowNs += durationNs;
        a.out.deliver(b.reassembler, nowNs);
        b.poll();
        b.out.deliver(a.reassembler, nowNs);
        a.poll();
    }

    void run(int millis) {
        for (int i = 0; i < millis; i++) {
            step(MS);
        }
    }

    void awaitService(int millis) {
        for (int i = 0; i < millis && !isInService(); i++) {
            step(MS);
        }
        assertThat(isInService())
                .as("in service within %d ms: %s and %s", millis, a.link.state(), b.link.state())
                .isTrue();
    }

    boolean isInService() {
        return a.link.state() == LinkState.IN_SERVICE && b.link.state() == LinkState.IN_SERVICE;
    }

    void lose(double share) {
        a.out.loss = share;
        b.out.loss = share;
    }

    /** A link and a user that numbers its messages at both ends, and checks those that it gets. */
    final class End implements SaalUser {
        final Wire out = new Wire();
        final Counts counts = new Counts();
        Saal link;
        Reassembler reassembler;
        OutOfServiceReason reason;
        boolean startsAgain = true;
        Runnable afterMessage = () -> {};
        int sent;
        int received;
        int wrong;

        private final UnsafeBuffer message = new UnsafeBuffer(new byte[Saal.MAX_MESSAGE_LENGTH + 1]);

        End() {
            reboot();
        }

        /** Forgets everything, as a new process would. */
        void reboot() {
            link = new Saal(settings, new Segmenter(HeaderFormat.NNI, 0, 5, out), this, counts);
            reassembler = new Reassembler(Saal.MAX_PDU_LENGTH, 100 * MS, counts);
            reassembler.open(0, HeaderFormat.NNI, 0, 5, link);
        }

        boolean send(int length) {
            message.putInt(0, sent);
            message.putByte(length - 1, (byte) (sent + length));
            boolean accepted = link.send(message, 0, length, nowNs);
            sent += accepted ? 1 : 0;
            return accepted;
        }

        void poll() {
            reassembler.poll(nowNs);
            link.poll(nowNs);
        }

        @Override
        public void onInService(long nowNs) {}

        @Override
        public void onOutOfService(OutOfServiceReason why, long nowNs) {
            reason = why;
            if (startsAgain) {
                link.start(false, nowNs);
            }
        }

        @Override
        public void onMessage(DirectBuffer buffer, int offset, int length, long nowNs) {
            if (buffer.getInt(offset) != received
                    || buffer.getByte(offset + length - 1) != (byte) (received + length)) {
                wrong++;
            }
            received++;
            afterMessage.run();
        }
    }
}
