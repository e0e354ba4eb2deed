package org.bisup.stack.internal.application;

import java.util.List;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.AccessSpec;
import org.bisup.stack.Calls;
import org.bisup.stack.internal.call.Call;
import org.bisup.stack.internal.call.CallControl;
import org.bisup.stack.internal.call.Outlet;
import org.bisup.stack.internal.path.Channels;
import org.bisup.stack.internal.path.PathGroup;
import org.bisup.stack.internal.support.Context;
import org.jspecify.annotations.Nullable;

/** Shares the calls that end at an access between soft PVCs and the application. A node may have no application. */
public final class Accesses {
    private final Context context;
    private final CallControl calls;
    private final Channels channels;
    private final List<PathGroup> paths;
    private @Nullable Application application;

    public Accesses(Context context, CallControl calls, Channels channels, List<PathGroup> paths) {
        this.context = context;
        this.calls = calls;
        this.channels = channels;
        this.paths = paths;
        if (context.spec.accesses().stream().anyMatch(AccessSpec::autoAnswer)) {
            application = new Application(context, calls, channels, paths);
        }
    }

    /** Attaches the application. The first call allocates, and must come before the signalling thread starts. */
    public Calls attach() {
        if (application == null) {
            application = new Application(context, calls, channels, paths);
        }
        return application.attach();
    }

    public int poll(long nowNs) {
        return application == null ? 0 : application.poll(nowNs);
    }

    /** Returns the outlet of an access, given the one that ends its soft PVCs. */
    public Outlet outlet(PathGroup group, Outlet softPvcs) {
        int access = paths.indexOf(group);
        return new Outlet() {
            @Override
            public @Nullable Cause offer(Call call, Message iam, long nowNs) {
                if (call.isSoftPvc()) {
                    return softPvcs.offer(call, iam, nowNs);
                }
                return application == null ? Cause.CALL_REJECTED : application.offer(access, call, iam, nowNs);
            }

            @Override
            public boolean isDown(boolean wholePath) {
                return softPvcs.isDown(wholePath);
            }
        };
    }
}
