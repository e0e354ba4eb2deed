package org.bisup.sar.internal.sscop;

import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.sar.internal.SarCounter;
import org.bisup.sar.internal.SarCounters;
import org.bisup.sar.internal.aal5.CpcsPdu;
import org.bisup.sar.internal.aal5.PduSender;

/** Builds PDUs and hands them to AAL5. Each method that sends returns false if the port had no room. */
final class PduWriter {
    private final UnsafeBuffer scratch = new UnsafeBuffer(new byte[CpcsPdu.length(Sscop.MAX_PDU_LENGTH)]);
    private final PduSender aal5;
    private final SarCounters counters;
    private int length;
    private boolean blocked;

    PduWriter(PduSender aal5, SarCounters counters) {
        this.aal5 = aal5;
        this.counters = counters;
    }

    /** Adds a word with a 24-bit number to the PDU being built. */
    PduWriter number(long number) {
        return word((int) number & Pdu.NUMBER_MASK);
    }

    /** Returns how many words the PDU being built has. */
    int words() {
        return length / Pdu.WORD;
    }

    /** Ends the PDU being built with its last word, and sends it. */
    boolean send(PduType type, long number) {
        return sendEndingIn(Pdu.lastWord(type, 0, number));
    }

    /** Sends a PDU of connection control. If the port has no room it is as good as lost, and Timer_CC covers that. */
    void sendControl(PduType type, long uu, int sq, long mr) {
        uu(uu).word(sq).send(type, mr);
    }

    /** Sends the END by which SSCOP itself gives up a connection. */
    void sendAbort() {
        word(0).sendEndingIn(Pdu.lastWord(PduType.END, 0, 0) | Pdu.SOURCE_SSCOP);
    }

    boolean sendUnitData(PduType type, DirectBuffer buffer, int offset, int informationLength) {
        scratch.putBytes(0, buffer, offset, informationLength);
        return sendInPlace(type, scratch, 0, informationLength, 0);
    }

    /** Sends an SD, UD or MD PDU whose information lies in {@code room}, with space after it for the whole CPCS-PDU. */
    boolean sendInPlace(PduType type, UnsafeBuffer room, int offset, int informationLength, long number) {
        int pduLength = Pdu.lengthFor(informationLength);
        int padLength = pduLength - Pdu.WORD - informationLength;
        room.putInt(offset + informationLength, 0);
        room.putInt(offset + pduLength - Pdu.WORD, Pdu.lastWord(type, padLength, number), ByteOrder.BIG_ENDIAN);
        return segment(room, offset, pduLength);
    }

    private PduWriter uu(long uu) {
        return uu == Sscop.NO_UU ? this : word((int) uu);
    }

    private PduWriter word(int word) {
        scratch.putInt(length, word, ByteOrder.BIG_ENDIAN);
        length += Pdu.WORD;
        return this;
    }

    private boolean sendEndingIn(int lastWord) {
        int pduLength = word(lastWord).length;
        length = 0;
        return segment(scratch, 0, pduLength);
    }

    private boolean segment(UnsafeBuffer pdu, int offset, int pduLength) {
        boolean sent = aal5.send(pdu.byteArray(), offset, pduLength);
        if (!sent && !blocked) {
            counters.increment(SarCounter.BACK_PRESSURE);
        }
        blocked = !sent;
        return sent;
    }
}
