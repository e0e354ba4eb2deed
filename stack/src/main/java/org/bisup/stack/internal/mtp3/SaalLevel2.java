package org.bisup.stack.internal.mtp3;

import org.agrona.DirectBuffer;
import org.bisup.config.internal.LinkSpec;
import org.bisup.hal.HeaderFormat;
import org.bisup.sar.internal.RetrievalHandler;
import org.bisup.sar.internal.Saal;
import org.bisup.sar.internal.SaalUser;
import org.bisup.sar.internal.aal5.Reassembler;
import org.bisup.sar.internal.aal5.Segmenter;
import org.bisup.stack.internal.port.PortStatus;
import org.bisup.stack.internal.support.Context;

/** A link over the signalling AAL, Q.2210. */
final class SaalLevel2 implements Level2 {
    private final Saal saal;

    SaalLevel2(Context context, LinkSpec spec, PortStatus port, Reassembler reassembler, SaalUser user) {
        HeaderFormat format = PortStatus.format(port.spec);
        saal = new Saal(
                SaalConfiguration.settings(context.spec, spec),
                new Segmenter(format, spec.vpi(), spec.vci(), port.sink),
                user,
                context.sarCounters::increment);
        reassembler.open(spec.port(), format, spec.vpi(), spec.vci(), saal);
    }

    @Override
    public boolean hasExtendedNumbers() {
        return true;
    }

    @Override
    public int maxMessageLength() {
        return Saal.MAX_MESSAGE_LENGTH;
    }

    @Override
    public void start(boolean emergency, long nowNs) {
        saal.start(emergency, nowNs);
    }

    @Override
    public void stop(boolean processorOutage, long nowNs) {
        if (processorOutage) {
            saal.stopForProcessorOutage(nowNs);
        } else {
            saal.stop(nowNs);
        }
    }

    @Override
    public boolean send(DirectBuffer buffer, int offset, int length, long nowNs) {
        return saal.send(buffer, offset, length, nowNs);
    }

    @Override
    public int poll(long nowNs) {
        return saal.poll(nowNs);
    }

    @Override
    public boolean isCongested() {
        return saal.isCongested();
    }

    @Override
    public int buffered() {
        return saal.buffered();
    }

    @Override
    public int bsnt() {
        return saal.bsnt();
    }

    @Override
    public boolean updateBuffer(int fsnc) {
        if (fsnc != UNKNOWN && saal.discardUpTo(fsnc)) {
            return true;
        }
        saal.discardSent();
        return false;
    }

    @Override
    public boolean retrieve(RetrievalHandler handler, long nowNs) {
        return saal.retrieve(handler, nowNs);
    }
}
