package org.bisup.config.internal;

/**
 * A signalling link and the channel that carries it.
 *
 * @param port the index of its port
 * @param cellRate of the signalling channel, in cells per second
 */
public record LinkSpec(int port, int slc, int vpi, int vci, int cellRate) {}
