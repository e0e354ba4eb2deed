package org.bisup.cli.internal.trace;

import java.util.Arrays;
import java.util.Locale;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.mtp3.Mtp3Header;
import org.jspecify.annotations.Nullable;

/** One B-ISUP message on its way from one node to another. */
final class Signal {
    static final int ON_THE_LINE = -1;

    /**
     * A place from which messages were seen.
     *
     * @param input the file or folder
     * @param tap tells apart the channels or links within it
     * @param node the point code of the node whose journal it is, or {@link #ON_THE_LINE}
     */
    record Witness(String input, Object tap, int node) {}

    /** When it was first seen. */
    final long timeNs;

    final int from;
    final int to;
    final Facts facts;
    final Witness witness;

    /** From the service information octet on. */
    final byte[] msu;

    /** Its frame in a capture, or 0. */
    long frame;

    @Nullable
    String fault;

    /** The soft PVC whose state it changed, if a journal tells. */
    @Nullable
    String softPvc;

    private long sentNs;
    private long receivedNs;

    Signal(long timeNs, Mtp3Header header, byte[] msu, Facts facts, Witness witness) {
        this.timeNs = timeNs;
        this.msu = msu;
        this.facts = facts;
        this.witness = witness;
        from = header.opc();
        to = header.dpc();
        sentNs = timeNs;
        receivedNs = timeNs;
    }

    /** Takes what another witness knows of the same message. */
    void merge(Signal copy) {
        if (copy.witness.node == from) {
            sentNs = copy.timeNs;
        } else if (copy.witness.node == to) {
            receivedNs = copy.timeNs;
        }
        if (softPvc == null) {
            softPvc = copy.softPvc;
        }
    }

    /** Returns the time by the clock of one of its two nodes, or the nearest thing to it. */
    long timeAt(int node) {
        return node == from ? sentNs : receivedNs;
    }

    boolean is(MessageType type) {
        return facts.type() == type;
    }

    boolean releases() {
        return is(MessageType.REL) || is(MessageType.IAR) || is(MessageType.RSM);
    }

    /** Returns the octets from the message type on. */
    byte[] octets() {
        return Arrays.copyOfRange(msu, Mtp3Header.LENGTH, msu.length);
    }

    String label() {
        MessageType type = facts.type();
        if (type != null) {
            return type.name();
        }
        return msu.length > Mtp3Header.LENGTH ? String.format(Locale.ROOT, "0x%02x", msu[Mtp3Header.LENGTH]) : "?";
    }

    String place() {
        return witness.input + (frame > 0 ? ", frame " + frame : "");
    }
}
