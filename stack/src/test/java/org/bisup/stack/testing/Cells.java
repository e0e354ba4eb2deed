package org.bisup.stack.testing;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.stack.internal.sim.SimulatedNetwork;

/** User cells, as a customer sends and receives them. */
public final class Cells {
    private Cells() {}

    /**
     * Sends one cell into a customer port, and returns where copies of it leave another, each as "vpi/vci". A cell with
     * a changed payload or a bad HEC does not count.
     */
    public static List<String> pass(SimulatedNetwork network, String from, int vpi, int vci, String to) {
        UnsafeBuffer cell = new UnsafeBuffer(new byte[Cell.LENGTH]);
        Cell.putHeader(cell, 0, HeaderFormat.UNI.header(vpi, vci, 0, 0));
        cell.putLong(Cell.LENGTH - Long.BYTES, network.nowNs());
        network.farEnd(from, "customer").offer(cell, 0, 1, network.nowNs());
        network.runFor(Duration.ofMillis(5));

        List<String> arrivals = new ArrayList<>();
        UnsafeBuffer out = new UnsafeBuffer(new byte[Cell.LENGTH]);
        while (network.farEnd(to, "customer").poll(out, 0, 1, network.nowNs()) > 0) {
            int header = Cell.header(out, 0);
            if (Cell.hasValidHec(out, 0)
                    && Arrays.equals(out.byteArray(), 5, Cell.LENGTH, cell.byteArray(), 5, Cell.LENGTH)) {
                arrivals.add(HeaderFormat.UNI.vpi(header) + "/" + Cell.vci(header));
            }
        }
        return arrivals;
    }
}
