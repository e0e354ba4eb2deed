package org.bisup.stack.internal.maintenance;

import org.bisup.codec.bisup.Instructions;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.cause.Cause;
import org.bisup.stack.internal.association.Sender;
import org.bisup.stack.internal.call.Locations;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;

/**
 * Obeys the instruction indicators (Q.2763 6.5) in a maintenance message, as an end node. There is no call to release,
 * so that instruction discards the message and notifies.
 */
final class UnknownParameters {
    private final Context context;
    private final Sender sender;
    private final Scalar originationId = new Scalar(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER);

    UnknownParameters(Context context, Sender sender) {
        this.context = context;
        this.sender = sender;
    }

    /** Returns whether the message must be discarded. Its sender is told only if it gave an identifier. */
    boolean discards(Peer peer, int sls, Message message, long nowNs) {
        context.count(Counter.PARAMETERS_UNRECOGNISED);
        Instructions.Action strongest = Instructions.Action.PASS_ON;
        int reported = Message.ABSENT;
        for (int i = 0; i < message.count(); i++) {
            if (message.parameter(i) != null) {
                continue;
            }
            Instructions.Action action = Instructions.forParameter(message.instructions(i), false);
            if (action.compareTo(strongest) > 0) {
                strongest = action;
                reported = Message.ABSENT;
            }
            boolean notifies =
                    action == Instructions.Action.RELEASE_CALL || Instructions.notifies(message.instructions(i));
            if (action == strongest && notifies && reported == Message.ABSENT) {
                reported = message.code(i);
            }
        }
        boolean discards = strongest.compareTo(Instructions.Action.DISCARD_PARAMETER) > 0;
        if (reported != Message.ABSENT && message.read(originationId)) {
            Cause cause = discards ? Cause.MESSAGE_WITH_UNRECOGNIZED_PARAMETER : Cause.PARAMETER_NOT_IMPLEMENTED;
            sender.begin(peer, MessageType.CFN)
                    .to(originationId.value())
                    .cause(
                            cause.value(),
                            Locations.of(context.spec.role(), false).code())
                    .addDiagnostic(reported);
            sender.send(peer, sls, nowNs);
        }
        return discards;
    }
}
