package org.bisup.sar.internal.aal5;

import java.util.Arrays;
import org.agrona.DirectBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.SarCounter;
import org.bisup.sar.internal.SarCounters;
import org.jspecify.annotations.Nullable;

/** Collects the interleaved cells of the open channels into PDUs, checks each, and hands on the good ones. */
public final class Reassembler {
    private static final Channel[] NO_CHANNELS = {};

    private final Crc32 crc = new Crc32();
    private final int maxSduLength;
    private final long timeoutNs;
    private final SarCounters counters;

    /** A port has a signalling channel or a few, so a search of its own is the quickest look-up. */
    private Channel[][] channelsByPort = {};

    /** False when no channel holds part of a PDU, which lets an idle poll skip the channels. */
    private boolean mayHavePartialPdu;

    /** A PDU is dropped if its SDU exceeds {@code maxSduLength}, or is not whole {@code timeoutNs} after it began. */
    public Reassembler(int maxSduLength, long timeoutNs, SarCounters counters) {
        if (maxSduLength < 1 || maxSduLength > CpcsPdu.MAX_SDU_LENGTH) {
            throw new IllegalArgumentException("the longest SDU must be from 1 to 65535 octets, not " + maxSduLength);
        }
        if (timeoutNs < 1) {
            throw new IllegalArgumentException("the reassembly time-out must be positive, not " + timeoutNs + " ns");
        }
        this.maxSduLength = maxSduLength;
        this.timeoutNs = timeoutNs;
        this.counters = counters;
    }

    /** Opens a channel and allocates its buffer. Call it at start-up. Ports are small indexes, from 0. */
    public void open(int port, HeaderFormat format, int vpi, int vci, PduHandler handler) {
        Channel channel = new Channel(format, vpi, vci, handler, CpcsPdu.length(maxSduLength));
        Channel[] others = channelsOf(port);
        if (find(others, format.header(vpi, vci, 0, 0)) != null) {
            throw new IllegalArgumentException("channel " + vpi + "/" + vci + " is already open on port " + port);
        }
        int ports = channelsByPort.length;
        if (port >= ports) {
            channelsByPort = Arrays.copyOf(channelsByPort, port + 1);
            Arrays.fill(channelsByPort, ports, port, NO_CHANNELS);
        }
        channelsByPort[port] = Arrays.copyOf(others, others.length + 1);
        channelsByPort[port][others.length] = channel;
    }

    /** Takes {@code count} 53-octet cells whose HEC has been checked, and calls the handler of each PDU they end. */
    public void onCells(int port, DirectBuffer cells, int offset, int count, long nowNs) {
        Channel[] channels = channelsOf(port);
        int end = offset + count * Cell.LENGTH;
        for (int at = offset; at < end; at += Cell.LENGTH) {
            int header = Cell.header(cells, at);
            Channel channel = find(channels, header);
            if (channel == null) {
                counters.increment(SarCounter.UNKNOWN_CHANNEL);
            } else if (!CpcsPdu.isUserCell(header)) {
                counters.increment(SarCounter.NON_USER_CELL);
            } else if (CpcsPdu.isLastCell(header)) {
                collect(channel, cells, at, 1);
                complete(channel, nowNs);
            } else {
                // The cells of a PDU mostly come together, and then need no look-up each.
                int run = runOf(header, cells, at, end);
                if (channel.length == 0) {
                    channel.startedNs = nowNs;
                    mayHavePartialPdu = true;
                }
                collect(channel, cells, at, run);
                at += (run - 1) * Cell.LENGTH;
            }
        }
    }

    /** Drops the PDUs that have timed out, and returns how many. */
    public int poll(long nowNs) {
        if (!mayHavePartialPdu) {
            return 0;
        }
        mayHavePartialPdu = false;
        int dropped = 0;
        for (Channel[] channels : channelsByPort) {
            for (Channel channel : channels) {
                if (channel.length > 0 && nowNs - channel.startedNs >= timeoutNs) {
                    channel.reset();
                    counters.increment(SarCounter.REASSEMBLY_TIMEOUT);
                    dropped++;
                }
                mayHavePartialPdu |= channel.length > 0;
            }
        }
        return dropped;
    }

    private Channel[] channelsOf(int port) {
        return port < channelsByPort.length ? channelsByPort[port] : NO_CHANNELS;
    }

    private static @Nullable Channel find(Channel[] channels, int header) {
        for (Channel channel : channels) {
            if (channel.carries(header)) {
                return channel;
            }
        }
        return null;
    }

    /** Returns how many cells in a row have the header of the one at {@code at}. */
    private static int runOf(int header, DirectBuffer cells, int at, int end) {
        int run = 1;
        for (int next = at + Cell.LENGTH; next < end && Cell.header(cells, next) == header; next += Cell.LENGTH) {
            run++;
        }
        return run;
    }

    private void collect(Channel channel, DirectBuffer cells, int at, int count) {
        byte[] pdu = channel.pdu;
        int length = channel.length;
        if (count * Cell.PAYLOAD_LENGTH > pdu.length - length) {
            if (!channel.discarding) {
                counters.increment(SarCounter.TOO_LONG);
            }
            channel.discarding = true;
            channel.length = pdu.length;
            return;
        }
        for (int i = 0, from = at + Cell.HEADER_LENGTH; i < count; i++, from += Cell.LENGTH) {
            cells.getBytes(from, pdu, length, Cell.PAYLOAD_LENGTH);
            length += Cell.PAYLOAD_LENGTH;
        }
        channel.length = length;
    }

    private void complete(Channel channel, long nowNs) {
        int length = channel.length;
        boolean discarding = channel.discarding;
        channel.reset();
        if (discarding) {
            return;
        }
        SarCounter fault = CpcsPdu.check(channel.pdu, 0, length, crc);
        int sduLength = CpcsPdu.sduLength(channel.pdu, 0, length);
        if (fault != null) {
            counters.increment(fault);
        } else if (sduLength > maxSduLength) {
            counters.increment(SarCounter.TOO_LONG);
        } else {
            channel.handler.onPdu(channel.view, 0, sduLength, nowNs);
        }
    }
}
