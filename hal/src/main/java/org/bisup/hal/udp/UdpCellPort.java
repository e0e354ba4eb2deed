package org.bisup.hal.udp;

import java.io.IOException;
import java.net.Inet6Address;
import java.net.InetSocketAddress;
import java.net.SocketAddress;
import java.net.StandardProtocolFamily;
import java.net.StandardSocketOptions;
import java.nio.ByteBuffer;
import java.nio.channels.DatagramChannel;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.CloseHelper;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;

/**
 * A cell port over UDP. A datagram is a whole number of cells, HEC included, with no other header. Only the configured
 * remote is heard. The counters may be read from any thread.
 *
 * <p>The socket is left unconnected: a connected one would throw, and so allocate, while the far end is down.
 */
public final class UdpCellPort implements CellPort {
    /** As many cells as the largest datagram holds. */
    public static final int MAX_CELLS_PER_DATAGRAM = 65_507 / Cell.LENGTH;

    /** The size asked of each socket buffer. The operating system may grant less: see {@link #receiveBufferSize}. */
    public static final int SOCKET_BUFFER_SIZE = 4 << 20;

    /** So that a flood of useless datagrams cannot hold the port thread. */
    private static final int MAX_DISCARDS_PER_POLL = 64;

    /** How long cells are lost untried after a send has failed, as each failure costs an exception. */
    private static final long SEND_PAUSE_NS = 100_000_000;

    private final DatagramChannel channel;
    private final InetSocketAddress local;
    private final InetSocketAddress remote;
    private final int cellsPerDatagram;
    private final int receiveBufferSize;
    private final ByteBuffer outbound;

    /** The part of the last datagram that has not been polled. */
    private final ByteBuffer inbound = ByteBuffer.allocateDirect(1 << 16).limit(0);

    private final AtomicLong foreignDatagrams = new AtomicLong();
    private final AtomicLong raggedDatagrams = new AtomicLong();
    private final AtomicLong socketErrors = new AtomicLong();
    private boolean paused;
    private long resumeNs;

    /**
     * Binds the socket. The far end need not be up.
     *
     * @param cellsPerDatagram the most to send in one datagram; any number is accepted
     * @throws IOException naming the address, if it cannot be bound
     */
    public UdpCellPort(InetSocketAddress local, InetSocketAddress remote, int cellsPerDatagram) throws IOException {
        if (cellsPerDatagram < 1 || cellsPerDatagram > MAX_CELLS_PER_DATAGRAM) {
            throw new IllegalArgumentException("cells per datagram must be from 1 to " + MAX_CELLS_PER_DATAGRAM);
        }
        if (local.isUnresolved() || remote.isUnresolved() || isIpv6(local) != isIpv6(remote)) {
            throw new IllegalArgumentException(local + " and " + remote + " must be resolved, and of one IP version");
        }
        this.remote = remote;
        this.cellsPerDatagram = cellsPerDatagram;
        this.outbound = ByteBuffer.allocateDirect(cellsPerDatagram * Cell.LENGTH);
        this.channel = bind(local);
        this.local = (InetSocketAddress) channel.getLocalAddress();
        this.receiveBufferSize = channel.getOption(StandardSocketOptions.SO_RCVBUF);
    }

    @Override
    public int poll(MutableDirectBuffer cells, int offset, int maxCells, long nowNs) {
        int count = 0;
        int discards = 0;
        while (count < maxCells && discards < MAX_DISCARDS_PER_POLL && (inbound.hasRemaining() || receive())) {
            int taken = Math.min(maxCells - count, inbound.remaining() / Cell.LENGTH);
            cells.putBytes(offset + count * Cell.LENGTH, inbound, taken * Cell.LENGTH);
            count += taken;
            discards += taken == 0 ? 1 : 0;
        }
        return count;
    }

    @Override
    public int offer(DirectBuffer cells, int offset, int count, long nowNs) {
        paused = paused && nowNs - resumeNs < 0;
        if (paused) {
            return count;
        }
        try {
            return send(cells, offset, count);
        } catch (IOException e) {
            socketErrors.incrementAndGet();
            paused = true;
            resumeNs = nowNs + SEND_PAUSE_NS;
            return count;
        }
    }

    @Override
    public Carrier carrier() {
        return Carrier.UNKNOWN;
    }

    @Override
    public void close() {
        CloseHelper.quietClose(channel);
    }

    /** Returns the address bound, which shows the port chosen for port 0. */
    public InetSocketAddress localAddress() {
        return local;
    }

    /** Returns the receive buffer that the operating system granted, in octets. */
    public int receiveBufferSize() {
        return receiveBufferSize;
    }

    /** Returns how many datagrams were dropped because another sender than the remote sent them. */
    public long foreignDatagrams() {
        return foreignDatagrams.get();
    }

    /** Returns how many datagrams were dropped because they were empty or not whole cells. */
    public long raggedDatagrams() {
        return raggedDatagrams.get();
    }

    /** Returns how many sends and receives the operating system failed, as it does with no route to the remote. */
    public long socketErrors() {
        return socketErrors.get();
    }

    /** Returns whether a datagram came. If it had to be dropped, {@link #inbound} is left empty. */
    private boolean receive() {
        SocketAddress sender = null;
        try {
            sender = channel.receive(inbound.clear());
        } catch (IOException e) {
            socketErrors.incrementAndGet();
        }
        inbound.flip();
        if (sender == null) {
            return false;
        }
        if (!remote.equals(sender)) {
            foreignDatagrams.incrementAndGet();
            inbound.limit(0);
        } else if (!inbound.hasRemaining() || inbound.remaining() % Cell.LENGTH != 0) {
            raggedDatagrams.incrementAndGet();
            inbound.limit(0);
        }
        return true;
    }

    private int send(DirectBuffer cells, int offset, int count) throws IOException {
        int sent = 0;
        while (sent < count) {
            int batch = Math.min(cellsPerDatagram, count - sent);
            cells.getBytes(offset + sent * Cell.LENGTH, outbound.clear(), batch * Cell.LENGTH);
            if (channel.send(outbound.flip(), remote) == 0) {
                break;
            }
            sent += batch;
        }
        return sent;
    }

    private static DatagramChannel bind(InetSocketAddress local) throws IOException {
        DatagramChannel channel = null;
        try {
            channel = DatagramChannel.open(isIpv6(local) ? StandardProtocolFamily.INET6 : StandardProtocolFamily.INET);
            channel.setOption(StandardSocketOptions.SO_RCVBUF, SOCKET_BUFFER_SIZE);
            channel.setOption(StandardSocketOptions.SO_SNDBUF, SOCKET_BUFFER_SIZE);
            channel.configureBlocking(false);
            return channel.bind(local);
        } catch (IOException | UnsupportedOperationException e) {
            CloseHelper.quietClose(channel);
            throw new IOException(
                    "cannot bind UDP port " + local.getPort() + " of " + local.getHostString() + ": " + e.getMessage(),
                    e);
        }
    }

    private static boolean isIpv6(InetSocketAddress address) {
        return address.getAddress() instanceof Inet6Address;
    }
}
