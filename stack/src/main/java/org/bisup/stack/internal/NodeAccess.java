package org.bisup.stack.internal;

import static java.util.Objects.requireNonNull;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lets the command reach the parts of a node without making them part of its public face. */
public final class NodeAccess {
    private static @Nullable Function<AutoCloseable, NodeParts> accessor;

    private NodeAccess() {}

    /** The node class calls this as it is loaded. */
    public static void grant(Function<AutoCloseable, NodeParts> granted) {
        accessor = granted;
    }

    public static NodeParts partsOf(AutoCloseable node) {
        return requireNonNull(accessor).apply(node);
    }
}
