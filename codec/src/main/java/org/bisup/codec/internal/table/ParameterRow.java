package org.bisup.codec.internal.table;

import org.bisup.codec.internal.layout.Element;
import org.bisup.codec.internal.layout.Layout;

/**
 * One parameter of Q.2763.
 *
 * @param code its name code in Table 2
 * @param clause the subclause of clause 7 that defines it
 * @param instructions the instruction indicators sent by default: octet 1, then octet 1a in the next eight bits
 */
public record ParameterRow(int code, String name, int clause, Layout layout, int instructions) {
    /** Pass it on; where that is impossible, or toward a narrowband network, discard it. */
    private static final int DISPENSABLE = 0x0340;

    /** Pass it on; where that is impossible, release the call. */
    private static final int ESSENTIAL = 0x0000;

    /** Q.2767.1 Appendix I: a transit node passes it on, and any other that does not know it releases the call. */
    private static final int RELEASE_AT_END_NODE = 0x0202;

    static ParameterRow row(int code, String name, int clause, Element... content) {
        return new ParameterRow(code, name, clause, new Layout(content), DISPENSABLE);
    }

    ParameterRow essential() {
        return new ParameterRow(code, name, clause, layout, ESSENTIAL);
    }

    ParameterRow releaseAtEndNode() {
        return new ParameterRow(code, name, clause, layout, RELEASE_AT_END_NODE);
    }
}
