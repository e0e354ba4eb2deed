package org.bisup.stack.internal.mtp3;

import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Timeout;
import org.jspecify.annotations.Nullable;

/** The signalling link test, Q.707 2.2: SLTA must bring back the pattern of SLTM. A second miss fails the link. */
final class LinkTest extends Timeout {
    private enum Fault {
        NO_ANSWER,
        WRONG_NETWORK_INDICATOR,
        WRONG_DPC,
        WRONG_OPC,
        WRONG_SLC,
        WRONG_PATTERN
    }

    private static final int SLTM = 0x11;
    private static final int SLTA = 0x21;
    /** The heading, then an octet with the pattern's length in its upper half. */
    private static final int PATTERN_OFFSET = 2;

    private static final int ATTEMPTS = 2;

    private final Mtp3 mtp3;
    private final Context context;
    private final SignallingLink link;
    private final int slc;
    private final Alarm alarm;
    private final UnsafeBuffer out = new UnsafeBuffer(new byte[Mtp3.USER_OFFSET + PATTERN_OFFSET + 0xF]);
    /** Why the peer may be silent: a label that is wrong for us is as wrong for the peer. */
    private Fault silence = Fault.NO_ANSWER;

    private int pattern;
    /** SLTMs sent in the test under way; 0 between tests. */
    private int attempts;

    LinkTest(Mtp3 mtp3, SignallingLink link, Alarm alarm) {
        this.mtp3 = mtp3;
        this.link = link;
        slc = link.slc;
        this.alarm = alarm;
        context = mtp3.context;
        pattern = context.seed;
    }

    void start(long nowNs) {
        attempts++;
        out.putInt(Mtp3.USER_OFFSET + PATTERN_OFFSET, ++pattern, ByteOrder.BIG_ENDIAN);
        send(SLTM, Integer.BYTES, nowNs);
        context.start(this, Timer.LINK_TEST_T1, nowNs);
    }

    void stop() {
        silence = Fault.NO_ANSWER;
        attempts = 0;
        context.timers.stop(this);
    }

    void onMessage(Mtp3Header header, DirectBuffer buffer, int offset, int length, long nowNs) {
        Fault mismatch = mismatch(header);
        if (mismatch != null) {
            silence = mismatch;
            context.count(Counter.MTP_MISROUTED);
            return;
        }
        int patternLength = length < PATTERN_OFFSET ? 0 : (buffer.getByte(offset + 1) & 0xFF) >>> 4;
        if (length < PATTERN_OFFSET + patternLength) {
            context.count(Counter.MTP_MALFORMED);
        } else if (buffer.getByte(offset) == SLTM) {
            out.putBytes(Mtp3.USER_OFFSET + PATTERN_OFFSET, buffer, offset + PATTERN_OFFSET, patternLength);
            send(SLTA, patternLength, nowNs);
        } else if (buffer.getByte(offset) != SLTA || attempts == 0) {
            context.count(Counter.MTP_UNSUPPORTED);
        } else if (header.sls() != slc) {
            miss(Fault.WRONG_SLC, nowNs);
        } else if (patternLength != Integer.BYTES
                || buffer.getInt(offset + PATTERN_OFFSET, ByteOrder.BIG_ENDIAN) != pattern) {
            miss(Fault.WRONG_PATTERN, nowNs);
        } else {
            attempts = 0;
            silence = Fault.NO_ANSWER;
            alarm.clear(nowNs);
            context.start(this, Timer.LINK_TEST_T2, nowNs);
            link.onTestPassed(nowNs);
        }
    }

    @Override
    protected void onTimeout(long nowNs) {
        if (attempts == 0) {
            start(nowNs);
        } else {
            miss(silence, nowNs);
        }
    }

    private @Nullable Fault mismatch(Mtp3Header header) {
        if (header.networkIndicator() != context.spec.network().indicator()) {
            return Fault.WRONG_NETWORK_INDICATOR;
        }
        if (header.opc() != link.set.adjacent.pointCode) {
            return Fault.WRONG_OPC;
        }
        return header.dpc() != mtp3.pointCode ? Fault.WRONG_DPC : null;
    }

    private void miss(Fault fault, long nowNs) {
        if (attempts < ATTEMPTS) {
            start(nowNs);
            return;
        }
        context.count(Counter.LINK_TESTS_FAILED);
        alarm.raise(fault, nowNs);
        link.fail(SignallingLink.Reason.TEST_FAILED, nowNs);
    }

    private void send(int heading, int patternLength, long nowNs) {
        out.putByte(Mtp3.USER_OFFSET, (byte) heading);
        out.putByte(Mtp3.USER_OFFSET + 1, (byte) (patternLength << 4));
        mtp3.label(out, Mtp3Header.LINK_TEST, link.set.adjacent, slc);
        link.send(out, 0, Mtp3.USER_OFFSET + PATTERN_OFFSET + patternLength, nowNs);
    }
}
