package org.bisup.fuzz;

import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.BLO;
import static org.bisup.codec.bisup.MessageType.CCE;
import static org.bisup.codec.bisup.MessageType.CFN;
import static org.bisup.codec.bisup.MessageType.CPG;
import static org.bisup.codec.bisup.MessageType.CSR;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.MOA;
import static org.bisup.codec.bisup.MessageType.MOD;
import static org.bisup.codec.bisup.MessageType.MOR;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RES;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.MessageType.RSM;
import static org.bisup.codec.bisup.MessageType.SUS;
import static org.bisup.codec.bisup.Parameter.ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CONNECTION_ELEMENT_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.DESTINATION_CONNECTION_LINK_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.HOP_COUNTER;
import static org.bisup.codec.bisup.Parameter.LEAF_PARTY_TYPE;
import static org.bisup.codec.bisup.Parameter.MINIMUM_ATM_CELL_RATE;
import static org.bisup.codec.bisup.Parameter.ORIGINATION_CONNECTION_LINK_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.RESOURCE_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.SUSPEND_RESUME_INDICATORS;
import static org.bisup.fuzz.Messages.cause;
import static org.bisup.fuzz.Messages.draft;
import static org.bisup.fuzz.Messages.from;
import static org.bisup.fuzz.Messages.iam;
import static org.bisup.fuzz.Messages.part;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.mtp3.Mtp3Header;

/** B-ISUP messages into a node: in transit, at both ends of a soft PVC, and for maintenance. */
final class CallTarget extends NodeTarget {
    @Override
    void play(Rig rig, Neighbour neighbour, int kind, Script.Step step) {
        if (kind == 1) {
            neighbour.send(Mtp3Header.BISUP, step.octets());
        } else {
            neighbour.answer();
        }
    }

    @Override
    public List<byte[]> seeds() throws IOException {
        List<byte[]> seeds = new ArrayList<>(calls());
        Messages.examples().forEach(more -> seeds.add(inCall(more, reply(RIGHT, CPG, more), reply(LEFT, REL, more))));
        seeds.add(inCall(
                "",
                Stream.of(MessageType.values())
                        .filter(type -> type != REL)
                        .map(type -> reply(LEFT, type))
                        .toArray(String[]::new)));
        for (MessageType type : List.of(RSM, BLO, CSR)) {
            String ask = draft(type, from(9), part(RESOURCE_IDENTIFIER, type == RSM ? "82 0001 0020" : "83 0001"));
            seeds.add(inCall("", step(LEFT, 0, ask), reply(LEFT, CCE), step(RIGHT, 0, ask), waits(20)));
        }
        return seeds;
    }

    private static List<byte[]> calls() {
        String rates = part(ATM_CELL_RATE, "840007d0 85000000");
        String held = part(SUSPEND_RESUME_INDICATORS, "01");
        String softPvc = part(CALLING_PARTY_NUMBER, "8413 0100") + part(CALLED_SOFT_PVC_ENDPOINT, "80 00");
        String assigned = part(CALLED_SOFT_PVC_ENDPOINT, "80 04 01 0014 02 0021");
        return List.of(
                inCall("", reply(LEFT, REL, cause(16)), reply(RIGHT, RLC)),
                inCall("", reply(RIGHT, SUS, held), reply(RIGHT, RES, held), reply(LEFT, CFN, cause(99))),
                inCall(
                        "",
                        reply(LEFT, MOD, rates),
                        reply(RIGHT, MOA),
                        reply(LEFT, MOD, rates),
                        reply(RIGHT, MOR, cause(37))),
                inCall(part(MINIMUM_ATM_CELL_RATE, "84 0001f4") + part(HOP_COUNTER, "05")),
                Script.of(step(LEFT, 0, iam(1, "0200", "")), reply(RIGHT, IAR, cause(37)), waits(10)),
                Script.of(step(LEFT, 0, iam(1, "0500", softPvc)), reply(LEFT, MOD, rates), reply(LEFT, REL, cause(16))),
                Script.of(step(RIGHT, 0, iam(1, "0100", part(CONNECTION_ELEMENT_IDENTIFIER, "0002 0021")))),
                Script.of(step(LEFT, 0, iam(1, "0200", "").replace("809080", "809880")), reply(RIGHT, IAA, from(2))),
                Script.of(
                        waits(11),
                        reply(LEFT, IAA, from(3)),
                        reply(LEFT, ANM, assigned),
                        reply(LEFT, REL, cause(41)),
                        waits(15)),
                Script.of(
                        step(LEFT, 0, leaf(1, "00", part(ORIGINATION_CONNECTION_LINK_IDENTIFIER, "00000009"))),
                        reply(RIGHT, IAA, from(2), part(ORIGINATION_CONNECTION_LINK_IDENTIFIER, "00000008")),
                        reply(RIGHT, ANM),
                        step(LEFT, 0, leaf(3, "01", part(DESTINATION_CONNECTION_LINK_IDENTIFIER, "00"))),
                        reply(RIGHT, IAA, from(4)),
                        reply(LEFT, REL, cause(16))));
    }

    private static String leaf(int id, String type, String link) {
        return iam(id, "0200", part(LEAF_PARTY_TYPE, type) + link).replace("809080", "809081");
    }
}
