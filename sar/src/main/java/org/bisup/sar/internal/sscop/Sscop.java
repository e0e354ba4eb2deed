package org.bisup.sar.internal.sscop;

import org.agrona.DirectBuffer;
import org.bisup.sar.internal.RetrievalHandler;
import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.SarCounters;
import org.bisup.sar.internal.aal5.PduHandler;
import org.bisup.sar.internal.aal5.PduSender;
import org.jspecify.annotations.Nullable;

/** One SSCOP entity. It takes its user's data, and checks each PDU received and passes it to its procedure. */
public final class Sscop implements PduHandler {
    /** k, at the NNI. */
    public static final int MAX_SDU_LENGTH = 4096;

    public static final int MAX_PDU_LENGTH = MAX_SDU_LENGTH + Pdu.WORD;

    /** Stands for an SSCOP-UU that is absent, or shorter than the four octets that the NNI uses. */
    public static final long NO_UU = -1;

    private final SscopUser user;
    private final PduWriter writer;
    private final Transmitter transmitter;
    private final Receiver receiver;
    private final ConnectionControl control;

    public Sscop(SaalSettings settings, PduSender aal5, SscopUser user, SarCounters counters) {
        this.user = user;
        this.writer = new PduWriter(aal5, counters);
        this.transmitter = new Transmitter(settings, writer, user);
        this.receiver = new Receiver(settings, writer, user, counters);
        this.control = new ConnectionControl(settings, writer, transmitter, receiver, user);
    }

    /** Returns what takes the requests to establish, release, resynchronise and recover. */
    public ConnectionControl control() {
        return control;
    }

    public SscopState state() {
        return control.state();
    }

    /** AA-DATA.request. Returns false if there is no connection, the SDU is too long or the buffer is full. */
    public boolean send(DirectBuffer buffer, int offset, int length, long nowNs) {
        boolean ready = isReady();
        if (!(ready || state().isRecovering())
                || length > MAX_SDU_LENGTH
                || !transmitter.enqueue(buffer, offset, length, nowNs)) {
            return false;
        }
        if (ready) {
            transmit(nowNs);
        }
        return true;
    }

    /**
     * AA-UNITDATA.request, or MAA-UNITDATA.request if {@code management}, in any state. Returns false if the SDU is too
     * long or the port has no room.
     */
    public boolean sendUnitData(boolean management, DirectBuffer buffer, int offset, int length) {
        return length <= MAX_SDU_LENGTH
                && writer.sendUnitData(management ? PduType.MD : PduType.UD, buffer, offset, length);
    }

    /** Runs the timers and sends what is queued. Returns the amount of work done. */
    public int poll(long nowNs) {
        if (!isReady()) {
            return control.poll(nowNs);
        }
        if (transmitter.runTimers(nowNs)) {
            return transmit(nowNs);
        }
        control.abort(SscopError.P, ReleaseCause.NO_RESPONSE, nowNs);
        return 1;
    }

    @Override
    public void onPdu(DirectBuffer pdu, int offset, int length, long nowNs) {
        int last = length >= Pdu.WORD && length % Pdu.WORD == 0 ? Pdu.word(pdu, offset + length - Pdu.WORD) : 0;
        PduType type = Pdu.type(last, length);
        if (type == PduType.SD && isReady()) {
            afterDataPdu(receiver.onSd(pdu, offset, variableLength(type, length, last), last, nowNs), nowNs);
        } else if (type == null) {
            user.onError(SscopError.U, nowNs);
        } else {
            react(type, pdu, offset, length, last, nowNs);
        }
    }

    public boolean isCongested() {
        return transmitter.isCongested();
    }

    /** While set, VR(MR) stands still. */
    public void withholdCredit(boolean withhold) {
        receiver.withholdCredit(withhold);
    }

    /** Returns how many SDUs are in the transmission buffer and queue. */
    public int buffered() {
        return transmitter.buffered();
    }

    /** Returns how many SD and POLL PDUs have ever been sent, repeats included. */
    public long pdusSent() {
        return transmitter.pdusSent();
    }

    /** Returns how many of those the peer asked for again, or left unanswered. */
    public long pdusLost() {
        return transmitter.pdusLost();
    }

    /** Returns VR(R) - 1 in 24 bits. It outlasts the connection. */
    public int lastAccepted() {
        return receiver.lastAccepted();
    }

    /** Prepares a retrieval from after number {@code rn}. Returns false unless that is from VT(A) - 1 to VT(S) - 1. */
    public boolean discardUpTo(int rn) {
        return state().allowsRetrieval() && transmitter.discardUpTo(rn);
    }

    /** Prepares a retrieval whose number is "unknown", which yields only what was never sent. */
    public void discardSent() {
        if (state().allowsRetrieval()) {
            transmitter.discardSent();
        }
    }

    /** AA-RETRIEVE.request for all that is held, but SDUs under {@code minLength}. Returns true when it is complete. */
    public boolean retrieve(int minLength, RetrievalHandler handler, long nowNs) {
        return state().allowsRetrieval() && transmitter.retrieve(minLength, handler, nowNs);
    }

    private void react(PduType type, DirectBuffer pdu, int offset, int length, int last, long nowNs) {
        switch (Reaction.to(type, state())) {
            case HANDLE -> handle(type, pdu, offset, length, last, nowNs);
            case IGNORE -> {}
            case REPORT -> user.onError(type.whenUnexpected, nowNs);
            case RELEASE -> {
                user.onError(type.whenUnexpected, nowNs);
                control.released(ReleaseCause.UNEXPECTED_PDU, NO_UU, nowNs);
            }
            case ABORT -> control.abort(type.whenUnexpected, ReleaseCause.UNEXPECTED_PDU, nowNs);
        }
    }

    private void handle(PduType type, DirectBuffer pdu, int offset, int length, int last, long nowNs) {
        switch (type) {
            case POLL -> afterStatusPdu(receiver.onPoll(Pdu.word(pdu, offset), last), nowNs);
            case STAT -> afterStatusPdu(transmitter.onStat(pdu, offset, length, nowNs), nowNs);
            case USTAT -> afterStatusPdu(transmitter.onUstat(pdu, offset, nowNs), nowNs);
            case UD, MD -> user.onUnitData(type == PduType.MD, pdu, offset, variableLength(type, length, last), nowNs);
            default -> handleControl(type, pdu, offset, length, last, nowNs);
        }
    }

    private void handleControl(PduType type, DirectBuffer pdu, int offset, int length, int last, long nowNs) {
        int sq = Pdu.word(pdu, offset + length - 2 * Pdu.WORD) & Pdu.SQ_MASK;
        int mr = last & Pdu.NUMBER_MASK;
        boolean hasUu = variableLength(type, length, last) == Pdu.MAX_UU_LENGTH;
        long uu = hasUu ? Integer.toUnsignedLong(Pdu.word(pdu, offset)) : NO_UU;
        switch (type) {
            case BGN -> control.onBgn(sq, mr, uu, nowNs);
            case BGAK -> control.onBgak(mr, uu, nowNs);
            case END -> control.onEnd((last & Pdu.SOURCE_SSCOP) != 0, uu, nowNs);
            case RS -> control.onRs(sq, mr, uu, nowNs);
            case RSAK -> control.onRsak(mr, nowNs);
            case ER -> control.onEr(sq, mr, nowNs);
            case ERAK -> control.onErak(mr, nowNs);
            default -> control.released(ReleaseCause.PEER_USER, uu, nowNs); // ENDAK and BGREJ
        }
    }

    private void afterDataPdu(@Nullable SscopError error, long nowNs) {
        control.onPeerInDataTransfer();
        if (error != null) {
            control.recover(error, nowNs);
        }
    }

    private void afterStatusPdu(@Nullable SscopError error, long nowNs) {
        afterDataPdu(error, nowNs);
        if (error == null) {
            transmit(nowNs);
        }
    }

    /** A STAT goes before any SD PDU, so that a busy port cannot make the peer think that we are gone. */
    private int transmit(long nowNs) {
        if (receiver.owesStat()) {
            receiver.answerPoll();
            return receiver.owesStat() ? 0 : 1 + transmitter.transmit(nowNs);
        }
        return transmitter.transmit(nowNs);
    }

    private boolean isReady() {
        return state() == SscopState.DATA_TRANSFER_READY;
    }

    private static int variableLength(PduType type, int length, int last) {
        return length - type.fixedLength - Pdu.padLength(last);
    }
}
