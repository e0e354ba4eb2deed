package org.bisup.cli.internal.ladder;

import java.util.List;

/** A call flow: the nodes from left to right, and what happened from top to bottom. */
public record Ladder(List<String> nodes, List<Row> rows) {
    public Ladder {
        nodes = List.copyOf(nodes);
        rows = List.copyOf(rows);
    }

    /** One thing that happened, at a time counted from whatever the reader should take as zero. */
    public sealed interface Row {
        long timeNs();
    }

    /** A message from one node to another. */
    public record Arrow(long timeNs, String from, String to, String label, String remark) implements Row {}

    /** Something that happened within a node. */
    public record Note(long timeNs, String node, String text) implements Row {}

    /** Returns a node's place, from 0 at the left. */
    public int column(String node) {
        int column = nodes.indexOf(node);
        if (column < 0) {
            throw new IllegalArgumentException("the ladder has no node " + node);
        }
        return column;
    }
}
