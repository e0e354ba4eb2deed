package org.bisup.stack.internal.port;

import static org.assertj.core.api.Assertions.assertThat;

import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.HeaderFormat;
import org.bisup.stack.internal.sim.SimulatedNetwork;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.testing.Bench;
import org.junit.jupiter.api.Test;

class CarrierReportTest {
    private final Bench bench = new Bench("[limits]\nconnections = 16\ncell-ring = 65536").inService();

    @Test
    void aLossThatEndsWhileTheRingIsFullIsStillReported() {
        UnsafeBuffer cell = new UnsafeBuffer(new byte[Cell.LENGTH]);
        Cell.putHeader(cell, 0, HeaderFormat.NNI.header(0, 5, 0, 0));
        while (bench.node.context.counters.get(Counter.CELLS_LOST_AT_RING) == 0) {
            bench.left.sendsCells(cell, 1);
            SimulatedNetwork.invoke(bench.node.ports);
        }
        // These take the last of the room, which is too small for a cell.
        for (int i = 0; i < 4; i++) {
            flap("spare");
        }
        flap("right");

        bench.settle();
        assertThat(bench.events).containsOnlyOnce("PORT right down loss-of-carrier");
        assertThat(bench.node.exchange.ports).allMatch(PortStatus::isUp);
    }

    private void flap(String port) {
        bench.line(port).cut();
        SimulatedNetwork.invoke(bench.node.ports);
        bench.line(port).restore();
        SimulatedNetwork.invoke(bench.node.ports);
    }
}
