package org.bisup.stack.internal.softpvc;

import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.BearerCapability;
import org.bisup.codec.bisup.CellRates;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.MessageBuilder;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.PartyNumber;
import org.bisup.codec.bisup.Rate;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.bisup.Selection;
import org.bisup.codec.bisup.SoftPvcEndpoint;
import org.bisup.config.internal.SoftPvcSpec;

/** Builds the IAM of a soft PVC, Q.2767.1 6.1.1. What belongs to a hop is added when it is sent. */
public final class SoftPvcIam {
    private static final int ORDINARY_SUBSCRIBER = 10;

    private final UnsafeBuffer buffer = new UnsafeBuffer(new byte[512]);
    private final MessageBuilder builder = new MessageBuilder();
    private final Message message = new Message();
    private final PartyNumber calledNumber = new PartyNumber(Parameter.CALLED_PARTY_NUMBER);
    private final PartyNumber callingNumber = new PartyNumber(Parameter.CALLING_PARTY_NUMBER);
    private final Scalar category = new Scalar(Parameter.CALLING_PARTY_CATEGORY);
    private final CellRates rates = new CellRates(Parameter.ATM_CELL_RATE);
    private final BearerCapability bearer = new BearerCapability();
    private final SoftPvcEndpoint calledEndpoint = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);
    private final SoftPvcEndpoint callingEndpoint = new SoftPvcEndpoint(Parameter.CALLING_SOFT_PVC_ENDPOINT);

    Message build(SoftPvc pvc) {
        // Once the far end has assigned its values, the customer there is using them: ask for the same again.
        return build(pvc.spec, pvc.farVpci, pvc.farVci);
    }

    /** Returns a message that is valid until the next call. With no VPCI, the far end may assign any endpoint. */
    public Message build(SoftPvcSpec spec, int farVpci, int farVci) {
        builder.begin(buffer, 0, buffer.capacity(), MessageType.IAM, Edition.ITU_1999);
        builder.add(calledNumber)
                .natureOfAddress(PartyNumber.NATURE_INTERNATIONAL)
                .numberingPlan(PartyNumber.PLAN_E164)
                .digits(spec.to().number());
        builder.add(callingNumber)
                .natureOfAddress(PartyNumber.NATURE_INTERNATIONAL)
                .numberingPlan(PartyNumber.PLAN_E164)
                .screening(PartyNumber.NETWORK_PROVIDED)
                .digits(spec.from().number());
        builder.add(category).value(ORDINARY_SUBSCRIBER);
        builder.add(rates)
                .set(Rate.FORWARD_PEAK, spec.forwardPeakCellRate())
                .set(Rate.BACKWARD_PEAK, spec.backwardPeakCellRate());
        builder.add(bearer).bearerClass(spec.isPath() ? BearerCapability.CLASS_VIRTUAL_PATH : BearerCapability.CLASS_X);
        builder.add(calledEndpoint)
                .selection(farVpci == SoftPvcSpec.ABSENT ? Selection.ANY : Selection.REQUIRED)
                .vpci(farVpci)
                .vci(farVci);
        builder.add(callingEndpoint).vpci(spec.from().vpci()).vci(spec.from().vci());
        message.wrap(buffer, 0, builder.end(), Edition.ITU_1999);
        return message;
    }
}
