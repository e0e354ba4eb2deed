package org.bisup.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.bisup.cli.internal.decode.FieldNode;
import org.bisup.cli.internal.decode.JsonTree;
import org.bisup.cli.internal.decode.TextTree;
import org.bisup.cli.internal.encode.Encoder;
import org.bisup.cli.internal.trace.Filter;
import org.bisup.cli.internal.trace.Trace;
import org.bisup.codec.bisup.Edition;

/** What must hold for all that {@code decode} and {@code trace} show. */
public final class Explained {
    private Explained() {}

    /** Checks that a tree's text is safe for a terminal, and returns the octets that its JSON encodes to. */
    static byte[] encoded(FieldNode root) throws IOException {
        TextTree.lines(root).forEach(Explained::assertPrintable);
        return new Encoder(new StringReader(JsonTree.line(root)), Edition.ITU_1999).next();
    }

    static void assertComesBack(byte[] octets, FieldNode root) throws IOException {
        assertEquals(Script.hex(octets), Script.hex(encoded(root)));
    }

    /** Draws a capture or state folder, and returns the problems reported. No text of the input may become markup. */
    public static List<String> traced(Path input) throws IOException {
        List<String> problems = new ArrayList<>();
        Trace trace = new Trace(
                List.of(input),
                new Trace.Reading(Edition.ITU_1999, Instant.MIN, Instant.MAX, Map.of()),
                new Filter(null, null, null),
                problems::add);
        StringWriter text = new StringWriter();
        trace.printText(new PrintWriter(text));
        assertPrintable(text.toString().replace("\n", ""));
        StringWriter page = new StringWriter();
        trace.writeHtml(page);
        assertFalse(page.toString().contains("<blink"), "markup from the input");
        return problems;
    }

    private static void assertPrintable(String text) {
        assertTrue(text.chars().noneMatch(Character::isISOControl), () -> "a control character in " + text);
    }
}
