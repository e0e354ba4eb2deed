package org.bisup.stack.testing;

import java.nio.ByteOrder;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.internal.cell.OamCell;
import org.bisup.stack.internal.sim.SimulatedNetwork;

/** Equipment on a node's customer port that sends and reads OAM cells. */
public record Customer(SimulatedNetwork network, String node) {
    /** Returns a cell whose payload is {@code hex}, then unused octets and the CRC-10. */
    public static byte[] cell(int vpi, int vci, int payloadType, String hex) {
        String payload = hex + "6a".repeat(46 - hex.length() / 2) + "0000";
        UnsafeBuffer cell = new UnsafeBuffer(HexFormat.of().parseHex("0000000000" + payload));
        Cell.putHeader(cell, 0, HeaderFormat.UNI.header(vpi, vci, payloadType, 0));
        cell.putShort(Cell.LENGTH - 2, (short) OamCell.crc(cell, Cell.HEADER_LENGTH), ByteOrder.BIG_ENDIAN);
        return cell.byteArray();
    }

    public void sends(byte[] cell) {
        network.farEnd(node, "customer").offer(new UnsafeBuffer(cell), 0, 1, network.nowNs());
    }

    /** Lets time pass, and returns every cell that has arrived since the last call. */
    public List<byte[]> receivesWithin(int millis) {
        network.runFor(Duration.ofMillis(millis));
        List<byte[]> cells = new ArrayList<>();
        UnsafeBuffer cell = new UnsafeBuffer(new byte[Cell.LENGTH]);
        while (network.farEnd(node, "customer").poll(cell, 0, 1, network.nowNs()) > 0) {
            cells.add(cell.byteArray().clone());
        }
        return cells;
    }
}
