package org.bisup.stack.internal;

import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import java.util.function.BooleanSupplier;
import org.agrona.concurrent.ManyToOneConcurrentArrayQueue;
import org.jspecify.annotations.Nullable;

/**
 * Lets other threads run a step on the signalling thread, to read or change its state. The caller makes every object
 * that the step needs, so the signalling thread allocates nothing.
 */
public final class Tasks {
    /** A piece of work for the signalling thread. It must not allocate or block. */
    @FunctionalInterface
    public interface Task {
        /** Does a bounded part of the work, and returns true when none is left. It runs once in each duty cycle. */
        boolean step(long nowNs);
    }

    private static final int CAPACITY = 64;
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(10);
    private static final long PAUSE_NS = TimeUnit.MICROSECONDS.toNanos(50);

    private static final class Pending {
        final Task task;

        /** Whoever sets this decides whether the task runs. */
        final AtomicBoolean claimed = new AtomicBoolean();

        volatile boolean done;
        volatile @Nullable RuntimeException failure;

        Pending(Task task) {
            this.task = task;
        }
    }

    private final ManyToOneConcurrentArrayQueue<Pending> queue = new ManyToOneConcurrentArrayQueue<>(CAPACITY);
    private volatile Runnable pause = () -> LockSupport.parkNanos(PAUSE_NS);
    private volatile boolean closed;
    private @Nullable Pending current;

    /** Sets what {@link #run} does while it waits. A simulation turns its agents here. */
    public void whileWaiting(Runnable pause) {
        this.pause = pause;
    }

    /**
     * Runs a task to its end, from any thread but the signalling thread. Tasks run one at a time, in order.
     *
     * @throws IllegalStateException if the node has stopped, or has not begun the task within ten seconds
     */
    public void run(Task task) {
        Pending pending = new Pending(task);
        long startNs = System.nanoTime();
        boolean queued = false;
        while (!pending.done) {
            queued = queued || queue.offer(pending);
            pause.run();
            if (closed && !pending.done) {
                throw new IllegalStateException("the node has stopped");
            }
            if (System.nanoTime() - startNs > PATIENCE_NS && pending.claimed.compareAndSet(false, true)) {
                throw new IllegalStateException("the signalling thread is not running");
            }
        }
        RuntimeException failure = pending.failure;
        if (failure != null) {
            throw failure;
        }
    }

    /**
     * Waits for something that the signalling thread will publish.
     *
     * @throws IllegalStateException if the node stops first
     */
    public void await(BooleanSupplier condition) {
        while (!condition.getAsBoolean()) {
            if (closed) {
                throw new IllegalStateException("the node has stopped");
            }
            pause.run();
        }
    }

    /** The signalling thread's side. */
    public int poll(long nowNs) {
        Pending pending = current;
        if (pending == null) {
            pending = queue.poll();
            if (pending == null || !pending.claimed.compareAndSet(false, true)) {
                return 0;
            }
        }
        boolean done = true;
        try {
            done = pending.task.step(nowNs);
        } catch (RuntimeException e) {
            pending.failure = e;
        }
        current = done ? null : pending;
        pending.done = done;
        return 1;
    }

    /** The signalling thread has run its last duty cycle. */
    public void close() {
        closed = true;
    }
}
