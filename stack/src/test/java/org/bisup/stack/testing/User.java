package org.bisup.stack.testing;

import java.util.ArrayList;
import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Message;
import org.bisup.stack.CallListener;
import org.bisup.stack.Calls;
import org.bisup.stack.Indication;
import org.bisup.stack.internal.NodeParts;

/** An application that writes down its indications. */
public final class User implements CallListener {
    public final Calls calls;
    public final List<String> heard = new ArrayList<>();
    public final Message message = new Message();
    public long handle;
    public boolean withheld;

    public User(NodeParts node) {
        calls = node.exchange.application.attach();
    }

    /** Returns what it has heard since it was last asked. */
    public List<String> news() {
        while (calls.poll(this, 100) > 0) {
            // Until the ring is empty.
        }
        List<String> news = List.copyOf(heard);
        heard.clear();
        return news;
    }

    private void note(String what, Indication call) {
        heard.add(what);
        handle = call.handle();
        withheld = call.isNumberWithheld();
        byte[] octets = new byte[call.message().length()];
        call.message().buffer().getBytes(call.message().offset(), octets);
        message.wrap(new UnsafeBuffer(octets), 0, octets.length, call.message().edition());
    }

    private static String rates(Indication call) {
        return " " + call.forwardPeakCellRate() + "/" + call.backwardPeakCellRate();
    }

    @Override
    public void onOffered(Indication call) {
        note("offered on " + call.vpci() + (call.vci() == Indication.ABSENT ? " whole" : "") + rates(call), call);
    }

    @Override
    public void onReleased(Indication call) {
        note("released " + call.cause() + " at " + call.location(), call);
    }

    @Override
    public void onProgress(Indication call) {
        note(call.message().type() + (call.isAlerting() ? " alerting" : ""), call);
    }

    @Override
    public void onAnswered(Indication call) {
        note("answered on " + call.vpci() + rates(call), call);
    }

    @Override
    public void onModifyRequested(Indication call) {
        note("modify", call);
    }

    @Override
    public void onModified(Indication call) {
        note("modified" + rates(call), call);
    }

    @Override
    public void onModifyRejected(Indication call) {
        note("kept" + rates(call) + " for " + call.cause(), call);
    }

    @Override
    public void onSuspended(Indication call) {
        note("suspended", call);
    }

    @Override
    public void onResumed(Indication call) {
        note("resumed", call);
    }

    @Override
    public void onMessage(Indication call) {
        note(String.valueOf(call.message().type()), call);
    }

    @Override
    public void onRefused(Indication call) {
        note("refused " + call.message().type(), call);
    }
}
