package org.bisup.stack.internal.journal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import net.openhft.chronicle.bytes.Bytes;
import net.openhft.chronicle.wire.BinaryWire;
import net.openhft.chronicle.wire.Wire;

/** Reads the journal in a state folder, whether its node is running, stopped or was killed. It changes nothing. */
public final class JournalReader {
    private final Function<String, EventListener> listenerForNode;
    private final Map<String, EventListener> listeners = new HashMap<>();

    private JournalReader(Function<String, EventListener> listenerForNode) {
        this.listenerForNode = listenerForNode;
    }

    /**
     * Passes on every stored event, oldest first.
     *
     * @param listenerForNode is given the name of the node that wrote the events, once
     * @throws IOException if there is no journal, or, after passing on all that can be read, if a segment is damaged
     */
    public static void read(Path stateDir, Function<String, EventListener> listenerForNode) throws IOException {
        Segments segments = new Segments(stateDir);
        if (!Files.isDirectory(segments.folder())) {
            throw new IOException(stateDir + ": holds no journal");
        }
        JournalReader reader = new JournalReader(listenerForNode);
        List<String> damage = new ArrayList<>();
        for (Path segment : segments.oldestFirst()) {
            try {
                if (Segments.isReady(segment)) {
                    reader.readSegment(segment);
                }
            } catch (IOException e) {
                // A running node may have removed the segment meanwhile, which is no damage.
                if (Segments.isReady(segment)) {
                    damage.add(segment + ": " + e.getMessage());
                }
            }
        }
        if (!damage.isEmpty()) {
            throw new IOException(String.join("\n", damage));
        }
    }

    private void readSegment(Path segment) throws IOException {
        Path file = segment.resolve(Segments.QUEUE_FILE);
        if (Files.notExists(file)) {
            throw new IOException("is damaged: it lacks " + Segments.QUEUE_FILE);
        }
        try (Documents documents = new Documents(file)) {
            for (byte[] document = documents.next(); document != null; document = documents.next()) {
                try {
                    readBatch(new BinaryWire(Bytes.wrapForRead(document)));
                } catch (RuntimeException e) {
                    // Its message may quote any octets of the file.
                    throw new IOException("is damaged: the batch at octet " + documents.start() + " cannot be read", e);
                }
            }
        }
    }

    private void readBatch(Wire wire) throws IOException {
        int version = wire.read(Segments.VERSION_FIELD).int32();
        if (version != Segments.FORMAT_VERSION) {
            throw new IOException(
                    "is in journal format " + version + ", and this release reads format " + Segments.FORMAT_VERSION);
        }
        String node = Objects.requireNonNull(wire.read(Segments.NODE_FIELD).text(), "no node name");
        EventListener listener = listeners.computeIfAbsent(node, listenerForNode);
        // Unlike bytes(), this checks the stored length before it allocates.
        wire.read(Segments.EVENTS_FIELD).bytes(events -> Batch.replay(events.toByteArray(), listener));
    }
}
