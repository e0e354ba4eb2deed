package org.bisup.stack.internal.view;

import java.util.HexFormat;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.CarriedElement;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageBuilder;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.cause.Cause;
import org.bisup.stack.internal.Tasks;
import org.bisup.stack.internal.call.Route;
import org.bisup.stack.internal.call.RoutingTable;
import org.jspecify.annotations.Nullable;

/** Shows the running routing table an IAM that is never sent, so the answer is the one that a call would get. */
public final class RouteQuery implements Tasks.Task {
    /** Q.2931 4.5.11: an unknown type of number, in the NSAP plan. */
    private static final String AESA_PLAN = "82";

    public @Nullable Route route;

    /** What the call would be released with, if there is no route. */
    public Cause refusal = Cause.NO_ROUTE_TO_DESTINATION;

    private final RoutingTable routes;
    private final Message iam = new Message();

    RouteQuery(RoutingTable routes, String number, String aesa, String transitNetwork) {
        this.routes = routes;
        UnsafeBuffer buffer = new UnsafeBuffer(new byte[256]);
        MessageBuilder builder = new MessageBuilder();
        builder.begin(buffer, 0, buffer.capacity(), MessageType.IAM, Edition.ITU_1999);
        builder.add(new PartyNumber(Parameter.CALLED_PARTY_NUMBER)).digits(number);
        if (!aesa.isEmpty()) {
            byte[] element = HexFormat.of().parseHex(AESA_PLAN + aesa);
            builder.add(new CarriedElement(Parameter.AESA_FOR_CALLED_PARTY))
                    .element(new UnsafeBuffer(element), 0, element.length);
        }
        if (!transitNetwork.isEmpty()) {
            Parameter selection = Parameter.TRANSIT_NETWORK_SELECTION;
            builder.add(new Fields(selection)).set(selection.subfield("digits"), transitNetwork);
        }
        iam.wrap(buffer, 0, builder.end(), Edition.ITU_1999);
    }

    @Override
    public boolean step(long nowNs) {
        route = routes.find(iam, true);
        refusal = routes.refusal();
        return true;
    }
}
