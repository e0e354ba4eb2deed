package org.bisup.cli.internal.input;

import java.io.IOException;
import java.io.InputStream;
import org.jspecify.annotations.Nullable;

/**
 * Reads messages in hex as people paste them, as a stream and in bounded memory. docs/input.md lists the forms. What
 * could be read in two ways is a fault of that message, and reading goes on. The caller closes the stream.
 */
public final class HexReader {
    /** Twice the longest message of MTP-3b, so that the decoder can say what is wrong with one that is too long. */
    public static final int MAX_OCTETS = 8192;

    private final Line.Source lines;

    /** The line that showed the previous message to have ended. */
    private @Nullable Line held;

    public HexReader(InputStream in) throws IOException {
        lines = new Line.Source(TextInput.reader(in));
    }

    /** Returns the next message, or null at the end. */
    public @Nullable HexMessage next() throws IOException {
        for (Line line = nextLine(); line != null; line = nextLine()) {
            HexMessage message = read(line);
            if (message.octets().length > 0 || message.fault() != null) {
                return message;
            }
        }
        return null;
    }

    private HexMessage read(Line first) throws IOException {
        if (first.tooLong()) {
            Draft draft = new Draft(first);
            draft.fail(first, Line.MAX_LENGTH, "the line is over the limit of " + Line.MAX_LENGTH + " characters");
            return draft.finish();
        }
        Row row = Row.of(first);
        Form form = row != null && row.standsOut() ? new Dump(row) : new Listing(first);
        while (form.isOpen()) {
            Line line = nextLine();
            if (line == null || line.tooLong() || !form.take(line)) {
                held = line;
                break;
            }
        }
        return form.finish();
    }

    private @Nullable Line nextLine() throws IOException {
        Line line = held == null ? lines.next() : held;
        held = null;
        return line;
    }
}
