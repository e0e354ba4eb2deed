package org.bisup.stack.internal.provisioning;

import java.util.ArrayList;
import java.util.List;
import org.bisup.config.internal.NodeSpec;
import org.bisup.stack.internal.Exchange;
import org.bisup.stack.internal.Tasks;
import org.bisup.stack.internal.support.Context;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Changes a running node, from any thread but the signalling thread. A method that returns has synced its change to
 * the disk and applied it. One that throws {@link RefusedException} has changed nothing.
 */
public final class Provisioning implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(Provisioning.class);

    private final Context context;
    private final Exchange exchange;
    private final Tasks tasks;
    private final Store store;
    private final Holds holds;
    private final List<String> notices = new ArrayList<>();
    private volatile NodeSpec file;

    /** Applies what the store holds, before the signalling thread starts. */
    public Provisioning(Context context, Exchange exchange, Tasks tasks, Store store, long nowNs) {
        this.context = context;
        this.exchange = exchange;
        this.tasks = tasks;
        this.store = store;
        file = context.spec;
        notices.addAll(store.notices());
        holds = new Holds(exchange, store);
        holds.restore(notices::add, nowNs);
        notices.forEach(notice -> LOG.warn("{}: {}", context.spec.name(), notice));
    }

    /** Returns false for a node with no state folder, whose changes last only until it stops. */
    public boolean isDurable() {
        return store.isDurable();
    }

    /** Returns what the node had to repair or set aside when it started. */
    public List<String> notices() {
        return List.copyOf(notices);
    }

    /** Returns the configuration file as it was last loaded, without the changes made at run time. */
    public NodeSpec file() {
        return file;
    }

    /** Blocks or unblocks the path with this name, as in "north/1". */
    public synchronized void setBlocked(String path, boolean blocked) {
        tasks.run(holds.setBlocked(path, blocked));
    }

    /** Puts the link with this name, as in "north/0", in or out of service. */
    public synchronized void setInService(String link, boolean inService) {
        tasks.run(holds.setInService(link, inService));
    }

    /** Adopts a new configuration file, or refuses it whole and names each key that needs a restart. */
    public synchronized void reload(NodeSpec next) {
        List<String> keys = RestartKeys.between(file, next);
        if (!keys.isEmpty()) {
            throw new RefusedException("nothing was reloaded; these need a restart: " + String.join(", ", keys));
        }
        Runnable routes = exchange.prepareRoutes(next);
        Runnable timers = context.prepareTimers(next);
        tasks.run(nowNs -> {
            routes.run();
            timers.run();
            exchange.softPvcs.onRecovery();
            return true;
        });
        file = next;
    }

    /** Gives up the state folder, once the signalling thread has stopped. */
    @Override
    public synchronized void close() {
        store.close();
    }
}
