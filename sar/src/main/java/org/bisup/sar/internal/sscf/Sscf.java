package org.bisup.sar.internal.sscf;

import static org.bisup.sar.internal.LinkState.ALIGNED_READY;
import static org.bisup.sar.internal.LinkState.ALIGNMENT;
import static org.bisup.sar.internal.LinkState.IN_SERVICE;
import static org.bisup.sar.internal.LinkState.OUT_OF_SERVICE;
import static org.bisup.sar.internal.LinkState.PROVING;

import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.sar.internal.LinkState;
import org.bisup.sar.internal.OutOfServiceReason;
import org.bisup.sar.internal.SaalSettings;
import org.bisup.sar.internal.SaalUser;
import org.bisup.sar.internal.SarCounter;
import org.bisup.sar.internal.SarCounters;
import org.bisup.sar.internal.aal5.Segmenter;
import org.bisup.sar.internal.sscop.ConnectionControl;
import org.bisup.sar.internal.sscop.ReleaseCause;
import org.bisup.sar.internal.sscop.Sscop;
import org.bisup.sar.internal.sscop.SscopError;
import org.bisup.sar.internal.sscop.SscopUser;
import org.bisup.sar.internal.sscop.Timer;

/**
 * Brings a link into service and takes it out. Once SSCOP is connected, each end sends n1 proving PDUs and then "in
 * service". The link is in service when an end has both sent and received that.
 *
 * <p>The user is called last in each procedure, so it may start or stop the link from the call.
 */
public final class Sscf implements SscopUser {
    public static final int PDU_LENGTH = 4;

    private final UnsafeBuffer pdu = new UnsafeBuffer(new byte[PDU_LENGTH]);
    private final Timer t1 = new Timer();
    private final Timer t2 = new Timer();
    private final SaalSettings settings;
    private final SaalUser user;
    private final SarCounters counters;
    private final LayerManagement management;
    private final ErrorMonitor monitor;
    private final Sscop sscop;
    private final ConnectionControl connection;

    private LinkState state = OUT_OF_SERVICE;

    /** What our BGN and BGAK say: normal or emergency. */
    private int provingStatus = Status.NORMAL;

    /** What our BGREJ says while out of service. */
    private int refusalStatus = Status.OUT_OF_SERVICE;

    /** C1: the proving PDUs still to send. */
    private int c1;

    private long t3DeadlineNs;
    private boolean peerInService;

    public Sscf(SaalSettings settings, Segmenter segmenter, SaalUser user, SarCounters counters) {
        this.settings = settings;
        this.user = user;
        this.counters = counters;
        this.management = new LayerManagement(settings, counters);
        this.monitor = new ErrorMonitor(settings);
        this.sscop = new Sscop(settings, segmenter, this, counters);
        this.connection = sscop.control();
    }

    public Sscop sscop() {
        return sscop;
    }

    public LinkState state() {
        return state;
    }

    /** AAL-START.request. */
    public void start(boolean emergency, long nowNs) {
        if (state == OUT_OF_SERVICE) {
            provingStatus = emergency ? Status.EMERGENCY : Status.NORMAL;
            refusalStatus = Status.OUT_OF_SERVICE;
            enter(ALIGNMENT);
            t2.start(nowNs, settings.t2Ns);
            connection.establish(provingStatus, nowNs);
        }
    }

    /** AAL-STOP.request, or MAAL-LOCAL_PROCESSOR_OUTAGE.request. */
    public void stop(boolean processorOutage, long nowNs) {
        refusalStatus = processorOutage ? Status.PROCESSOR_OUTAGE : Status.OUT_OF_SERVICE;
        enter(OUT_OF_SERVICE);
        connection.release(refusalStatus, nowNs);
    }

    /** Runs the timers. Returns the amount of work done. */
    public int poll(long nowNs) {
        if (state == IN_SERVICE && management.noCreditExpires(nowNs)) {
            fail(OutOfServiceReason.NO_CREDIT, Status.OUT_OF_SERVICE, nowNs);
            return 1;
        }
        if (state == IN_SERVICE && monitor.fails(sscop.pdusSent(), sscop.pdusLost(), nowNs)) {
            fail(OutOfServiceReason.EXCESSIVE_ERRORS, Status.MANAGEMENT_INITIATED, nowNs);
            return 1;
        }
        if (t2.expires(nowNs)) {
            counters.increment(SarCounter.ALIGNMENT_FAILED);
            leaveService(OutOfServiceReason.ALIGNMENT_FAILED, Status.ALIGNMENT_NOT_SUCCESSFUL, nowNs);
            return 1;
        }
        if (t1.expires(nowNs)) {
            connection.establish(provingStatus, nowNs);
            return 1;
        }
        return state == PROVING ? prove(nowNs) : 0;
    }

    @Override
    public void onEstablishIndication(long uu, long nowNs) {
        if (state == OUT_OF_SERVICE) {
            connection.release(refusalStatus, nowNs);
        } else {
            connection.accept(provingStatus, nowNs);
            onEstablishConfirm(uu, nowNs);
        }
    }

    @Override
    public void onEstablishConfirm(long uu, long nowNs) {
        int peerStatus = Status.of(uu);
        if (peerStatus != Status.NORMAL && peerStatus != Status.EMERGENCY) {
            counters.increment(SarCounter.UNEXPECTED_SDU);
            alignAgain(Status.PROTOCOL_ERROR, nowNs);
            return;
        }
        enter(PROVING);
        management.onConnected();
        peerInService = false;
        c1 = provingStatus == Status.EMERGENCY || peerStatus == Status.EMERGENCY ? 0 : settings.n1;
        t3DeadlineNs = nowNs;
        prove(nowNs);
    }

    @Override
    public void onReleaseIndication(ReleaseCause cause, long uu, long nowNs) {
        if (state == IN_SERVICE || cause != ReleaseCause.NO_RESPONSE) {
            fail(reasonFor(cause, Status.of(uu)), Status.OUT_OF_SERVICE, nowNs);
        } else {
            // The wait for an answer has paced this attempt already. Waiting T1 too would only delay a mended line.
            enter(ALIGNMENT);
            connection.establish(provingStatus, nowNs);
        }
    }

    /** The NNI does not use resynchronisation. */
    @Override
    public void onResyncIndication(long uu, long nowNs) {
        fail(OutOfServiceReason.PROTOCOL_ERROR, Status.PROTOCOL_ERROR, nowNs);
    }

    @Override
    public void onRecoverIndication(long nowNs) {
        counters.increment(SarCounter.RECOVERY);
        if (state == IN_SERVICE && management.allowsRecovery(nowNs)) {
            connection.acceptRecovery(nowNs);
        } else {
            fail(OutOfServiceReason.REPEATED_RECOVERY, Status.PROTOCOL_ERROR, nowNs);
        }
    }

    @Override
    public void onData(DirectBuffer buffer, int offset, int length, long nowNs) {
        if (length > PDU_LENGTH && state == IN_SERVICE) {
            user.onMessage(buffer, offset, length, nowNs);
        } else {
            onStatus(length == PDU_LENGTH ? buffer.getByte(offset + PDU_LENGTH - 1) : Status.NONE, nowNs);
        }
    }

    @Override
    public void onUnitData(boolean management, DirectBuffer buffer, int offset, int length, long nowNs) {
        counters.increment(SarCounter.UNEXPECTED_SDU);
    }

    @Override
    public void onError(SscopError error, long nowNs) {
        management.onError(error, nowNs);
    }

    private void onStatus(int status, long nowNs) {
        if (state == IN_SERVICE || (status != Status.NORMAL && status != Status.IN_SERVICE)) {
            counters.increment(SarCounter.UNEXPECTED_SDU);
        } else if (status == Status.IN_SERVICE) {
            peerInService = true;
            enterServiceIfBothReady(nowNs);
        }
    }

    /** Sends the proving PDUs whose time has come, since T3 is far shorter than the time between two polls. */
    private int prove(long nowNs) {
        if (abandonsProving(nowNs)) {
            return 1;
        }
        int sent = 0;
        while (c1 > 0 && nowNs - t3DeadlineNs >= 0 && !sscop.isCongested() && send(Status.NORMAL, nowNs)) {
            c1--;
            t3DeadlineNs += settings.t3Ns();
            sent++;
        }
        if (c1 == 0 && send(Status.IN_SERVICE, nowNs)) {
            enter(ALIGNED_READY);
            enterServiceIfBothReady(nowNs);
            sent++;
        }
        return sent;
    }

    private boolean abandonsProving(long nowNs) {
        if (!management.hasProvingFailed()) {
            return false;
        }
        counters.increment(SarCounter.PROVING_FAILED);
        alignAgain(Status.PROVING_NOT_SUCCESSFUL, nowNs);
        return true;
    }

    private boolean send(int status, long nowNs) {
        pdu.putByte(PDU_LENGTH - 1, (byte) status);
        return sscop.send(pdu, 0, PDU_LENGTH, nowNs);
    }

    private void enterServiceIfBothReady(long nowNs) {
        // On a long line, the losses of proving are reported only after the last proving PDU has gone.
        if (state == ALIGNED_READY && peerInService && !abandonsProving(nowNs)) {
            enter(IN_SERVICE);
            monitor.start(sscop.pdusSent(), sscop.pdusLost(), nowNs);
            user.onInService(nowNs);
        }
    }

    /** Ends the connection. A link in service fails, and one that is aligning tries again. */
    private void fail(OutOfServiceReason reason, int status, long nowNs) {
        if (state == IN_SERVICE) {
            counters.increment(SarCounter.LINK_FAILED);
            leaveService(reason, status, nowNs);
        } else {
            alignAgain(status, nowNs);
        }
    }

    private void leaveService(OutOfServiceReason reason, int status, long nowNs) {
        enter(OUT_OF_SERVICE);
        connection.release(status, nowNs);
        user.onOutOfService(reason, nowNs);
    }

    /** Waits T1 before the next BGN of our own. A BGN from the peer is accepted meanwhile. */
    private void alignAgain(int status, long nowNs) {
        enter(ALIGNMENT);
        connection.release(status, nowNs);
        t1.start(nowNs, settings.t1Ns);
    }

    private void enter(LinkState next) {
        state = next;
        t1.stop();
        if (next == OUT_OF_SERVICE || next == IN_SERVICE) {
            t2.stop();
        }
    }

    private static OutOfServiceReason reasonFor(ReleaseCause cause, int peerStatus) {
        return switch (cause) {
            case NO_RESPONSE -> OutOfServiceReason.NO_RESPONSE;
            case PEER_RESTART -> OutOfServiceReason.PEER_RESTARTED;
            case PEER_SSCOP -> OutOfServiceReason.PEER_ABORTED;
            case UNEXPECTED_PDU -> OutOfServiceReason.PROTOCOL_ERROR;
            case PEER_USER ->
                peerStatus == Status.PROCESSOR_OUTAGE
                        ? OutOfServiceReason.PEER_PROCESSOR_OUTAGE
                        : OutOfServiceReason.PEER_STOPPED;
        };
    }
}
