package org.bisup.hal.udp;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.bisup.hal.Fixtures.allocatedBy;
import static org.bisup.hal.Fixtures.numberedCells;
import static org.bisup.hal.Fixtures.numbers;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.Arrays;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.junit.jupiter.api.AutoClose;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(value = 30, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class UdpCellPortTest {
    private static final InetSocketAddress ANY_PORT = new InetSocketAddress("127.0.0.1", 0);
    private static final int LARGEST = 1_235;

    private final UnsafeBuffer out = numberedCells(LARGEST);
    private final UnsafeBuffer in = new UnsafeBuffer(new byte[(LARGEST + 10) * Cell.LENGTH]);

    @AutoClose
    private final DatagramChannel peer = DatagramChannel.open().bind(ANY_PORT);

    private final InetSocketAddress peerAddress =
            new InetSocketAddress("127.0.0.1", peer.socket().getLocalPort());

    @AutoClose
    private final UdpCellPort port = new UdpCellPort(ANY_PORT, peerAddress, 2);

    UdpCellPortTest() throws IOException {}

    @Test
    void sendsBareCellsUpToTheNumberSet() throws IOException {
        assertThat(port.offer(out, 0, 3, 0)).isEqualTo(3);
        ByteBuffer datagrams = ByteBuffer.allocate(3 * Cell.LENGTH);
        peer.receive(datagrams);
        assertThat(datagrams.position()).isEqualTo(2 * Cell.LENGTH);
        peer.receive(datagrams);
        assertThat(datagrams.array()).isEqualTo(Arrays.copyOf(out.byteArray(), 3 * Cell.LENGTH));
    }

    @Test
    void theLargestDatagramSurvivesSmallPolls() throws IOException {
        send(peer, 0, LARGEST * Cell.LENGTH);
        assertThat(receive(LARGEST)).isEqualTo(numbers(out, LARGEST));
    }

    @Test
    void aBurstOfAThousandDatagramsSurvives() throws IOException {
        assumeTrue(port.receiveBufferSize() >= 1 << 19, "the system caps socket buffers; raise net.core.rmem_max");
        for (int i = 0; i < 1_000; i++) {
            send(peer, i, Cell.LENGTH);
        }
        assertThat(receive(1_000)).isEqualTo(numbers(out, 1_000));
    }

    @Test
    void foreignAndRaggedDatagramsAreCountedAndDropped() throws IOException {
        try (DatagramChannel stranger = DatagramChannel.open().bind(ANY_PORT)) {
            send(stranger, 1, Cell.LENGTH);
        }
        send(peer, 2, 0);
        send(peer, 3, Cell.LENGTH - 1);
        send(peer, 4, Cell.LENGTH + 1);
        send(peer, 9, Cell.LENGTH);
        assertThat(receive(1)).containsExactly(9);
        assertThat(port.foreignDatagrams()).isEqualTo(1);
        assertThat(port.raggedDatagrams()).isEqualTo(3);
    }

    @Test
    void allocatesNothingWhetherTheFarEndIsUpOrDown() throws IOException {
        peer.close();
        try (UdpCellPort far = new UdpCellPort(peerAddress, port.localAddress(), 1)) {
            assertThat(allocatedBy(() -> {
                        far.offer(out, 0, 1, 0);
                        port.poll(in, 0, 9, 0);
                    }))
                    .isZero();
        }
        assertThat(allocatedBy(() -> {
                    port.offer(out, 0, 1, 0);
                    port.poll(in, 0, 9, 0);
                }))
                .isZero();
        assertThat(port.socketErrors()).isZero();
    }

    @Test
    void aFailingSocketLosesCellsAndIsRetriedSlowly() {
        port.close();
        assertThat(port.offer(out, 0, 3, 0)).isEqualTo(3);
        assertThat(port.offer(out, 0, 3, 99_000_000)).isEqualTo(3);
        assertThat(port.socketErrors()).isEqualTo(1);
        port.offer(out, 0, 3, 100_000_000);
        assertThat(port.socketErrors()).isEqualTo(2);
    }

    @Test
    void anAddressInUseIsNamed() {
        assertThatIOException()
                .isThrownBy(() -> new UdpCellPort(peerAddress, port.localAddress(), 1))
                .withMessageStartingWith("cannot bind UDP port " + peerAddress.getPort() + " of 127.0.0.1: ");
    }

    private void send(DatagramChannel from, int firstCell, int octets) throws IOException {
        from.send(ByteBuffer.wrap(out.byteArray(), firstCell * Cell.LENGTH, octets), port.localAddress());
    }

    private int[] receive(int count) {
        int received = 0;
        while (received < count) {
            received += port.poll(in, received * Cell.LENGTH, 10, 0);
        }
        return numbers(in, received);
    }
}
