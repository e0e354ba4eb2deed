package org.bisup.stack.internal.softpvc;

import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageBuilder;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Selection;
import org.bisup.codec.bisup.SoftPvcEndpoint;
import org.bisup.config.internal.NodeSpec;
import org.bisup.stack.internal.call.MessageEditor;

/** Makes messages from the stored IAM of a soft PVC. Each is valid until the next call. */
final class StoredIams {
    private final int instructions;
    private final Message stored = new Message();
    private final Message message = new Message();
    private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[512]);
    private final MessageBuilder builder = new MessageBuilder();
    private final MessageEditor editor = new MessageEditor();
    private final SoftPvcEndpoint calledEndpoint = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);

    StoredIams(NodeSpec node) {
        instructions = SoftPvcIam.instructions(node);
    }

    /** Once the far end has assigned its values, the customer there is using them: ask for the same again. */
    Message iam(SoftPvc pvc) {
        wrap(pvc.definition);
        builder.begin(buffer, 0, buffer.capacity(), MessageType.IAM, Edition.ITU_1999);
        for (int i = 0; i < stored.count(); i++) {
            if (pvc.isAssigned() && stored.parameter(i) == Parameter.CALLED_SOFT_PVC_ENDPOINT) {
                builder.add(calledEndpoint, instructions)
                        .selection(Selection.REQUIRED)
                        .vpci(pvc.farVpci)
                        .vci(pvc.farVci);
            } else {
                builder.copy(stored, i);
            }
        }
        message.wrap(buffer, 0, builder.end(), Edition.ITU_1999);
        return message;
    }

    Message mod(Definition definition) {
        wrap(definition);
        return editor.begin(MessageType.MOD)
                .copy(stored, Parameter.ATM_CELL_RATE)
                .copy(stored, Parameter.ADDITIONAL_ATM_CELL_RATE)
                .copy(stored, Parameter.MINIMUM_ATM_CELL_RATE)
                .copy(stored, Parameter.ALTERNATIVE_ATM_CELL_RATE)
                .end();
    }

    private void wrap(Definition definition) {
        stored.wrap(definition.iam(), 0, definition.iam().capacity(), Edition.ITU_1999);
    }
}
