package org.bisup.stack.internal.provisioning;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.bisup.stack.internal.Exchange;
import org.bisup.stack.internal.Tasks.Task;
import org.bisup.stack.internal.maintenance.PathControl;
import org.bisup.stack.internal.mtp3.SignallingLink;
import org.bisup.stack.internal.mtp3.SignallingLink.Administration;
import org.jspecify.annotations.Nullable;

/** The paths that the operator has blocked, and the links that the operator has taken out of service. */
final class Holds {
    private static final String PATH = "path/";
    private static final String LINK = "link/";

    private final Exchange exchange;
    private final Store store;
    private final List<SignallingLink> links;

    Holds(Exchange exchange, Store store) {
        this.exchange = exchange;
        this.store = store;
        links = exchange.mtp3.links();
    }

    /** Applies the stored holds, before the signalling thread starts. */
    void restore(Consumer<String> notices, long nowNs) {
        for (String name : store.under(PATH).keySet()) {
            PathControl path = exchange.maintenance.path(name);
            if (path == null) {
                notices.accept("path " + name + " is not in the file; its block is kept until it is unblocked");
            } else {
                path.block(nowNs);
            }
        }
        for (String name : store.under(LINK).keySet()) {
            SignallingLink link = link(name);
            if (link == null) {
                notices.accept("link " + name + " is not in the file; it is kept out of service until it is put in");
            } else {
                link.administer(Administration.OUT_OF_SERVICE, nowNs);
            }
        }
    }

    /** Stores the change, and returns the step that carries it out. */
    Task setBlocked(String name, boolean blocked) {
        PathControl path = exchange.maintenance.path(name);
        write(PATH, name, path != null, blocked ? "blocked" : Store.NONE);
        return nowNs -> {
            if (path != null && blocked) {
                path.block(nowNs);
            } else if (path != null) {
                path.unblock(nowNs);
            }
            return true;
        };
    }

    Task setInService(String name, boolean inService) {
        SignallingLink link = link(name);
        write(LINK, name, link != null, inService ? Store.NONE : "out-of-service");
        Administration wanted = inService ? Administration.IN_SERVICE : Administration.OUT_OF_SERVICE;
        return nowNs -> {
            if (link != null && link.administration() != wanted) {
                link.administer(wanted, nowNs);
            }
            return true;
        };
    }

    /** A hold on something that has left the file can still be lifted. */
    private void write(String kind, String name, boolean exists, String hold) {
        if (!exists && (!hold.isEmpty() || store.get(kind + name).isEmpty())) {
            throw new RefusedException("no " + kind.replace("/", " is named ") + name);
        }
        store.write(Map.of(kind + name, hold));
    }

    private @Nullable SignallingLink link(String name) {
        return links.stream().filter(link -> link.name.equals(name)).findFirst().orElse(null);
    }
}
