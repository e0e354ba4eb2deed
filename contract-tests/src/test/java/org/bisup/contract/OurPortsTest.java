package org.bisup.contract;

import java.io.IOException;
import java.net.DatagramSocket;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import org.bisup.hal.CellPort;
import org.bisup.hal.card.Card;
import org.bisup.hal.sim.SimulatedLine;
import org.bisup.hal.udp.UdpCellPort;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.extension.RegisterExtension;

class OurPortsTest {
    abstract static class Pair extends CellPortContract {
        CellPort near;
        CellPort far;

        @Override
        protected CellPort port() {
            return near;
        }

        @Override
        protected CellPort farEnd() {
            return far;
        }
    }

    @Nested
    class Simulated extends Pair {
        private final SimulatedLine line = new SimulatedLine(1);

        @BeforeEach
        void join() {
            near = line.a();
            far = line.b();
        }

        @Override
        protected boolean setLine(boolean up) {
            if (up) {
                line.restore();
            } else {
                line.cut();
            }
            return true;
        }
    }

    @Nested
    class Udp extends Pair {
        @BeforeEach
        void join() throws IOException {
            InetSocketAddress anyPort = new InetSocketAddress(InetAddress.getLoopbackAddress(), 0);
            InetSocketAddress farAddress;
            try (DatagramSocket reserved = new DatagramSocket(anyPort)) {
                farAddress = (InetSocketAddress) reserved.getLocalSocketAddress();
                near = new UdpCellPort(anyPort, farAddress, 7);
            }
            far = new UdpCellPort(farAddress, ((UdpCellPort) near).localAddress(), 7);
        }

        @AfterEach
        void close() {
            near.close();
            far.close();
        }
    }

    @Nested
    class OnACard extends Pair {
        @RegisterExtension
        final CardSimulator simulator = new CardSimulator();

        @BeforeEach
        void join() throws IOException {
            near = simulator.open(simulator.near(), Card.Table.CLEAR, 3).port(0);
            far = simulator.open(simulator.far(), Card.Table.CLEAR, 3).port(0);
        }

        @Override
        protected boolean setLine(boolean up) {
            simulator.order(up ? "mend 3" : "cut 3");
            return true;
        }
    }
}
