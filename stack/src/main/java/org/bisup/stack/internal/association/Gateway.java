package org.bisup.stack.internal.association;

import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Scalar;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.Role;
import org.bisup.stack.internal.call.MessageEditor;
import org.bisup.stack.internal.path.Peer;
import org.jspecify.annotations.Nullable;

/** Marks an IAM that enters or leaves the international network at this node. */
final class Gateway {
    private static final int INTERNATIONAL_CALL = 1;

    private final NodeSpec node;
    private final MessageEditor editor = new MessageEditor();
    private final Scalar originatingCentre = new Scalar(Parameter.ORIGINATION_ISC_POINT_CODE);
    private final Scalar international = new Scalar(Parameter.NATIONAL_INTERNATIONAL_CALL_INDICATOR);

    Gateway(NodeSpec node) {
        this.node = node;
    }

    Message mark(Message iam, @Nullable Peer from, Peer to) {
        boolean fromAbroad = from != null && from.spec.role() == Role.INTERNATIONAL;
        if (node.role() != Role.INTERNATIONAL || fromAbroad == (to.spec.role() == Role.INTERNATIONAL)) {
            return iam;
        }
        Scalar mark = fromAbroad ? international : originatingCentre;
        editor.without(iam, mark.parameter()).add(mark).value(fromAbroad ? INTERNATIONAL_CALL : node.pointCode());
        Message marked = editor.tryEnd();
        // One that is too long to mark is too long to send.
        return marked == null ? iam : marked;
    }
}
