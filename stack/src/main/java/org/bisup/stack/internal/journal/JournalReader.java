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
import net.openhft.chronicle.queue.ChronicleQueue;
import net.openhft.chronicle.queue.ExcerptTailer;
import net.openhft.chronicle.wire.DocumentContext;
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
            } catch (IOException | RuntimeException e) {
                // A running node may have removed the segment meanwhile, which is no damage.
                if (Segments.isReady(segment)) {
                    damage.add(segment + ": " + (e instanceof IOException ? e.getMessage() : "is damaged: " + e));
                }
            }
        }
        if (!damage.isEmpty()) {
            throw new IOException(String.join("\n", damage));
        }
    }

    private void readSegment(Path segment) throws IOException {
        try (ChronicleQueue queue = Segments.queue(segment).readOnly(true).build();
                ExcerptTailer tailer = queue.createTailer()) {
            while (true) {
                try (DocumentContext document = tailer.readingDocument()) {
                    if (!document.isPresent()) {
                        return;
                    }
                    readBatch(document.wire());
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
        byte[] events = Objects.requireNonNull(wire.read(Segments.EVENTS_FIELD).bytes(), "no events");
        Batch.replay(events, listeners.computeIfAbsent(node, listenerForNode));
    }
}
