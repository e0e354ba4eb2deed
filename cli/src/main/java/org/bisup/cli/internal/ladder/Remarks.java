package org.bisup.cli.internal.ladder;

import org.bisup.cli.internal.text.Causes;
import org.bisup.codec.bisup.CauseIndicators;
import org.bisup.codec.bisup.ConnectionElement;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.ResourceIdentifier;
import org.bisup.codec.bisup.SoftPvcEndpoint;

/** Picks the one fact of a message that is worth writing beside its arrow. */
public final class Remarks {
    private final CauseIndicators cause = new CauseIndicators();
    private final ConnectionElement element = new ConnectionElement();
    private final ResourceIdentifier resource = new ResourceIdentifier();
    private final SoftPvcEndpoint endpoint = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);

    /** Returns the cause, the channel, the resource or the assigned endpoint, or an empty string. */
    public String on(Message message) {
        if (message.read(cause)) {
            return Causes.describe(cause.value());
        }
        if (message.read(element)) {
            return place(element.vpci(), element.vci());
        }
        if (message.read(resource)) {
            return describeResource();
        }
        if (message.type() == MessageType.ANM && message.read(endpoint)) {
            return place(endpoint.vpci(), endpoint.vci());
        }
        return "";
    }

    /** Returns a channel as "1/32", and a whole path as "path 1". */
    public static String place(int vpci, int vci) {
        return vci == Flyweight.ABSENT ? "path " + vpci : vpci + "/" + vci;
    }

    private String describeResource() {
        return switch (resource.kind()) {
            case LOCAL_SIGNALLING_IDENTIFIER -> "local identifier " + Integer.toUnsignedString(resource.id());
            case REMOTE_SIGNALLING_IDENTIFIER -> "remote identifier " + Integer.toUnsignedString(resource.id());
            case VPCI_VCI, VPCI -> place(resource.vpci(), resource.vci());
            case VPC_POOL -> "pool of path " + resource.vpci();
            case SPARE -> "spare resource indicator";
        };
    }
}
