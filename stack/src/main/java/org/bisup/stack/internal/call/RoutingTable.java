package org.bisup.stack.internal.call;

import java.util.List;
import org.bisup.codec.bisup.CarriedElement;
import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.bisup.Subfield;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.AccessSpec;
import org.bisup.config.internal.RouteSpec;
import org.jspecify.annotations.Nullable;

/** Address analysis. A selected transit network decides first, then the called AESA, then the called number. */
public final class RoutingTable {
    private static final int AESA_OCTETS = 20;
    private static final int MAX_NETWORK_DIGITS = 15;
    private static final Subfield NETWORK_DIGITS = Parameter.TRANSIT_NETWORK_SELECTION.subfield("digits");

    /** An access answers to its AESA with any selector. */
    private static final int OWN_AESA_DIGITS = 2 * (AESA_OCTETS - 1);

    private DigitTree numbers = new DigitTree();
    private DigitTree aesas = new DigitTree();
    private DigitTree networks = new DigitTree();
    private final DigitTree ownNetwork = new DigitTree();
    private final PartyNumber number = new PartyNumber(Parameter.CALLED_PARTY_NUMBER);
    private final Fields network = new Fields(Parameter.TRANSIT_NETWORK_SELECTION);
    private final StringBuilder networkDigits = new StringBuilder(MAX_NETWORK_DIGITS);
    private final CarriedElement aesa = new CarriedElement(Parameter.AESA_FOR_CALLED_PARTY);
    private Cause refusal = Cause.NO_ROUTE_TO_DESTINATION;
    private boolean needsMoreDigits;

    /** Makes an empty table for a node in the network with this identification, which may be empty. */
    public RoutingTable(String transitNetwork) {
        if (!transitNetwork.isEmpty()) {
            ownNetwork.addWhole(transitNetwork, new Route(List.of(), null, null));
        }
    }

    public void add(RouteSpec spec, List<Outlet> outlets) {
        Route route = new Route(outlets, spec, null);
        switch (spec.key()) {
            case PREFIX -> numbers.addPrefix(spec.prefix(), route);
            case AESA_PREFIX -> aesas.addPrefix(spec.prefix(), route);
            case TRANSIT_NETWORK -> networks.addWhole(spec.prefix(), route);
        }
    }

    public void add(AccessSpec spec, Outlet access) {
        Route route = new Route(List.of(access), null, spec.number());
        numbers.addWhole(spec.number(), route);
        if (!spec.aesa().isEmpty()) {
            aesas.addPrefix(spec.aesa().substring(0, OWN_AESA_DIGITS), route);
        }
    }

    /** Takes the routes of a table that another thread has filled. A call that has been routed keeps its route. */
    public void adopt(RoutingTable filled) {
        numbers = filled.numbers;
        aesas = filled.aesas;
        networks = filled.networks;
    }

    /**
     * Returns the route for an IAM. After null, see {@link #needsMoreDigits} and {@link #refusal}.
     *
     * @param complete whether no more digits can come, even if the number does not end in ST
     */
    public @Nullable Route find(Message iam, boolean complete) {
        needsMoreDigits = false;
        if (iam.has(Parameter.TRANSIT_NETWORK_SELECTION) && !selectsOwnNetwork(iam)) {
            refusal = iam.read(network) && network.length(NETWORK_DIGITS) > 0
                    ? Cause.NO_ROUTE_TO_TRANSIT_NETWORK
                    : Cause.INVALID_TRANSIT_NETWORK_SELECTION;
            return findNetwork(networks, iam);
        }
        boolean hasAesa = iam.has(Parameter.AESA_FOR_CALLED_PARTY);
        Route byAesa = hasAesa ? findAesa(iam) : null;
        if (byAesa != null) {
            return byAesa;
        }
        if (!iam.read(number)) {
            refusal = Cause.INVALID_NUMBER_FORMAT;
            return null;
        }
        int count = number.digitCount();
        boolean ended = number.digit(count - 1) == PartyNumber.ST;
        numbers.rewind();
        int next = 0;
        while (next < (ended ? count - 1 : count) && numbers.step(number.digit(next))) {
            next++;
        }
        // An AESA is always sent en bloc.
        needsMoreDigits = numbers.isOpen() && !complete && !ended && !hasAesa;
        refusal = hasAesa && count == 0 ? Cause.NO_ROUTE_TO_DESTINATION : numbers.refusal();
        return needsMoreDigits ? null : numbers.route();
    }

    public boolean needsMoreDigits() {
        return needsMoreDigits;
    }

    public Cause refusal() {
        return refusal;
    }

    boolean selectsOwnNetwork(Message iam) {
        return iam.has(Parameter.TRANSIT_NETWORK_SELECTION) && findNetwork(ownNetwork, iam) != null;
    }

    private @Nullable Route findAesa(Message iam) {
        if (!iam.read(aesa) || aesa.elementLength() <= AESA_OCTETS) {
            return null;
        }
        int start = aesa.elementOffset() + aesa.elementLength() - AESA_OCTETS;
        aesas.rewind();
        for (int i = 0; i < AESA_OCTETS; i++) {
            int octet = aesa.buffer().getByte(start + i) & 0xFF;
            if (!aesas.step(octet >>> 4) || !aesas.step(octet & 0xF)) {
                break;
            }
        }
        return aesas.route();
    }

    private @Nullable Route findNetwork(DigitTree tree, Message iam) {
        if (!iam.read(network) || network.length(NETWORK_DIGITS) > MAX_NETWORK_DIGITS) {
            return null;
        }
        networkDigits.setLength(0);
        network.append(NETWORK_DIGITS, networkDigits);
        tree.rewind();
        for (int i = 0; i < networkDigits.length(); i++) {
            if (!tree.step(Character.digit(networkDigits.charAt(i), 16))) {
                return null;
            }
        }
        return tree.route();
    }
}
