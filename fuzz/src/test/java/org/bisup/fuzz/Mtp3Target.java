package org.bisup.fuzz;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** MTP-3b messages into a node in a call: management, link tests, transfer, and any label. */
final class Mtp3Target extends NodeTarget {
    private static final int MSU = 1;
    private static final int LABELLED = 2;
    private static final int CUT = 3;

    @Override
    void play(Rig rig, Neighbour neighbour, int kind, Script.Step step) {
        if (kind == MSU) {
            neighbour.sendMsu(step.octets());
        } else if (kind == LABELLED) {
            // The first octet holds the SLS and the service indicator.
            byte[] label = neighbour.label(step.octet(0) & 0xF, step.octet(0) >>> 4);
            neighbour.sendMsu(Script.join(
                    label, Arrays.copyOfRange(step.octets(), Math.min(1, step.octets().length), step.octets().length)));
        } else {
            neighbour.dropLink();
        }
    }

    @Override
    public List<byte[]> seeds() {
        List<byte[]> seeds = new ArrayList<>();
        // Q.704 15 and Q.2210 9.8: XCO, XCA, COO, CBD, CBA, ECO, ECA, TFC, TFP, TFA, RST, TRA and UPU. Then an SLTM.
        for (String message :
                "1031050000 1041050000 101105 105107 106100 1012 1022 00230d00 00140d00 00540d00 00150b00 0017 001a0c0029 011120abcd"
                        .split(" ")) {
            seeds.add(inCall("", step(RIGHT, LABELLED, message), waits(2)));
        }
        seeds.add(inCall("", step(RIGHT_2, CUT, ""), step(RIGHT, LABELLED, "1041050000"), waits(7)));
        seeds.add(inCall("", step(SPARE, CUT, ""), step(RIGHT, LABELLED, "00140d00"), waits(7)));
        seeds.add(inCall("", step(LEFT, MSU, "83 0cc00200 0102"), step(LEFT, MSU, "85 0ac00200 01")));
        return seeds;
    }
}
