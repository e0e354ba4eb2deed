package org.bisup.sar.internal.sscop;

import static org.bisup.sar.internal.sscop.Sscop.NO_UU;
import static org.bisup.sar.internal.sscop.SscopState.DATA_TRANSFER_READY;
import static org.bisup.sar.internal.sscop.SscopState.IDLE;
import static org.bisup.sar.internal.sscop.SscopState.INCOMING_CONNECTION_PENDING;
import static org.bisup.sar.internal.sscop.SscopState.INCOMING_RECOVERY_PENDING;
import static org.bisup.sar.internal.sscop.SscopState.INCOMING_RESYNCHRONIZATION_PENDING;
import static org.bisup.sar.internal.sscop.SscopState.OUTGOING_CONNECTION_PENDING;
import static org.bisup.sar.internal.sscop.SscopState.OUTGOING_DISCONNECTION_PENDING;
import static org.bisup.sar.internal.sscop.SscopState.OUTGOING_RECOVERY_PENDING;
import static org.bisup.sar.internal.sscop.SscopState.OUTGOING_RESYNCHRONIZATION_PENDING;
import static org.bisup.sar.internal.sscop.SscopState.RECOVERY_RESPONSE_PENDING;

import org.bisup.sar.internal.SaalSettings;

/**
 * Establishment, release, resynchronisation and recovery: every change of state. The buffer release parameter is always
 * "no", as at the NNI, so what was sent can be retrieved after a release.
 *
 * <p>A request returns false, and does nothing, in a state that does not allow it.
 */
public final class ConnectionControl {
    private static final int NO_SQ = -1;

    private final SaalSettings settings;
    private final PduWriter writer;
    private final Transmitter transmitter;
    private final Receiver receiver;
    private final SscopUser user;
    private final Timer timerCc = new Timer();

    private SscopState state = IDLE;

    /** VT(CC): how many times the pending request has been sent. */
    private int vtCc;

    /** VT(SQ): N(SQ) of our last BGN, RS or ER. */
    private int vtSq;

    /** VR(SQ): N(SQ) of the peer's last BGN, RS or ER, while it may yet be repeated. */
    private int vrSq = NO_SQ;

    /** The N(MR) that becomes VT(MS) when data transfer begins. */
    private int peerCredit;

    /** The BGN, END, RS or ER that Timer_CC repeats. */
    private PduType request = PduType.BGN;

    private long requestUu = NO_UU;
    private long bgakUu = NO_UU;

    ConnectionControl(
            SaalSettings settings, PduWriter writer, Transmitter transmitter, Receiver receiver, SscopUser user) {
        this.settings = settings;
        this.writer = writer;
        this.transmitter = transmitter;
        this.receiver = receiver;
        this.user = user;
    }

    public SscopState state() {
        return state;
    }

    /** AA-ESTABLISH.request. If it crosses the peer's, our BGAK carries the same {@code uu}. */
    public boolean establish(long uu, long nowNs) {
        if (state != IDLE && state != OUTGOING_DISCONNECTION_PENDING) {
            return false;
        }
        transmitter.clear();
        bgakUu = uu;
        request(PduType.BGN, uu, OUTGOING_CONNECTION_PENDING, nowNs);
        return true;
    }

    /** AA-ESTABLISH.response. */
    public boolean accept(long uu, long nowNs) {
        if (state != INCOMING_CONNECTION_PENDING) {
            return false;
        }
        transmitter.clear();
        bgakUu = uu;
        acknowledge(PduType.BGAK);
        beginDataTransfer(nowNs);
        return true;
    }

    /** AA-RELEASE.request. */
    public boolean release(long uu, long nowNs) {
        if (state == IDLE || state == OUTGOING_DISCONNECTION_PENDING) {
            return false;
        }
        if (state == INCOMING_CONNECTION_PENDING) {
            writer.sendControl(PduType.BGREJ, uu, 0, 0);
            enter(IDLE);
        } else {
            request(PduType.END, uu, OUTGOING_DISCONNECTION_PENDING, nowNs);
        }
        return true;
    }

    /** AA-RESYNC.request. Both ends drop all that they hold. */
    public boolean resync(long uu, long nowNs) {
        if (state != DATA_TRANSFER_READY && !state.isRecovering()) {
            return false;
        }
        transmitter.clear();
        request(PduType.RS, uu, OUTGOING_RESYNCHRONIZATION_PENDING, nowNs);
        return true;
    }

    /** AA-RESYNC.response. */
    public boolean acceptResync(long nowNs) {
        if (state != INCOMING_RESYNCHRONIZATION_PENDING) {
            return false;
        }
        transmitter.clear();
        acknowledge(PduType.RSAK);
        beginDataTransfer(nowNs);
        return true;
    }

    /** AA-RECOVER.response. What was sent and not acknowledged is dropped; what was queued is sent. */
    public boolean acceptRecovery(long nowNs) {
        if (!state.awaitsRecoverResponse()) {
            return false;
        }
        if (state == INCOMING_RECOVERY_PENDING) {
            acknowledge(PduType.ERAK);
        }
        beginDataTransfer(nowNs);
        return true;
    }

    /** Runs Timer_CC. Returns 1 if it expired. */
    int poll(long nowNs) {
        if (!timerCc.expires(nowNs)) {
            return 0;
        }
        if (vtCc < settings.maxCc) {
            vtCc++;
            sendRequest();
            timerCc.start(nowNs, settings.timerCcNs);
        } else if (state == OUTGOING_DISCONNECTION_PENDING) {
            user.onError(SscopError.O, nowNs);
            released(ReleaseCause.NO_RESPONSE, NO_UU, nowNs);
        } else {
            abort(SscopError.O, ReleaseCause.NO_RESPONSE, nowNs);
        }
        return 1;
    }

    /**
     * A peer that is transferring data has had its answer, and will not repeat its request. A later one with the same
     * N(SQ) is new: it comes from a peer that has restarted and counts from 1 again.
     */
    void onPeerInDataTransfer() {
        vrSq = NO_SQ;
    }

    void onBgn(int sq, int mr, long uu, long nowNs) {
        // With no connection, even a repeated BGN is offered to the user, who may have changed its mind.
        if (sq == vrSq && state != IDLE) {
            onRepeatedBgn(nowNs);
            return;
        }
        if (state != IDLE && state != OUTGOING_CONNECTION_PENDING) {
            released(ReleaseCause.PEER_RESTART, NO_UU, nowNs);
        }
        // The user may have asked for a connection on hearing of that release.
        vrSq = sq;
        peerCredit = mr;
        if (state == OUTGOING_CONNECTION_PENDING) {
            acknowledge(PduType.BGAK);
            onBgak(mr, uu, nowNs);
        } else {
            enter(INCOMING_CONNECTION_PENDING);
            user.onEstablishIndication(uu, nowNs);
        }
    }

    void onBgak(int mr, long uu, long nowNs) {
        peerCredit = mr;
        beginDataTransfer(nowNs);
        user.onEstablishConfirm(uu, nowNs);
    }

    void onEnd(boolean bySscop, long uu, long nowNs) {
        writer.sendControl(PduType.ENDAK, NO_UU, 0, 0);
        released(bySscop ? ReleaseCause.PEER_SSCOP : ReleaseCause.PEER_USER, uu, nowNs);
    }

    void onRs(int sq, int mr, long uu, long nowNs) {
        if (sq == vrSq) {
            if (state == DATA_TRANSFER_READY) {
                acknowledgeAgain(PduType.RSAK, nowNs);
            } else if (state.isRecovering()) {
                user.onError(SscopError.J, nowNs);
            }
            return;
        }
        vrSq = sq;
        if (state == INCOMING_RESYNCHRONIZATION_PENDING) {
            user.onError(SscopError.J, nowNs);
        } else if (state == OUTGOING_RESYNCHRONIZATION_PENDING) {
            acknowledge(PduType.RSAK);
            onRsak(mr, nowNs);
        } else {
            peerCredit = mr;
            enter(INCOMING_RESYNCHRONIZATION_PENDING);
            user.onResyncIndication(uu, nowNs);
        }
    }

    void onRsak(int mr, long nowNs) {
        peerCredit = mr;
        beginDataTransfer(nowNs);
        user.onResyncConfirm(nowNs);
    }

    void onEr(int sq, int mr, long nowNs) {
        if (sq == vrSq) {
            switch (state) {
                case DATA_TRANSFER_READY -> acknowledgeAgain(PduType.ERAK, nowNs);
                case RECOVERY_RESPONSE_PENDING -> acknowledge(PduType.ERAK);
                case OUTGOING_RECOVERY_PENDING -> user.onError(SscopError.L, nowNs);
                default -> {}
            }
            return;
        }
        vrSq = sq;
        if (state == DATA_TRANSFER_READY) {
            indicateRecovery(INCOMING_RECOVERY_PENDING, mr, nowNs);
        } else if (state == OUTGOING_RECOVERY_PENDING) {
            acknowledge(PduType.ERAK);
            onErak(mr, nowNs);
        } else {
            user.onError(SscopError.L, nowNs);
        }
    }

    void onErak(int mr, long nowNs) {
        indicateRecovery(RECOVERY_RESPONSE_PENDING, mr, nowNs);
    }

    /** Starts recovery from an error in the sequence numbers. */
    void recover(SscopError error, long nowNs) {
        user.onError(error, nowNs);
        request(PduType.ER, NO_UU, OUTGOING_RECOVERY_PENDING, nowNs);
    }

    /** Gives up the connection, if there is one, and tells the peer. */
    void abort(SscopError error, ReleaseCause cause, long nowNs) {
        user.onError(error, nowNs);
        writer.sendAbort();
        released(cause, NO_UU, nowNs);
    }

    /** Enters the idle state, and tells the user unless it was there already. */
    void released(ReleaseCause cause, long uu, long nowNs) {
        SscopState before = state;
        enter(IDLE);
        if (before == OUTGOING_DISCONNECTION_PENDING) {
            user.onReleaseConfirm(nowNs);
        } else if (before != IDLE) {
            user.onReleaseIndication(cause, uu, nowNs);
        }
    }

    private void onRepeatedBgn(long nowNs) {
        switch (state) {
            case DATA_TRANSFER_READY -> acknowledgeAgain(PduType.BGAK, nowNs);
            case OUTGOING_DISCONNECTION_PENDING, OUTGOING_RESYNCHRONIZATION_PENDING -> {
                // The peer missed our BGAK, and so has ignored what we asked since.
                acknowledge(PduType.BGAK);
                sendRequest();
            }
            case IDLE, OUTGOING_CONNECTION_PENDING, INCOMING_CONNECTION_PENDING -> {}
            default -> user.onError(SscopError.B, nowNs);
        }
    }

    private void indicateRecovery(SscopState next, int mr, long nowNs) {
        peerCredit = mr;
        enter(next);
        receiver.deliverAll(nowNs);
        // The user may have released the connection on seeing the data.
        if (state == next) {
            user.onRecoverIndication(nowNs);
        }
    }

    private void request(PduType type, long uu, SscopState next, long nowNs) {
        enter(next);
        request = type;
        requestUu = uu;
        vtCc = 1;
        if (type != PduType.END) {
            vtSq = (vtSq + 1) & Pdu.SQ_MASK;
        }
        sendRequest();
        timerCc.start(nowNs, settings.timerCcNs);
    }

    private void sendRequest() {
        if (request == PduType.END) {
            writer.sendControl(request, requestUu, 0, 0);
        } else {
            writer.sendControl(request, requestUu, vtSq, receiver.initialCredit());
        }
    }

    private void acknowledge(PduType type) {
        writer.sendControl(type, type == PduType.BGAK ? bgakUu : NO_UU, 0, receiver.initialCredit());
    }

    private void acknowledgeAgain(PduType type, long nowNs) {
        transmitter.restartNoResponseTimer(nowNs);
        acknowledge(type);
    }

    private void beginDataTransfer(long nowNs) {
        enter(DATA_TRANSFER_READY);
        transmitter.initialise(peerCredit, nowNs);
        receiver.initialise();
    }

    private void enter(SscopState next) {
        state = next;
        timerCc.stop();
        if (!next.isRecovering()) {
            receiver.clear();
        }
    }
}
