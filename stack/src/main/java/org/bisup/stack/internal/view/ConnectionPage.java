package org.bisup.stack.internal.view;

import java.util.stream.Stream;
import org.bisup.stack.internal.Tasks;
import org.bisup.stack.internal.call.Call;
import org.bisup.stack.internal.call.CallControl;

/** Walks the call records a page at a time. A call that lasts the whole walk is met exactly once. */
final class ConnectionPage implements Tasks.Task {
    private static final int ROWS = 2048;

    final ConnectionRow[] rows = Stream.generate(ConnectionRow::new).limit(ROWS).toArray(ConnectionRow[]::new);
    int count;

    private final CallControl calls;
    private int slot;

    ConnectionPage(CallControl calls) {
        this.calls = calls;
    }

    boolean isLast() {
        return slot == calls.slots();
    }

    @Override
    public boolean step(long nowNs) {
        int end = Math.min(calls.slots(), slot + Snapshots.ROWS_PER_STEP);
        while (slot < end && count < ROWS) {
            Call call = calls.callIn(slot++);
            if (call != null) {
                rows[count++].read(call);
            }
        }
        return count == ROWS || isLast();
    }
}
