package org.bisup.hal.card;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import org.agrona.CloseHelper;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.hal.CellPort;
import org.bisup.hal.HeaderFormat;
import org.bisup.hal.SwitchFabric;

/**
 * A line card behind a mapped file. One thread polls all its ports, and one, which may be another, calls its fabric.
 *
 * <p>Until the card answers, and after a {@link Fault}, every port has lost its carrier and the fabric gives
 * {@code FAILED}. Polling a port is what brings the card into service and notices its faults. After a fault it comes
 * back by itself, with no cross-connects.
 */
public final class Card implements AutoCloseable {
    /** A port to use, by the card's number for it. */
    public record Port(int number, HeaderFormat format) {}

    /** What becomes of the cross-connects that an earlier host left in the card. */
    public enum Table {
        /** They go on switching, and the fabric lists them. */
        KEEP,
        CLEAR
    }

    /** Why the card was taken out of service. The order is that of {@code enum bisup_fault}. */
    public enum Fault {
        NONE,
        RESET,
        /** Its heartbeat, or its work on the commands waiting, stopped for a second. */
        STALLED,
        /** It wrote a ring index that cannot be right. */
        BAD_INDEX,
        /** The table that it wrote out is malformed, or uses a port that was not opened. */
        BAD_TABLE,
        /** It could not carry out a command. */
        COMMAND_FAILED
    }

    private final FileChannel file;
    private final Supervisor supervisor;
    private final List<CardPort> ports;
    private final SwitchFabric fabric;
    private final AtomicLong badDescriptors = new AtomicLong();

    private Card(FileChannel file, List<Port> wanted, Table table) throws IOException {
        this.file = file;
        UnsafeBuffer memory = map(file);
        Layout layout = Layout.read(memory);
        for (Port port : wanted) {
            if (port.number() < 0 || port.number() >= layout.ports()) {
                throw new IOException(
                        "the card has no port " + port.number() + "; its ports are 0 to " + (layout.ports() - 1));
            }
        }
        supervisor = new Supervisor(memory, layout, wanted, table);
        fabric = new CardFabric(memory, layout, wanted, supervisor);
        ports = wanted.stream()
                .map(port -> new CardPort(memory, layout, port.number(), supervisor, badDescriptors))
                .toList();
    }

    /**
     * Maps and locks the file, and asks the card for a session without waiting for the answer.
     *
     * @param ports in the order of the node's configuration, which is how the fabric's terminations number them
     * @throws IOException naming the file, if it is not a card with those ports, or another host has it
     */
    public static Card open(Path device, List<Port> ports, Table table) throws IOException {
        Set<Integer> numbers = new HashSet<>();
        if (ports.isEmpty() || !ports.stream().allMatch(port -> numbers.add(port.number()))) {
            throw new IllegalArgumentException("expected one or more different ports, found " + ports);
        }
        FileChannel file = FileChannel.open(device, StandardOpenOption.READ, StandardOpenOption.WRITE);
        try {
            return new Card(file, ports, table);
        } catch (IOException e) {
            CloseHelper.quietClose(file);
            throw new IOException(device + ": " + e.getMessage(), e);
        }
    }

    /** Returns the port at this place in the list that the card was opened with. Closing it does nothing. */
    public CellPort port(int index) {
        return ports.get(index);
    }

    public SwitchFabric fabric() {
        return fabric;
    }

    /** Returns the latest fault, even if the card has come back since. Any thread may ask. */
    public Fault lastFault() {
        return supervisor.lastFault();
    }

    /** Returns how many faults have taken the card out of service. Any thread may ask. */
    public long faults() {
        return supervisor.faults();
    }

    /** Returns whether the card has answered, and has had no fault since. Any thread may ask. */
    public boolean isInService() {
        return supervisor.session() != Supervisor.NO_SESSION;
    }

    /** Returns how many received cells were dropped because their descriptors were corrupt. Any thread may ask. */
    public long badDescriptors() {
        return badDescriptors.get();
    }

    /** Lets another host have the card, which goes on switching. The collector unmaps it, so a late call is safe. */
    @Override
    public void close() {
        supervisor.close();
        CloseHelper.quietClose(file);
    }

    private static UnsafeBuffer map(FileChannel file) throws IOException {
        if (!lock(file)) {
            throw new IOException("the card is in use by another node");
        }
        long length = Math.min(file.size(), Integer.MAX_VALUE);
        if (length < Layout.HEADER_LENGTH) {
            throw new IOException("not a card: it has " + length + " octets; expected a header of "
                    + Layout.HEADER_LENGTH + " and the rings");
        }
        return new UnsafeBuffer(file.map(FileChannel.MapMode.READ_WRITE, 0, length));
    }

    private static boolean lock(FileChannel file) throws IOException {
        try {
            return file.tryLock() != null;
        } catch (OverlappingFileLockException e) {
            return false;
        }
    }
}
