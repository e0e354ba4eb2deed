package org.bisup.stack.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ACM;
import static org.bisup.codec.bisup.MessageType.BLA;
import static org.bisup.codec.bisup.MessageType.BLO;
import static org.bisup.codec.bisup.MessageType.CCE;
import static org.bisup.codec.bisup.MessageType.CCEA;
import static org.bisup.codec.bisup.MessageType.CFN;
import static org.bisup.codec.bisup.MessageType.CPG;
import static org.bisup.codec.bisup.MessageType.CSR;
import static org.bisup.codec.bisup.MessageType.CSRA;
import static org.bisup.codec.bisup.MessageType.IAA;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IAR;
import static org.bisup.codec.bisup.MessageType.MOD;
import static org.bisup.codec.bisup.MessageType.RAM;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.RES;
import static org.bisup.codec.bisup.MessageType.RLC;
import static org.bisup.codec.bisup.MessageType.RSM;
import static org.bisup.codec.bisup.MessageType.SAM;
import static org.bisup.codec.bisup.MessageType.SUS;
import static org.bisup.codec.bisup.MessageType.UBA;
import static org.bisup.codec.bisup.MessageType.UBL;
import static org.bisup.codec.bisup.MessageType.UPA;
import static org.bisup.codec.bisup.MessageType.UPT;
import static org.bisup.codec.bisup.Parameter.CALLED_PARTY_INDICATORS;
import static org.bisup.codec.bisup.Parameter.CALLED_SOFT_PVC_ENDPOINT;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.DESTINATION_SIGNALLING_IDENTIFIER;
import static org.bisup.codec.bisup.Parameter.SUBSEQUENT_NUMBER;
import static org.bisup.codec.bisup.Parameter.SUSPEND_RESUME_INDICATORS;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.bisup.codec.bisup.MessageType;
import org.bisup.stack.testing.ScriptedPeer;
import org.bisup.stack.testing.Wire;

/** The least that each message needs to be acted on, and the soft PVC that makes the bench an end node. */
final class Samples {
    static final String SOFT_PVC = """
            [[soft-pvc]]
            name = "pvc"
            from = { number = "500", vpci = 20, vci = 33 }
            to = { number = "100" }
            peak-cell-rate = 1000
            """;
    static final String GATEWAY = "role = \"international\"";
    static final Set<MessageType> MAINTENANCE =
            EnumSet.of(BLO, BLA, UBL, UBA, RSM, RAM, UPT, UPA, CSR, CSRA, CCE, CCEA);

    private Samples() {}

    static Wire sample(MessageType type, int to) {
        Wire message = of(type).to(to);
        return switch (type) {
            case ACM, CPG -> message.with(CALLED_PARTY_INDICATORS, "01");
            case SUS, RES -> message.with(SUSPEND_RESUME_INDICATORS, "00");
            case REL, IAR -> message.cause(17, 0);
            case CFN -> message.cause(99, 3);
            case MOD -> message.rates(100, 0);
            case SAM -> message.with(SUBSEQUENT_NUMBER, "80 09");
            default -> message;
        };
    }

    /** As {@link #sample}, from a peer that calls the association {@code from}. Its IAM has nothing else. */
    static Wire sample(MessageType type, int to, int from) {
        return type == IAM ? of(IAM).from(from) : type == IAA ? sample(type, to).from(from) : sample(type, to);
    }

    static Wire softPvcIam(int id) {
        return iam(id, "500")
                .with(CALLING_PARTY_NUMBER, Wire.number("100", 0x13))
                .with(CALLED_SOFT_PVC_ENDPOINT, "80 00");
    }

    static String names(List<Wire> messages) {
        return String.join(
                " ",
                messages.stream()
                        .map(sent -> String.valueOf(MessageType.of(sent.type)))
                        .toList());
    }

    /** Checks that a message reaches the far peer with only its destination identifier changed. */
    static void crosses(Wire message, ScriptedPeer from, ScriptedPeer to, int farId) {
        from.sends(message);
        Wire passed = to.expects(MessageType.of(message.type)).isFor(farId);
        assertThat(passed.without(DESTINATION_SIGNALLING_IDENTIFIER).parts)
                .isEqualTo(message.without(DESTINATION_SIGNALLING_IDENTIFIER).parts);
    }

    /** Ends an association from the peer's side, whatever its state. */
    static void clear(ScriptedPeer peer, int nodeId, int peerId) {
        peer.sends(of(IAA).to(nodeId).from(peerId));
        peer.sends(of(REL).to(nodeId).cause(16, 0));
        peer.sends(of(RLC).to(nodeId));
        for (Wire message : peer.takesAll()) {
            if (message.type == RSM.code()) {
                peer.sends(of(RAM).to(message.id()));
            }
        }
    }
}
