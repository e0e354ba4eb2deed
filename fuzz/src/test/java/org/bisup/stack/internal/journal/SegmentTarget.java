package org.bisup.stack.internal.journal;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.List;
import net.openhft.chronicle.wire.Wires;
import org.bisup.fuzz.Explained;
import org.bisup.fuzz.Scratch;
import org.bisup.fuzz.Target;

/** The queue file of a journal's segment into {@code trace}, which must end, and may only report that folder. */
public final class SegmentTarget implements Target {
    private static final String SEGMENT = "journal/0000000001";

    /** Returns a real file's documents under an empty header, without the indexes and free space that fill it. */
    @Override
    public List<byte[]> seeds() throws IOException {
        try (Scratch scratch = Scratch.create()) {
            try (JournalWriter writer = new JournalWriter(scratch.folder(), "node", JournalWriter.MIN_LIMIT_BYTES)) {
                BatchTarget.sample(writer);
            }
            try (Documents file =
                    new Documents(scratch.folder().resolve(SEGMENT).resolve(Segments.QUEUE_FILE))) {
                byte[] document = file.next();
                ByteBuffer seed = ByteBuffer.allocate(document.length + 16).order(ByteOrder.LITTLE_ENDIAN);
                return List.of(seed.putInt(Wires.META_DATA)
                        .putInt(document.length)
                        .put(document)
                        .array());
            }
        }
    }

    @Override
    public void check(byte[] input) throws IOException {
        try (Scratch scratch = Scratch.create()) {
            Segments.markReady(
                    scratch.write(SEGMENT + "/" + Segments.QUEUE_FILE, input).getParent());
            for (String problem : Explained.traced(scratch.folder())) {
                assertTrue(problem.startsWith(scratch.folder().toString()), problem);
            }
        }
    }
}
