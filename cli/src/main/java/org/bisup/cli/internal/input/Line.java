package org.bisup.cli.internal.input;

import java.io.IOException;
import java.io.Reader;
import org.jspecify.annotations.Nullable;

/**
 * A line of text in which every kind of space has become a plain one.
 *
 * @param tooLong whether the text is only the start of the line
 */
record Line(int number, String text, boolean tooLong) {
    static final int MAX_LENGTH = 65_536;

    /** Splits text at LF, CRLF or CR, in bounded memory, and never waits for more than the line that it returns. */
    static final class Source {
        private final Reader in;
        private int number;
        private boolean afterReturn;
        private boolean ended;

        Source(Reader in) {
            this.in = in;
        }

        @Nullable
        Line next() throws IOException {
            int c = ended ? -1 : in.read();
            if (afterReturn && c == '\n') {
                c = in.read();
            }
            StringBuilder text = new StringBuilder();
            for (; c >= 0 && c != '\n' && c != '\r'; c = in.read()) {
                if (text.length() <= MAX_LENGTH) {
                    text.append(isSpace(c) ? ' ' : (char) c);
                }
            }
            afterReturn = c == '\r';
            ended = c < 0;
            return ended && text.isEmpty() ? null : new Line(++number, text.toString(), text.length() > MAX_LENGTH);
        }

        /** Joined files leave byte-order marks in the middle, and web pages leave spaces of no width. */
        private static boolean isSpace(int c) {
            return c == '\t' || c == '\f' || c == 0xFEFF || c == 0x200B || Character.isSpaceChar(c);
        }
    }
}
