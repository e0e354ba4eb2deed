package org.bisup.cli.internal.ladder;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.bisup.cli.internal.ladder.Ladder.Arrow;
import org.bisup.cli.internal.ladder.Ladder.Note;
import org.bisup.cli.internal.ladder.Ladder.Row;
import org.bisup.cli.internal.text.Text;

/** Draws a ladder in ASCII, one line to a row. Remarks and notes stand to the right, so that they hide no lifeline. */
public final class TextLadder {
    private static final int MIN_SPACING = 12;

    /** A lifeline, and the dashes and spaces on either side of a label. */
    private static final int LABEL_MARGIN = 7;

    private final Ladder ladder;
    private final int spacing;
    private final int timeWidth;

    private TextLadder(Ladder ladder) {
        this.ladder = ladder;
        int widest = MIN_SPACING;
        int longestTime = "ms".length();
        for (String node : ladder.nodes()) {
            widest = Math.max(widest, Text.printable(node).length() + 2);
        }
        for (Row row : ladder.rows()) {
            longestTime = Math.max(longestTime, milliseconds(row).length());
            if (row instanceof Arrow arrow) {
                widest = Math.max(widest, Text.printable(arrow.label()).length() + LABEL_MARGIN);
            }
        }
        spacing = widest;
        timeWidth = longestTime;
    }

    /** Returns a heading and then a line for each row. */
    public static List<String> lines(Ladder ladder) {
        TextLadder text = new TextLadder(ladder);
        List<String> lines = new ArrayList<>();
        lines.add(text.heading());
        ladder.rows().forEach(row -> lines.add(text.line(row)));
        return lines;
    }

    private String heading() {
        StringBuilder names = new StringBuilder();
        for (String node : ladder.nodes()) {
            String name = Text.printable(node);
            names.append(name).append(" ".repeat(spacing - name.length()));
        }
        return join("ms", names, "");
    }

    private String line(Row row) {
        StringBuilder rungs = new StringBuilder("|");
        rungs.append((" ".repeat(spacing - 1) + "|").repeat(ladder.nodes().size() - 1));
        if (row instanceof Arrow arrow) {
            draw(arrow, rungs);
            return join(milliseconds(row), rungs, arrow.remark());
        }
        Note note = (Note) row;
        rungs.setCharAt(ladder.column(note.node()) * spacing, '*');
        return join(milliseconds(row), rungs, note.text());
    }

    private void draw(Arrow arrow, StringBuilder rungs) {
        int from = ladder.column(arrow.from()) * spacing;
        int to = ladder.column(arrow.to()) * spacing;
        if (from == to) {
            throw new IllegalArgumentException("an arrow needs two nodes: " + arrow);
        }
        for (int i = Math.min(from, to) + 1; i < Math.max(from, to); i++) {
            rungs.setCharAt(i, '-');
        }
        String label = " " + Text.printable(arrow.label()) + " ";
        int start = from < to ? from + 3 : from - 2 - label.length();
        rungs.replace(start, start + label.length(), label);
        rungs.setCharAt(from < to ? to - 1 : to + 1, from < to ? '>' : '<');
    }

    private String join(String time, CharSequence rungs, String remark) {
        String line = " ".repeat(timeWidth - time.length()) + time + "  " + rungs + "  " + Text.printable(remark);
        return line.stripTrailing();
    }

    private static String milliseconds(Row row) {
        return String.format(Locale.ROOT, "%.1f", row.timeNs() / 1e6);
    }
}
