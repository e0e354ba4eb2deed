package org.bisup.stack.internal.mtp3;

import java.nio.ByteOrder;
import org.agrona.DirectBuffer;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.config.internal.Timer;
import org.bisup.stack.internal.support.Alarm;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.bisup.stack.internal.support.Timeout;

/** The signalling link test: SLTM carries a pattern, and SLTA must bring it back. A second miss fails the link. */
final class LinkTest extends Timeout {
    private enum Fault {
        NO_ANSWER,
        WRONG_LINK_CODE,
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
    private int pattern;
    /** SLTMs sent in the test under way; 0 between tests. */
    private int attempts;

    LinkTest(Mtp3 mtp3, SignallingLink link, int slc, Alarm alarm) {
        this.mtp3 = mtp3;
        this.link = link;
        this.slc = slc;
        this.alarm = alarm;
        context = mtp3.context;
        pattern = context.seed;
    }

    void start(long nowNs) {
        attempts++;
        mtp3.buffer().putInt(Mtp3.USER_OFFSET + PATTERN_OFFSET, ++pattern, ByteOrder.BIG_ENDIAN);
        send(SLTM, Integer.BYTES, nowNs);
        context.start(this, Timer.LINK_TEST_T1, nowNs);
    }

    void stop() {
        attempts = 0;
        context.timers.stop(this);
    }

    void onMessage(int linkCode, DirectBuffer buffer, int offset, int length, long nowNs) {
        int patternLength = length < PATTERN_OFFSET ? 0 : (buffer.getByte(offset + 1) & 0xFF) >>> 4;
        if (length < PATTERN_OFFSET + patternLength) {
            context.count(Counter.MTP_MALFORMED);
        } else if (buffer.getByte(offset) == SLTM) {
            mtp3.buffer().putBytes(Mtp3.USER_OFFSET + PATTERN_OFFSET, buffer, offset + PATTERN_OFFSET, patternLength);
            send(SLTA, patternLength, nowNs);
        } else if (buffer.getByte(offset) != SLTA || attempts == 0) {
            context.count(Counter.MTP_UNSUPPORTED);
        } else if (linkCode != slc) {
            miss(Fault.WRONG_LINK_CODE, nowNs);
        } else if (patternLength != Integer.BYTES
                || buffer.getInt(offset + PATTERN_OFFSET, ByteOrder.BIG_ENDIAN) != pattern) {
            miss(Fault.WRONG_PATTERN, nowNs);
        } else {
            attempts = 0;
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
            miss(Fault.NO_ANSWER, nowNs);
        }
    }

    private void miss(Fault fault, long nowNs) {
        if (attempts < ATTEMPTS) {
            start(nowNs);
            return;
        }
        context.count(Counter.LINK_TESTS_FAILED);
        alarm.raise(fault, nowNs);
        link.onTestFailed(nowNs);
    }

    private void send(int heading, int patternLength, long nowNs) {
        mtp3.buffer().putByte(Mtp3.USER_OFFSET, (byte) heading);
        mtp3.buffer().putByte(Mtp3.USER_OFFSET + 1, (byte) (patternLength << 4));
        mtp3.transferOn(link, Mtp3Header.LINK_TEST, slc, PATTERN_OFFSET + patternLength, nowNs);
    }
}
