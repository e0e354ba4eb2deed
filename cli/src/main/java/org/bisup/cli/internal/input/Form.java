package org.bisup.cli.internal.input;

/** One message in one way of writing hex, whose first line has been read. */
interface Form {
    /** Returns whether more lines may belong to the message. */
    boolean isOpen();

    /** Reads the line, or returns false if it belongs to the next message. */
    boolean take(Line line);

    HexMessage finish();
}
