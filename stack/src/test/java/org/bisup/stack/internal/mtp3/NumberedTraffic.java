package org.bisup.stack.internal.mtp3;

import org.agrona.DirectBuffer;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.support.Timeout;

/** A user part that numbers its messages for each SLS, and checks the numbers that it receives. */
final class NumberedTraffic extends Timeout implements UserPart {
    /** The MTP testing user part. */
    static final int SERVICE = 8;

    final Destination destination;
    int perTick;
    long sent;
    long refused;
    long received;
    long missing;
    long repeatedOrLate;
    int pauses;
    int resumes;
    int statuses;
    Status lastStatus;

    private final NodeParts node;
    private final int[] nextOut = new int[16];
    private final int[] nextIn = new int[16];

    NumberedTraffic(NodeParts node, Destination destination, long nowNs) {
        this.node = node;
        this.destination = destination;
        node.exchange.mtp3.register(SERVICE, this);
        node.context.timers.start(this, 0, nowNs);
    }

    @Override
    protected void onTimeout(long nowNs) {
        Mtp3 mtp3 = node.exchange.mtp3;
        for (int i = 0; i < perTick; i++) {
            int sls = (int) (sent + refused) & 0xF;
            mtp3.buffer().putInt(Mtp3.USER_OFFSET, nextOut[sls]);
            if (mtp3.transfer(destination, SERVICE, sls, 4 + nextOut[sls] % 60, nowNs)) {
                nextOut[sls]++;
                sent++;
            } else {
                refused++;
            }
        }
        node.context.timers.start(this, 1, nowNs);
    }

    @Override
    public void onTransfer(Destination origin, int sls, DirectBuffer buffer, int offset, int length, long nowNs) {
        int number = buffer.getInt(offset);
        received++;
        if (number < nextIn[sls]) {
            repeatedOrLate++;
        } else {
            missing += number - nextIn[sls];
            nextIn[sls] = number + 1;
        }
    }

    @Override
    public void onPause(Destination paused, long nowNs) {
        pauses += paused == destination ? 1 : 0;
    }

    @Override
    public void onResume(Destination resumed, long nowNs) {
        resumes += resumed == destination ? 1 : 0;
    }

    @Override
    public void onStatus(Destination concerned, Status status, long nowNs) {
        statuses++;
        lastStatus = status;
    }
}
