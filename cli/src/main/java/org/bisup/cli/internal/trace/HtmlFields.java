package org.bisup.cli.internal.trace;

import static java.util.stream.Collectors.joining;
import static org.bisup.cli.internal.trace.Html.text;

import java.io.IOException;
import java.io.Writer;
import java.util.Set;
import java.util.stream.Stream;
import org.bisup.cli.internal.decode.FieldNode;

/** Writes a field tree. A group is one line of its main values, which opens into every field. */
final class HtmlFields {
    private static final Set<String> FRAMING = Set.of("code", "length", "compatibility", "subfield");

    private HtmlFields() {}

    static void write(FieldNode node, Writer out) throws IOException {
        if (node.children().isEmpty()) {
            out.write("<div class=\"field\">" + cells(node, node.value(), node.meaning()) + "</div>");
            return;
        }
        String gist = node.name().equals("compatibility") ? "" : gist(node);
        out.write(node.faults().isEmpty() ? "<details>" : "<details open>");
        out.write("<summary class=\"field\">" + cells(node, gist, node.meaning()) + "</summary>");
        for (FieldNode child : node.children()) {
            write(child, out);
        }
        out.write("</details>\n");
    }

    private static String cells(FieldNode node, String value, String meaning) {
        FieldNode.Fault fault = node.fault();
        return text("tt", "", Integer.toString(node.offset()))
                + text("tt", "", node.bits())
                + text("b", "", node.name())
                + "<span>" + text("span", "", value) + " " + text("i", "", meaning)
                + (fault == null ? "" : " " + text("em", "", fault.reason())) + "</span>";
    }

    private static String gist(FieldNode group) {
        return leaves(group).map(HtmlFields::brief).collect(joining(", "));
    }

    private static Stream<FieldNode> leaves(FieldNode group) {
        return group.children().stream()
                .filter(child -> !FRAMING.contains(child.name()))
                .flatMap(child -> child.children().isEmpty() ? Stream.of(child) : leaves(child))
                .filter(HtmlFields::isWorthALook);
    }

    private static boolean isWorthALook(FieldNode leaf) {
        boolean unsetFlag = !leaf.bits().isEmpty() && leaf.value().equals("0");
        return !unsetFlag && !leaf.name().startsWith("spare") && !leaf.name().startsWith("ext");
    }

    private static String brief(FieldNode leaf) {
        return leaf.name() + " " + leaf.value() + (leaf.meaning().isEmpty() ? "" : " (" + leaf.meaning() + ")");
    }
}
