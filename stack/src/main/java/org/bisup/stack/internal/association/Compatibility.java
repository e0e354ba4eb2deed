package org.bisup.stack.internal.association;

import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.Instructions;
import org.bisup.codec.bisup.Instructions.Action;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.Role;
import org.bisup.stack.internal.call.MessageEditor;
import org.bisup.stack.internal.path.Peer;
import org.bisup.stack.internal.support.Context;
import org.bisup.stack.internal.support.Counter;
import org.jspecify.annotations.Nullable;

/** Obeys the instruction indicators of unknown messages and parameters: Q.2763 6.4 and 6.5. */
final class Compatibility {
    private static final int MAX_DIAGNOSTICS = 16;

    private final CallProcedures procedures;
    private final Context context;
    private final boolean gateway;
    private final MessageEditor editor = new MessageEditor();

    /** The codes that the sender is to hear of. */
    private final int[] codes = new int[MAX_DIAGNOSTICS];

    private int count;
    private Action action = Action.PASS_ON;
    private Cause cause = Cause.PARAMETER_NOT_IMPLEMENTED;

    Compatibility(CallProcedures procedures) {
        this.procedures = procedures;
        context = procedures.context;
        gateway = context.spec.role() == Role.INTERNATIONAL;
    }

    /** Screens a message on an association. Returns what is left of it, or null if there is nothing more to do. */
    @Nullable
    Message screen(Association association, Message message, boolean endNode, long nowNs) {
        Message known = examine(message, endNode);
        MessageType type = message.type();
        // Once it has been acknowledged, an IAM cannot just be dropped.
        if (releases() || (known == null && type == MessageType.IAM)) {
            procedures.release.onProtocolError(association, cause, codes[0], nowNs);
            return null;
        }
        if (type != MessageType.CFN) {
            notify(association.peer(), association.remoteId, association.sls, nowNs);
        }
        return known;
    }

    /** Decides, and sends nothing. Returns the message without what must be discarded, or null if that is all of it. */
    @Nullable
    Message examine(Message message, boolean endNode) {
        count = 0;
        if (message.type() == null) {
            context.count(Counter.MESSAGES_UNRECOGNISED);
            cause = Cause.MESSAGE_TYPE_NOT_IMPLEMENTED;
            action = Instructions.forMessage(interpreted(message.instructions()), !endNode);
            note(message.code(), message.instructions());
            return action == Action.PASS_ON ? message : null;
        }
        action = Action.PASS_ON;
        for (int i = 0; message.hasUnknown() && i < message.count(); i++) {
            Action own = actionFor(message, i, endNode);
            if (own.compareTo(action) > 0) {
                action = own;
                count = 0;
            }
            if (own == action) {
                note(message.code(i), message.instructions(i));
            }
        }
        if (action == Action.PASS_ON) {
            return message;
        }
        context.count(Counter.PARAMETERS_UNRECOGNISED);
        cause = action == Action.DISCARD_MESSAGE
                ? Cause.MESSAGE_WITH_UNRECOGNIZED_PARAMETER
                : Cause.PARAMETER_NOT_IMPLEMENTED;
        return action == Action.DISCARD_PARAMETER ? strip(message, endNode) : null;
    }

    /** As {@link #examine}, for REL: nothing stops a release, so at most its parameters are lost. */
    Message examineRelease(Message rel, boolean endNode) {
        Message known = examine(rel, endNode);
        cause = Cause.PARAMETER_NOT_IMPLEMENTED;
        return known == null ? strip(rel, endNode) : known;
    }

    /** Returns whether the last message examined must release its call. */
    boolean releases() {
        return action == Action.RELEASE_CALL;
    }

    /** Returns why the last message examined was not taken as it came. */
    Cause cause() {
        return cause;
    }

    /** Returns whether the sender of that message is to hear of it. */
    boolean hasReport() {
        return count > 0;
    }

    /** Adds the cause and diagnostic to the message that the sender is building. */
    void report(Sender sender) {
        CauseIndicators indicators = sender.cause(cause.value(), procedures.location());
        for (int i = 0; i < count; i++) {
            indicators.addDiagnostic(codes[i]);
        }
    }

    void notify(Peer peer, int remoteId, int sls, long nowNs) {
        if (hasReport()) {
            report(procedures.sender.begin(peer, MessageType.CFN).to(remoteId));
            procedures.sender.send(peer, sls, nowNs);
        }
    }

    private void note(int code, int instructions) {
        if (count == 0) {
            codes[0] = code;
        }
        boolean wanted = releases() || (action != Action.PASS_ON && Instructions.notifies(instructions));
        if (wanted && count < MAX_DIAGNOSTICS) {
            codes[count++] = code;
        }
    }

    private Message strip(Message message, boolean endNode) {
        editor.begin(message);
        for (int i = 0; i < message.count(); i++) {
            if (actionFor(message, i, endNode) == Action.PASS_ON) {
                editor.copy(message, i);
            }
        }
        return editor.end();
    }

    private Action actionFor(Message message, int index, boolean endNode) {
        return message.parameter(index) != null
                ? Action.PASS_ON
                : Instructions.forParameter(interpreted(message.instructions(index)), !endNode);
    }

    /** A gateway obeys the indicators as an end node does, but it can pass on. */
    private int interpreted(int instructions) {
        return gateway ? instructions | Instructions.END_NODE_INTERPRETATION : instructions;
    }
}
