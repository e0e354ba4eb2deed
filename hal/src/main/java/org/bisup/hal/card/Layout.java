package org.bisup.hal.card;

import java.io.IOException;
import org.agrona.BitUtil;
import org.agrona.concurrent.AtomicBuffer;

/** Where things are in a card's memory, with the names of {@code bisup_card.h}. The sizes are read only once. */
record Layout(int ports, int cellSlots, int commandSlots, int tableSlots) {
    // struct bisup_header
    private static final int MAGIC = 0;
    private static final int VERSION = 4;
    private static final int PORTS = 8;
    private static final int CELL_SLOTS = 12;
    private static final int COMMAND_SLOTS = 16;
    private static final int TABLE_SLOTS = 20;
    static final int GENERATION = 64;
    static final int HEARTBEAT = 68;
    static final int ACCEPTED = 72;
    static final int FAILED_SESSION = 80;
    static final int TABLE_COUNT = 84;
    static final int REQUEST = 128;
    static final int FAULT = 136;
    static final int HEADER_LENGTH = 192;

    static final int COMMAND_RING = HEADER_LENGTH;

    // struct bisup_port
    static final int CARRIER = 0;
    static final int MODE = 64;
    private static final int PORT_LENGTH = 128;

    static final int CELL_LENGTH = 64;
    static final int COMMAND_LENGTH = 32;

    private static final int OUR_MAGIC = 0x4253_5550;
    private static final int OUR_VERSION = 1;
    private static final int MAX_PORTS = 256;
    private static final int MAX_RING_SLOTS = 1 << 16;
    private static final int MAX_TABLE_SLOTS = 1 << 22;

    /** Reads and checks the header, which {@code memory} is long enough to hold. */
    static Layout read(AtomicBuffer memory) throws IOException {
        int magic = memory.getIntVolatile(MAGIC);
        if (magic != OUR_MAGIC) {
            throw new IOException("not a card, or its driver is not ready: the magic number is 0x%08x; expected 0x%08x"
                    .formatted(magic, OUR_MAGIC));
        }
        int version = memory.getInt(VERSION);
        if (version != OUR_VERSION) {
            throw new IOException(
                    "the card's layout is version " + Integer.toUnsignedString(version) + "; expected " + OUR_VERSION);
        }
        Layout layout = new Layout(
                size(memory, PORTS, "ports", 1, MAX_PORTS),
                ringSize(memory, CELL_SLOTS, "cell_slots"),
                ringSize(memory, COMMAND_SLOTS, "command_slots"),
                size(memory, TABLE_SLOTS, "table_slots", 1, MAX_TABLE_SLOTS));
        long length = layout.portOffset(layout.ports) + (long) layout.tableSlots * COMMAND_LENGTH;
        if (length > memory.capacity()) {
            throw new IOException("the card's header describes " + length + " octets, but only " + memory.capacity()
                    + " can be mapped");
        }
        return layout;
    }

    /** Returns whether the header still says the same. New firmware may not, and a card that is starting does not. */
    boolean describes(AtomicBuffer memory) {
        return memory.getIntVolatile(MAGIC) == OUR_MAGIC
                && memory.getInt(VERSION) == OUR_VERSION
                && memory.getInt(PORTS) == ports
                && memory.getInt(CELL_SLOTS) == cellSlots
                && memory.getInt(COMMAND_SLOTS) == commandSlots
                && memory.getInt(TABLE_SLOTS) == tableSlots;
    }

    int port(int number) {
        return (int) portOffset(number);
    }

    int receiveRing(int number) {
        return port(number) + PORT_LENGTH;
    }

    int transmitRing(int number) {
        return receiveRing(number) + cellRingLength();
    }

    int table() {
        return port(ports);
    }

    private long portOffset(int number) {
        int first = COMMAND_RING + Ring.SLOTS + commandSlots * COMMAND_LENGTH;
        return first + number * (PORT_LENGTH + 2L * cellRingLength());
    }

    private int cellRingLength() {
        return Ring.SLOTS + cellSlots * CELL_LENGTH;
    }

    private static int ringSize(AtomicBuffer memory, int field, String name) throws IOException {
        int slots = size(memory, field, name, 2, MAX_RING_SLOTS);
        if (!BitUtil.isPowerOfTwo(slots)) {
            throw new IOException("the card's " + name + " is " + slots + "; expected a power of two");
        }
        return slots;
    }

    private static int size(AtomicBuffer memory, int field, String name, int min, int max) throws IOException {
        int size = memory.getInt(field);
        if (size < min || size > max) {
            throw new IOException("the card's " + name + " is " + Integer.toUnsignedString(size) + "; expected " + min
                    + " to " + max);
        }
        return size;
    }
}
