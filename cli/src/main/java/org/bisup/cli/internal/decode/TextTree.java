package org.bisup.cli.internal.decode;

import java.util.ArrayList;
import java.util.List;
import org.bisup.cli.internal.text.Text;

/** Prints a tree a field a line: the offset, the bits, and then the name, value and meaning. */
public final class TextTree {
    private static final int OFFSET_WIDTH = 5;

    private TextTree() {}

    /** The lines for the children of a root. They are safe for a terminal. */
    public static List<String> lines(FieldNode root) {
        List<String> lines = new ArrayList<>();
        root.children().forEach(layer -> add(layer, "", lines));
        return lines;
    }

    private static void add(FieldNode node, String indent, List<String> lines) {
        String value = node.value().isEmpty() ? "" : " = " + Text.printable(node.value());
        String meaning = node.meaning().isEmpty() ? "" : " (" + node.meaning() + ")";
        String offset = node.length() == 0 ? "" : Integer.toString(node.offset());
        lines.add(line(offset, node.bits(), indent + node.name() + value + meaning));
        node.children().forEach(child -> add(child, indent + "  ", lines));
        FieldNode.Fault fault = node.fault();
        if (fault != null) {
            String reason = Text.printable(fault.reason());
            lines.add(line(Integer.toString(fault.offset()), "DAMAGED", indent + reason));
        }
    }

    private static String line(String offset, String bits, String text) {
        String margin = " ".repeat(Math.max(0, OFFSET_WIDTH - offset.length()));
        return margin + offset + "  " + bits + " ".repeat(Byte.SIZE - bits.length()) + "  " + text;
    }
}
