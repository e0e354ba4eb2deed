package org.bisup.stack.internal.journal;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import net.openhft.chronicle.wire.Wires;
import org.jspecify.annotations.Nullable;

/**
 * The documents of a Chronicle Queue file, read as a plain stream. Chronicle's own tailer trusts the file: it meets one
 * that is cut short as a memory fault, and waits ten seconds for a header that a power cut left unwritten.
 */
final class Documents implements Closeable {
    private final InputStream in;
    private long position;
    private long start;

    Documents(Path file) throws IOException {
        // Unbuffered, so that a document is read only after the header that says it is finished.
        in = Files.newInputStream(file);
    }

    /** Returns the next document that holds data, or null at the first that its writer has not finished. */
    byte @Nullable [] next() throws IOException {
        while (true) {
            start = position;
            int header = ByteBuffer.wrap(read(Integer.BYTES))
                    .order(ByteOrder.LITTLE_ENDIAN)
                    .getInt();
            if (start == 0 && !Wires.isReadyMetaData(header)) {
                throw new IOException("is damaged: its queue has no header");
            }
            if (!Wires.isReady(header)) {
                return null;
            }
            int length = Wires.lengthOf(header);
            if (length > Segments.BLOCK_SIZE) {
                throw new IOException("is damaged: the document at octet " + start + " claims " + length + " octets");
            }
            byte[] document = read(length);
            read(-length & (Integer.BYTES - 1)); // Headers are aligned.
            if (Wires.isData(header)) {
                return document;
            }
        }
    }

    /** Returns where the latest document begins in the file. */
    long start() {
        return start;
    }

    /** A queue's file always goes on past its last document. */
    private byte[] read(int length) throws IOException {
        byte[] octets = in.readNBytes(length);
        position += octets.length;
        if (octets.length < length) {
            throw new IOException("is damaged: its queue is cut short after " + position + " octets");
        }
        return octets;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
