package org.bisup.cli.internal.demo;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.agrona.DirectBuffer;
import org.bisup.cli.internal.ladder.Ladder;
import org.bisup.cli.internal.ladder.Remarks;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.mtp3.Mtp3Header;
import org.bisup.stack.internal.NodeParts;
import org.bisup.stack.internal.journal.EventListener;
import org.bisup.stack.internal.journal.Kind;

/** Makes a ladder from the nodes' events. Like messages sent together share an arrow, which keeps it short. */
final class CallFlow {
    private static final long TOGETHER_NS = Testbed.LINE_DELAY_NS / 2;
    private static final Set<MessageType> LEFT_OUT = Set.of(MessageType.RSM, MessageType.RAM);

    /** Events of one kind at one node and time: messages of a type to a peer, or with no peer, entries to a state. */
    private record Burst(long timeNs, String node, String peer, String what, List<String> details) {}

    private final Map<Integer, String> names = new LinkedHashMap<>();
    private final List<Burst> bursts = new ArrayList<>();
    private final Mtp3Header header = new Mtp3Header();
    private final Message message = new Message();
    private final Remarks remarks = new Remarks();

    CallFlow(List<NodeParts> nodes) {
        for (NodeParts node : nodes) {
            names.put(node.spec.pointCode(), node.spec.name());
            node.journal.listener(new Listener(node.spec.name()));
        }
    }

    /** Returns what has happened since the last call, timed from {@code zeroNs}. */
    Ladder take(long zeroNs) {
        List<Ladder.Row> rows =
                bursts.stream().map(burst -> row(burst, burst.timeNs - zeroNs)).toList();
        bursts.clear();
        return new Ladder(List.copyOf(names.values()), rows);
    }

    private static Ladder.Row row(Burst burst, long timeNs) {
        String details = burst.details.stream().distinct().collect(joining(", "));
        if (burst.peer.isEmpty()) {
            return new Ladder.Note(timeNs, burst.node, burst.what + ": " + details);
        }
        String times = burst.details.size() > 1 ? " x" + burst.details.size() : "";
        String lead = burst.what.equals(MessageType.ANM.name()) ? "far ends " : "";
        return new Ladder.Arrow(timeNs, burst.node, burst.peer, burst.what + times, lead + details);
    }

    private void add(long timeNs, String node, String peer, String what, String detail) {
        for (Burst burst : bursts) {
            boolean alike = burst.node.equals(node) && burst.peer.equals(peer) && burst.what.equals(what);
            if (alike && timeNs - burst.timeNs < TOGETHER_NS) {
                burst.details.add(detail);
                return;
            }
        }
        bursts.add(new Burst(timeNs, node, peer, what, new ArrayList<>(List.of(detail))));
    }

    private final class Listener implements EventListener {
        private final String node;

        Listener(String node) {
            this.node = node;
        }

        @Override
        public void onMessage(long timeNs, String link, boolean sent, DirectBuffer msu, int offset, int length) {
            if (sent && header.read(msu, offset, length) && header.serviceIndicator() == Mtp3Header.BISUP) {
                message.wrap(msu, offset + Mtp3Header.LENGTH, length - Mtp3Header.LENGTH, Edition.ITU_1999);
                MessageType type = message.type();
                String peer = names.get(header.dpc());
                if (type != null && peer != null && !LEFT_OUT.contains(type)) {
                    add(timeNs, node, peer, type.name(), remarks.on(message));
                }
            }
        }

        @Override
        public void onStateChange(long timeNs, Kind kind, String subject, String state, String reason, int detail) {
            if ((kind == Kind.PORT && state.equals("down")) || (kind == Kind.SOFT_PVC && state.equals("connected"))) {
                add(timeNs, node, "", kind == Kind.PORT ? "port down" : state, subject);
            }
        }
    }
}
