package org.bisup.hal.fabric;

import org.agrona.DirectBuffer;

/** Takes the cells that a {@link SoftwareFabric} switches. */
@FunctionalInterface
public interface CellOutput {
    /**
     * Takes one cell to send on {@code port}. {@link org.bisup.hal.Cell#putHeader} writes the header with its HEC.
     *
     * @param header already in the format of that port
     * @param payloadOffset where the 48 octets lie in {@code cells}, until this call returns
     */
    void onCell(int port, int header, DirectBuffer cells, int payloadOffset);
}
