package org.bisup.stack.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HexFormat;
import java.util.List;
import org.agrona.DirectBuffer;
import org.agrona.MutableDirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.LinkState;
import org.bisup.sar.internal.OutOfServiceReason;
import org.bisup.sar.internal.Saal;
import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.SaalUser;
import org.bisup.sar.internal.aal5.CellSink;
import org.bisup.sar.internal.aal5.Reassembler;
import org.bisup.sar.internal.aal5.Segmenter;

/**
 * The far end of one signalling link, played by a test. It aligns the link and answers link tests by itself; every
 * B-ISUP message is the test's to send and to expect.
 */
public final class ScriptedPeer implements SaalUser, CellSink {
    private static final int NATIONAL = 0x80;

    /** Whether it answers SLTM. */
    public boolean answersLinkTests = true;

    /** Every MTP-3b message for another service than B-ISUP, in hex from the service information octet on. */
    public final List<String> mtpMessages = new ArrayList<>();

    private final Bench bench;
    private final CellPort port;
    private final int pointCode;
    private final int nodePointCode;
    private final Saal saal;
    private final Reassembler reassembler = new Reassembler(Saal.MAX_PDU_LENGTH, 1_000_000_000, counter -> {});
    private final UnsafeBuffer in = new UnsafeBuffer(new byte[64 * Cell.LENGTH]);
    private final UnsafeBuffer out = new UnsafeBuffer(new byte[1024 * Cell.LENGTH]);
    private final Deque<Wire> received = new ArrayDeque<>();
    private int outCells;

    ScriptedPeer(Bench bench, CellPort port, int pointCode, int nodePointCode) {
        this.bench = bench;
        this.port = port;
        this.pointCode = pointCode;
        this.nodePointCode = nodePointCode;
        SaalSettings settings = new SaalSettings();
        settings.n1 = 0;
        saal = new Saal(settings, new Segmenter(HeaderFormat.NNI, 0, 5, this), this, counter -> {});
        reassembler.open(0, HeaderFormat.NNI, 0, 5, saal);
    }

    public void sends(Wire message) {
        sendsOctets(message.octets());
    }

    public void sendsOctets(byte[] message) {
        sendsMtp(header(9, pointCode, nodePointCode, 0), message);
    }

    public void sendsMtp(byte[] header, byte[] message) {
        byte[] msu = ByteBuffer.allocate(header.length + message.length)
                .put(header)
                .put(message)
                .array();
        assertThat(saal.send(new UnsafeBuffer(msu), 0, msu.length, bench.network.nowNs()))
                .isTrue();
    }

    /** Returns the service information octet and routing label of a national message. */
    public static byte[] header(int serviceIndicator, int opc, int dpc, int sls) {
        return ByteBuffer.allocate(5)
                .order(ByteOrder.LITTLE_ENDIAN)
                .put((byte) (NATIONAL | serviceIndicator))
                .putInt(sls << 28 | opc << 14 | dpc)
                .array();
    }

    /** Puts cells on the line as they are. */
    public void sendsCells(DirectBuffer cells, int count) {
        assertThat(port.offer(cells, 0, count, bench.network.nowNs())).isEqualTo(count);
    }

    public Wire expects(MessageType type) {
        bench.settle();
        assertThat(received).as("messages while expecting %s", type).isNotEmpty();
        Wire message = received.removeFirst();
        assertThat(MessageType.of(message.type)).as("%s", message).isEqualTo(type);
        return message;
    }

    public void expectsNothing() {
        assertThat(takesAll()).isEmpty();
    }

    public List<Wire> takesAll() {
        bench.settle();
        List<Wire> all = List.copyOf(received);
        received.clear();
        return all;
    }

    /** Acknowledges every message waiting, each of which must be a reset, and returns their resources. */
    public List<String> acknowledgesResets() {
        List<Wire> resets = takesAll();
        for (Wire reset : resets) {
            assertThat(MessageType.of(reset.type)).isEqualTo(MessageType.RSM);
            sends(Wire.of(MessageType.RAM).to(reset.id()));
        }
        bench.settle();
        return resets.stream()
                .map(reset -> reset.content(Parameter.RESOURCE_IDENTIFIER))
                .toList();
    }

    /** Stops giving credit, so that the node's link buffer fills. */
    public void withholdsCredit(boolean withhold) {
        saal.withholdCredit(withhold);
    }

    int poll(long nowNs) {
        if (saal.state() == LinkState.OUT_OF_SERVICE) {
            saal.start(false, nowNs);
        }
        int count = port.poll(in, 0, 64, nowNs);
        reassembler.onCells(0, in, 0, count, nowNs);
        saal.poll(nowNs);
        int sent = port.offer(out, 0, outCells, nowNs);
        outCells = 0;
        return count + sent;
    }

    @Override
    public void onMessage(DirectBuffer buffer, int offset, int length, long nowNs) {
        byte[] msu = new byte[length];
        buffer.getBytes(offset, msu);
        byte[] message = Arrays.copyOfRange(msu, 5, length);
        int sls = (msu[4] & 0xFF) >>> 4;
        if ((msu[0] & 0xF) != 0) {
            // Only a management message may be on its way to a point beyond this one.
            assertThat(Arrays.copyOf(msu, 5)).isEqualTo(header(msu[0] & 0xF, nodePointCode, pointCode, sls));
        }
        if ((msu[0] & 0xF) == 9) {
            received.add(Wire.parse(message));
            return;
        }
        mtpMessages.add(HexFormat.of().formatHex(msu));
        if ((msu[0] & 0xF) == 1 && message[0] == 0x11 && answersLinkTests) {
            message[0] = 0x21;
            sendsMtp(header(1, pointCode, nodePointCode, sls), message);
        }
    }

    @Override
    public void onInService(long nowNs) {}

    @Override
    public void onOutOfService(OutOfServiceReason reason, long nowNs) {}

    @Override
    public MutableDirectBuffer buffer() {
        return out;
    }

    @Override
    public int claim(int cells) {
        if ((outCells + cells) * Cell.LENGTH > out.capacity()) {
            return -1;
        }
        outCells += cells;
        return (outCells - cells) * Cell.LENGTH;
    }
}
