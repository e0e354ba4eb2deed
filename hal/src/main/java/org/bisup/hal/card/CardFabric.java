package org.bisup.hal.card;

import java.util.Arrays;
import java.util.List;
import org.agrona.concurrent.AtomicBuffer;
import org.bisup.hal.SwitchFabric;
import org.bisup.hal.Termination;
import org.bisup.hal.card.Card.Fault;
import org.bisup.hal.fabric.SoftwareFabric;

/**
 * A card's fabric, which never waits for the card. A shadow of the card's table decides each call, and only a change
 * that the shadow has made is queued for the card. Room in the queue is checked first, so a call changes both or
 * neither. If the card then fails to follow, the session ends and both start again from empty.
 */
final class CardFabric implements SwitchFabric {
    // struct bisup_command
    private static final int ROOT = 0;
    private static final int LEAF = 8;
    private static final int FORWARD_RATE = 16;
    private static final int BACKWARD_RATE = 20;
    private static final int OPERATION = 24;

    private static final int CONNECT = 1;
    private static final int MODIFY = 2;
    private static final int ADD_LEAF = 3;
    private static final int DISCONNECT = 4;

    private final AtomicBuffer memory;
    private final Layout layout;
    private final Supervisor supervisor;
    private final Ring commands;
    private final SoftwareFabric shadow;
    private final int[] cardPorts;
    private final int[] nodePorts;

    /** Roots and leaves in turn, while the shadow is being emptied. */
    private final long[] stale;

    private final Visitor noteStale = this::noteStale;
    private int staleCount;
    private int session = Supervisor.NO_SESSION;
    private boolean sound;

    CardFabric(AtomicBuffer memory, Layout layout, List<Card.Port> ports, Supervisor supervisor) {
        this.memory = memory;
        this.layout = layout;
        this.supervisor = supervisor;
        commands = Ring.toCard(memory, Layout.COMMAND_RING, layout.commandSlots(), Layout.COMMAND_LENGTH);
        shadow = new SoftwareFabric(ports.stream().map(Card.Port::format).toList(), layout.tableSlots());
        stale = new long[2 * layout.tableSlots()];
        cardPorts = ports.stream().mapToInt(Card.Port::number).toArray();
        nodePorts = new int[layout.ports()];
        Arrays.fill(nodePorts, -1);
        for (int port = 0; port < cardPorts.length; port++) {
            nodePorts[cardPorts[port]] = port;
        }
    }

    @Override
    public Result connect(long root, long leaf, int forwardCellRate, int backwardCellRate) {
        Result result = canSend() ? shadow.connect(root, leaf, forwardCellRate, backwardCellRate) : Result.FAILED;
        return sendIfOk(result, CONNECT, root, leaf, forwardCellRate, backwardCellRate);
    }

    @Override
    public Result modify(long root, int forwardCellRate, int backwardCellRate) {
        Result result = canSend() ? shadow.modify(root, forwardCellRate, backwardCellRate) : Result.FAILED;
        return sendIfOk(result, MODIFY, root, Termination.NONE, forwardCellRate, backwardCellRate);
    }

    @Override
    public Result addLeaf(long root, long leaf) {
        return sendIfOk(canSend() ? shadow.addLeaf(root, leaf) : Result.FAILED, ADD_LEAF, root, leaf, 0, 0);
    }

    @Override
    public Result disconnect(long root, long leaf) {
        return sendIfOk(canSend() ? shadow.disconnect(root, leaf) : Result.FAILED, DISCONNECT, root, leaf, 0, 0);
    }

    @Override
    public Result list(Visitor visitor) {
        return isInStep() ? shadow.list(visitor) : Result.FAILED;
    }

    private boolean canSend() {
        if (!isInStep()) {
            return false;
        }
        int room = commands.ready();
        if (room == Ring.BAD_INDEX) {
            fail(Fault.BAD_INDEX);
        }
        return room > 0;
    }

    private Result sendIfOk(Result result, int operation, long root, long leaf, int forward, int backward) {
        if (result == Result.OK) {
            int slot = commands.take();
            memory.putLong(slot + ROOT, renumber(root, cardPorts));
            memory.putLong(slot + LEAF, leaf == Termination.NONE ? 0 : renumber(leaf, cardPorts));
            memory.putInt(slot + FORWARD_RATE, forward);
            memory.putInt(slot + BACKWARD_RATE, backward);
            memory.putInt(slot + OPERATION, operation);
            commands.publish();
        }
        return result;
    }

    /** Returns whether the shadow stands for the card's table. The first call of a session makes it so. */
    private boolean isInStep() {
        int current = supervisor.session();
        if (current == Supervisor.NO_SESSION) {
            return false;
        }
        if (current != session) {
            session = current;
            sound = true;
            commands.begin(session);
            emptyShadow();
            if (!loadTable()) {
                fail(Fault.BAD_TABLE);
            }
        }
        return sound;
    }

    private void fail(Fault fault) {
        sound = false;
        supervisor.reportFromFabric(session, fault);
    }

    private void emptyShadow() {
        staleCount = 0;
        shadow.list(noteStale);
        for (int i = 0; i < staleCount; i += 2) {
            shadow.disconnect(stale[i], stale[i + 1]);
        }
    }

    @SuppressWarnings("UnusedVariable") // the rates are part of the visitor's signature
    private void noteStale(long root, long leaf, int forwardCellRate, int backwardCellRate) {
        stale[staleCount++] = root;
        stale[staleCount++] = leaf;
    }

    private boolean loadTable() {
        int count = memory.getInt(Layout.TABLE_COUNT);
        boolean good = count >= 0 && count <= layout.tableSlots();
        for (int i = 0; good && i < count; i++) {
            good = load(layout.table() + i * Layout.COMMAND_LENGTH) == Result.OK;
        }
        return good;
    }

    private Result load(int entry) {
        long root = renumber(memory.getLong(entry + ROOT), nodePorts);
        long leaf = renumber(memory.getLong(entry + LEAF), nodePorts);
        int forward = memory.getInt(entry + FORWARD_RATE);
        int operation = memory.getInt(entry + OPERATION);
        if (operation == CONNECT) {
            return shadow.connect(root, leaf, forward, memory.getInt(entry + BACKWARD_RATE));
        }
        Result added = operation == ADD_LEAF ? shadow.addLeaf(root, leaf) : Result.INVALID;
        // A root can outlive its first leaf.
        return added == Result.NOT_FOUND ? shadow.connect(root, leaf, forward, 0) : added;
    }

    /** Returns the same end with its port looked up. An unknown port becomes -1, which the shadow refuses. */
    private static long renumber(long end, int[] ports) {
        int port = Termination.port(end);
        long renumbered = port >= 0 && port < ports.length ? ports[port] : -1;
        return renumbered << Integer.SIZE | Integer.toUnsignedLong((int) end);
    }
}
