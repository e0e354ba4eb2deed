package org.bisup.cli.internal.simulate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;

/**
 * Which nodes there are, and the trunks between them. Nodes are numbered from 0, and a transfer point comes last.
 *
 * @param switches the nodes that have customers
 */
record Topology(Shape shape, int switches, boolean transferPoint, List<Trunk> trunks) {
    enum Shape {
        CHAIN,
        RING,
        MESH
    }

    /**
     * What joins two nodes.
     *
     * @param lines one or two
     * @param linked whether each line has a signalling link; if not, the transfer point carries the signalling
     * @param hasPaths false toward the transfer point
     */
    record Trunk(int a, int b, int lines, boolean linked, boolean hasPaths) {
        boolean touches(int node) {
            return a == node || b == node;
        }

        int other(int node) {
            return a == node ? b : a;
        }
    }

    static Topology choose(Dice dice) {
        Shape shape = dice.pick(List.of(Shape.values()));
        boolean transferPoint = dice.percent(25);
        int switches = switch (shape) {
            case CHAIN -> dice.between(2, 4);
            case RING -> dice.between(3, transferPoint ? 4 : 5);
            case MESH -> 4;
        };
        List<Trunk> trunks = new ArrayList<>();
        for (int a = 0; a < switches; a++) {
            for (int b = a + 1; b < switches; b++) {
                boolean joined = b == a + 1
                        || (shape != Shape.CHAIN && b - a == switches - 1)
                        || (shape == Shape.MESH && (a == 0 || dice.percent(50)));
                if (joined) {
                    trunks.add(new Trunk(a, b, dice.percent(35) ? 2 : 1, !transferPoint || dice.percent(50), true));
                }
            }
            if (transferPoint) {
                trunks.add(new Trunk(a, switches, dice.percent(25) ? 2 : 1, true, false));
            }
        }
        return new Topology(shape, switches, transferPoint, trunks);
    }

    int nodes() {
        return transferPoint ? switches + 1 : switches;
    }

    String name(int node) {
        return node == switches ? "stp" : Character.toString('a' + node);
    }

    /** Returns the trunks of a node, in the order of its peers. */
    List<Trunk> trunksOf(int node) {
        return trunks.stream().filter(trunk -> trunk.touches(node)).toList();
    }

    /** Returns the hops of the shortest way for a call that avoids one node, or -1. */
    int distance(int from, int to, int avoided) {
        Set<Integer> reached = new HashSet<>(Set.of(from));
        for (int hops = 0; hops < switches; hops++) {
            if (reached.contains(to)) {
                return hops;
            }
            Set<Integer> before = Set.copyOf(reached);
            for (Trunk trunk : trunks) {
                if (trunk.hasPaths
                        && !trunk.touches(avoided)
                        && (before.contains(trunk.a) || before.contains(trunk.b))) {
                    reached.add(trunk.a);
                    reached.add(trunk.b);
                }
            }
        }
        return -1;
    }

    /** Writes a trunk as a-b, as a=b with two lines, and with ~ for one that has no link. */
    @Override
    public String toString() {
        return "a " + shape.name().toLowerCase(Locale.ROOT) + ": "
                + trunks.stream()
                        .map(t -> name(t.a) + (t.linked ? "" : "~") + (t.lines == 1 ? "-" : "=") + name(t.b))
                        .collect(Collectors.joining(" "));
    }
}
