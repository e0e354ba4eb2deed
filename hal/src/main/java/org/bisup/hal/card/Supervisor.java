package org.bisup.hal.card;

import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.concurrent.AtomicBuffer;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.card.Card.Fault;

/**
 * Begins and ends sessions with the card, on the port thread. Every fault has the same cure: end the session, give
 * call control time to hear of it, and begin another with an empty table.
 */
final class Supervisor {
    static final int NO_SESSION = 0;

    private static final long STALL_NS = TimeUnit.SECONDS.toNanos(1);
    private static final long HOLD_DOWN_NS = TimeUnit.MILLISECONDS.toNanos(500);

    private static final int KEEP_TABLE = 1;
    private static final int NNI = 1;
    private static final int UNI = 2;

    private enum State {
        REQUESTED,
        IN_SESSION,
        HELD_DOWN
    }

    private final AtomicBuffer memory;
    private final Layout layout;
    private final int[] modes;

    private State state = State.REQUESTED;
    private int flags;
    private long request;
    private int generation;
    private int heartbeat;
    private long heartbeatNs;
    private long commandsDone;
    private long commandsNs;
    private boolean wasWaiting;
    private long endedNs;

    private volatile int session = NO_SESSION;
    private volatile Fault lastFault = Fault.NONE;
    private final AtomicLong faults = new AtomicLong();
    private volatile boolean closed;

    // Written by the signalling thread, the fault first.
    private volatile Fault fabricFault = Fault.NONE;
    private volatile int fabricFaultSession = NO_SESSION;

    Supervisor(AtomicBuffer memory, Layout layout, List<Card.Port> ports, Card.Table table) {
        this.memory = memory;
        this.layout = layout;
        modes = new int[layout.ports()];
        ports.forEach(port -> modes[port.number()] = port.format() == HeaderFormat.UNI ? UNI : NNI);
        flags = table == Card.Table.KEEP ? KEEP_TABLE : 0;
        // Numbers go on from the last host's, so that nothing it left behind looks current.
        request = memory.getLongVolatile(Layout.REQUEST);
        request();
    }

    /** Returns the session in progress, or {@link #NO_SESSION}. Any thread may ask. */
    int session() {
        return closed ? NO_SESSION : session;
    }

    Fault lastFault() {
        return lastFault;
    }

    long faults() {
        return faults.get();
    }

    /** Has the next poll end this session, if it is still in progress. */
    void reportFromFabric(int faultySession, Fault fault) {
        fabricFault = fault;
        fabricFaultSession = faultySession;
    }

    void close() {
        closed = true;
    }

    void poll(long nowNs) {
        if (closed) {
            return;
        }
        switch (state) {
            case REQUESTED -> awaitAcceptance(nowNs);
            case IN_SESSION -> watch(nowNs);
            case HELD_DOWN -> {
                if (nowNs - endedNs >= HOLD_DOWN_NS && layout.describes(memory)) {
                    request();
                }
            }
        }
    }

    /** Ends the session. A reset can look like any other fault, so it is looked for first. */
    void end(Fault seen, long nowNs) {
        Fault fault = wasReset() ? Fault.RESET : seen;
        session = NO_SESSION;
        lastFault = fault;
        faults.incrementAndGet();
        memory.putIntRelease(Layout.FAULT, fault.ordinal());
        state = State.HELD_DOWN;
        endedNs = nowNs;
        flags = 0;
    }

    private void request() {
        int number = Ring.sessionOf(request);
        int accepted = Ring.sessionOf(memory.getLongVolatile(Layout.ACCEPTED));
        do {
            number++;
        } while (number == NO_SESSION || number == accepted);
        for (int port = 0; port < modes.length; port++) {
            memory.putInt(layout.port(port) + Layout.MODE, modes[port]);
        }
        generation = memory.getIntVolatile(Layout.GENERATION);
        heartbeat = memory.getIntVolatile(Layout.HEARTBEAT);
        request = (long) number << Integer.SIZE | (generation & 0xFFFFL) << Short.SIZE | flags;
        memory.putLongRelease(Layout.REQUEST, request);
        state = State.REQUESTED;
    }

    private void awaitAcceptance(long nowNs) {
        if (!layout.describes(memory)) {
            return;
        }
        if (memory.getIntVolatile(Layout.GENERATION) != generation
                || memory.getLongVolatile(Layout.REQUEST) != request) {
            request();
        } else if (memory.getLongVolatile(Layout.ACCEPTED) == request
                && memory.getIntVolatile(Layout.HEARTBEAT) != heartbeat) {
            heartbeatNs = nowNs;
            commandsNs = nowNs;
            state = State.IN_SESSION;
            session = Ring.sessionOf(request);
        }
    }

    private void watch(long nowNs) {
        if (wasReset()) {
            end(Fault.RESET, nowNs);
        } else if (memory.getIntVolatile(Layout.FAILED_SESSION) == session) {
            end(Fault.COMMAND_FAILED, nowNs);
        } else if (fabricFaultSession == session) {
            end(fabricFault, nowNs);
        } else if (heartHasStopped(nowNs) || commandsAreStuck(nowNs)) {
            end(Fault.STALLED, nowNs);
        }
    }

    private boolean wasReset() {
        return memory.getIntVolatile(Layout.GENERATION) != generation
                || memory.getLongVolatile(Layout.ACCEPTED) != request;
    }

    private boolean heartHasStopped(long nowNs) {
        int beat = memory.getIntVolatile(Layout.HEARTBEAT);
        if (beat != heartbeat) {
            heartbeat = beat;
            heartbeatNs = nowNs;
        }
        return nowNs - heartbeatNs >= STALL_NS;
    }

    /** The wait is timed from the poll that first sees it, so that a pause of the host is not blamed on the card. */
    private boolean commandsAreStuck(long nowNs) {
        long sent = memory.getLongVolatile(Layout.COMMAND_RING + Ring.PRODUCER);
        long done = memory.getLongVolatile(Layout.COMMAND_RING + Ring.CONSUMER);
        boolean waiting = Ring.sessionOf(sent) == session && sent != done;
        if (!waiting || !wasWaiting || done != commandsDone) {
            commandsDone = done;
            commandsNs = nowNs;
        }
        wasWaiting = waiting;
        return nowNs - commandsNs >= STALL_NS;
    }
}
