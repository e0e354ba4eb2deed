package org.bisup.stack.internal.softpvc;

import java.util.EnumMap;
import java.util.HexFormat;
import java.util.Map;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.BearerCapability;
import org.bisup.codec.bisup.CarriedElement;
import org.bisup.codec.bisup.CellRates;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Instructions;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageBuilder;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.bisup.Rate;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.bisup.Selection;
import org.bisup.codec.bisup.SoftPvcEndpoint;
import org.bisup.codec.cause.Cause;
import org.bisup.config.internal.NodeSpec;
import org.bisup.config.internal.SoftPvcSpec;
import org.bisup.config.internal.TrafficSpec;
import org.bisup.config.internal.TrafficSpec.Figure;
import org.bisup.stack.internal.call.TrafficReader;
import org.bisup.stack.internal.path.Traffic;

/** Builds what a soft PVC's IAM always says, Q.2767.1 6.1.1 and 8.4. It allocates, off the signalling thread. */
public final class SoftPvcIam {
    private static final int ORDINARY_SUBSCRIBER = 10;

    /** Q.2931 4.5.11: an unknown type of number, in the NSAP plan. */
    private static final String AESA_PLAN = "82";

    /** Q.2931 4.5.13: the same plan, then presentation allowed and network provided. */
    private static final String CALLING_AESA_PLAN = "0283";

    /** Table I.1: release the call, and do so too where broadband meets narrowband. */
    private static final int APPENDIX_I = Instructions.RELEASE_CALL | 0x02 << Byte.SIZE;

    private final NodeSpec node;
    private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[512]);
    private final MessageBuilder builder = new MessageBuilder();
    private final Message message = new Message();
    private final TrafficReader reader = new TrafficReader();

    public SoftPvcIam(NodeSpec node) {
        this.node = node;
    }

    /** Returns the instruction indicators of both endpoint parameters. */
    static int instructions(NodeSpec node) {
        boolean endNode = node.softPvcInterpretation() == NodeSpec.Interpretation.END_NODE;
        return APPENDIX_I | (endNode ? Instructions.END_NODE_INTERPRETATION : 0);
    }

    synchronized Definition define(SoftPvcSpec spec) {
        Traffic traffic = new Traffic();
        Cause fault = reader.read(build(spec), traffic);
        if (fault != null) {
            throw new IllegalArgumentException("soft PVC " + spec.name() + ": " + fault.title());
        }
        byte[] octets = new byte[message.length()];
        buffer.getBytes(0, octets);
        return new Definition(spec, traffic, new UnsafeBuffer(octets));
    }

    /** Returns a message that is valid until the next call. What belongs to a hop is added when it is sent. */
    public Message build(SoftPvcSpec spec) {
        builder.begin(buffer, 0, buffer.capacity(), MessageType.IAM, Edition.ITU_1999);
        number(Parameter.CALLED_PARTY_NUMBER).digits(spec.to().number());
        number(Parameter.CALLING_PARTY_NUMBER)
                .screening(PartyNumber.NETWORK_PROVIDED)
                .digits(spec.from().number());
        builder.add(new Scalar(Parameter.CALLING_PARTY_CATEGORY)).value(ORDINARY_SUBSCRIBER);
        rates(spec.traffic());
        bearer(spec);
        builder.add(new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT), instructions(node))
                .selection(spec.to().vpci() == SoftPvcSpec.ABSENT ? Selection.ANY : Selection.REQUIRED)
                .vpci(spec.to().vpci())
                .vci(spec.to().vci());
        if (spec.sendCallingEndpoint()) {
            builder.add(new SoftPvcEndpoint(Parameter.CALLING_SOFT_PVC_ENDPOINT), instructions(node))
                    .vpci(spec.from().vpci())
                    .vci(spec.from().vci());
        }
        aesa(Parameter.AESA_FOR_CALLED_PARTY, AESA_PLAN, spec.to().aesa());
        node.accesses().stream()
                .filter(access -> access.number().equals(spec.from().number()))
                .forEach(access -> aesa(Parameter.AESA_FOR_CALLING_PARTY, CALLING_AESA_PLAN, access.aesa()));
        identify(spec);
        message.wrap(buffer, 0, builder.end(), Edition.ITU_1999);
        return message;
    }

    private PartyNumber number(Parameter parameter) {
        return builder.add(new PartyNumber(parameter))
                .natureOfAddress(PartyNumber.NATURE_INTERNATIONAL)
                .numberingPlan(PartyNumber.PLAN_E164);
    }

    /** 8.4.6. An empty address is left out. */
    private void aesa(Parameter parameter, String plan, String address) {
        if (!address.isEmpty()) {
            byte[] element = HexFormat.of().parseHex(plan + address);
            builder.add(new CarriedElement(parameter)).element(new UnsafeBuffer(element), 0, element.length);
        }
    }

    private void bearer(SoftPvcSpec spec) {
        BearerCapability bearer = builder.add(new BearerCapability())
                .bearerClass(spec.isPath() ? BearerCapability.CLASS_VIRTUAL_PATH : BearerCapability.CLASS_X)
                .configuration(
                        spec.multipoint() ? BearerCapability.POINT_TO_MULTIPOINT : BearerCapability.POINT_TO_POINT);
        int capability = switch (spec.traffic().service()) {
            case CBR -> Flyweight.ABSENT;
            case RT_VBR -> BearerCapability.REAL_TIME_VBR;
            case NRT_VBR -> BearerCapability.NON_REAL_TIME_VBR;
            case ABR -> BearerCapability.ABR;
        };
        if (capability != Flyweight.ABSENT) {
            bearer.transferCapability(capability);
        }
        int qosClass = spec.traffic().qosClass();
        if (qosClass != SoftPvcSpec.ABSENT) {
            Parameter qos = Parameter.QUALITY_OF_SERVICE;
            builder.add(new Fields(qos))
                    .set(qos.subfield("forward-class"), qosClass)
                    .set(qos.subfield("backward-class"), qosClass);
        }
    }

    private void rates(TrafficSpec traffic) {
        Map<Parameter, Map<Rate, Integer>> parameters = new EnumMap<>(Parameter.class);
        for (Figure figure : traffic.forward().keySet()) {
            Map<Rate, Integer> rates = parameters.computeIfAbsent(carrier(figure), key -> new EnumMap<>(Rate.class));
            Rate forward = identifier(figure, traffic.sustainableClp0());
            rates.put(forward, traffic.forward().get(figure));
            if (traffic.backward().containsKey(figure)) {
                // Q.2763 7.5: each backward identifier follows its forward one.
                rates.put(
                        Rate.valueOf(forward.name().replace("FORWARD", "BACKWARD")),
                        traffic.backward().get(figure));
            }
        }
        parameters.forEach((parameter, rates) -> rates.forEach(builder.add(new CellRates(parameter))::set));
    }

    private static Parameter carrier(Figure figure) {
        return switch (figure) {
            case PEAK_CELL_RATE -> Parameter.ATM_CELL_RATE;
            case SUSTAINABLE_CELL_RATE, MAXIMUM_BURST_SIZE, MINIMUM_CELL_RATE -> Parameter.ADDITIONAL_ATM_CELL_RATE;
            case LOWEST_PEAK_CELL_RATE, LOWEST_SUSTAINABLE_CELL_RATE -> Parameter.MINIMUM_ATM_CELL_RATE;
            case ALTERNATIVE_PEAK_CELL_RATE, ALTERNATIVE_SUSTAINABLE_CELL_RATE -> Parameter.ALTERNATIVE_ATM_CELL_RATE;
        };
    }

    private static Rate identifier(Figure figure, boolean clp0) {
        return switch (figure) {
            case PEAK_CELL_RATE, LOWEST_PEAK_CELL_RATE, ALTERNATIVE_PEAK_CELL_RATE -> Rate.FORWARD_PEAK;
            case SUSTAINABLE_CELL_RATE, LOWEST_SUSTAINABLE_CELL_RATE, ALTERNATIVE_SUSTAINABLE_CELL_RATE ->
                clp0 ? Rate.FORWARD_SUSTAINABLE_CLP0 : Rate.FORWARD_SUSTAINABLE;
            case MAXIMUM_BURST_SIZE -> clp0 ? Rate.FORWARD_BURST_SIZE_CLP0 : Rate.FORWARD_BURST_SIZE;
            case MINIMUM_CELL_RATE -> Rate.FORWARD_ABR_MINIMUM;
        };
    }

    /** 8.4.7 and 8.4.8. */
    private void identify(SoftPvcSpec spec) {
        int network = HexFormat.fromHexDigits(node.networkIdentity());
        if (spec.priority() != SoftPvcSpec.ABSENT) {
            Parameter priority = Parameter.PRIORITY;
            builder.add(new Fields(priority))
                    .set(priority.subfield("level"), spec.priority() - 1)
                    .set(priority.subfield("international-identity"), network);
        }
        if (spec.correlationId() != SoftPvcSpec.ABSENT) {
            Parameter correlation = Parameter.NETWORK_CALL_CORRELATION_IDENTIFIER;
            builder.add(new Fields(correlation))
                    .set(correlation.subfield("network-identity"), network)
                    .set(correlation.subfield("point-code"), node.pointCode())
                    .set(correlation.subfield("call-id"), spec.correlationId());
        }
    }
}
