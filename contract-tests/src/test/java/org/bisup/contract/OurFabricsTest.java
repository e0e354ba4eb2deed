package org.bisup.contract;

import java.io.IOException;
import java.util.Collections;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.Cell;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.card.Card;
import org.bisup.hal.fabric.SoftwareFabric;
import org.bisup.hal.sim.SimulatedLine;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.RegisterExtension;

class OurFabricsTest {
    @Nested
    class Software extends SwitchFabricContract {
        private final SoftwareFabric fabric = new SoftwareFabric(Collections.nCopies(3, HeaderFormat.NNI), 3);
        private final List<SimulatedLine> lines =
                List.of(new SimulatedLine(0), new SimulatedLine(1), new SimulatedLine(2));

        @Override
        protected SwitchFabric fabric() {
            return fabric;
        }

        @Override
        protected CellPort farEnd(int port) {
            return lines.get(port).b();
        }

        @Override
        protected void serve(long nowNs) {
            UnsafeBuffer in = new UnsafeBuffer(new byte[Cell.LENGTH]);
            UnsafeBuffer out = new UnsafeBuffer(new byte[Cell.LENGTH]);
            for (int port = 0; port < lines.size(); port++) {
                if (lines.get(port).a().poll(in, 0, 1, nowNs) == 1) {
                    fabric.forward(port, in, 0, (to, header, payload, offset) -> {
                        Cell.putHeader(out, 0, header);
                        out.putBytes(Cell.HEADER_LENGTH, payload, offset, Cell.PAYLOAD_LENGTH);
                        lines.get(to).a().offer(out, 0, 1, nowNs);
                    });
                }
            }
        }
    }

    @Nested
    class OnACard extends SwitchFabricContract {
        @RegisterExtension
        final CardSimulator simulator = new CardSimulator();

        private Card near;
        private Card far;

        /** The card's numbers differ from the node's. */
        @BeforeEach
        void open() throws IOException {
            near = simulator.open(simulator.near(), Card.Table.CLEAR, 3, 0, 2);
            far = simulator.open(simulator.far(), Card.Table.CLEAR, 3, 0, 2);
        }

        @Override
        protected SwitchFabric fabric() {
            return near.fabric();
        }

        @Override
        protected CellPort farEnd(int port) {
            return far.port(port);
        }
    }
}
