package org.bisup.stack.internal.call;

import org.bisup.codec.bisup.BearerCapability;
import org.bisup.codec.bisup.CellRates;
import org.bisup.codec.bisup.Fields;
import org.bisup.codec.bisup.Flyweight;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Rate;
import org.bisup.codec.bisup.Scalar;
import org.bisup.codec.bisup.Subfield;
import org.bisup.codec.cause.Cause;
import org.bisup.stack.internal.path.Traffic;
import org.jspecify.annotations.Nullable;

/** Works out from a message's traffic parameters what each direction must book. */
public final class TrafficReader {
    private static final int TEST_CALL = 13;
    private static final int STRINGENT_QOS = 1;
    private static final int REAL_TIME_QOS = 2;

    // Transfer capabilities besides those that BearerCapability names.
    private static final int TIMING_REQUIRED = 1;
    private static final int FIRST_CBR = 4;
    private static final int LAST_CBR = 7;
    private static final int REAL_TIME_VBR_CLP01 = 19;

    private static final Subfield FORWARD_CLASS = Parameter.QUALITY_OF_SERVICE.subfield("forward-class");
    private static final Subfield BACKWARD_CLASS = Parameter.QUALITY_OF_SERVICE.subfield("backward-class");

    private final BearerCapability bearer = new BearerCapability();
    private final Scalar category = new Scalar(Parameter.CALLING_PARTY_CATEGORY);
    private final CellRates peaks = new CellRates(Parameter.ATM_CELL_RATE);
    private final CellRates additional = new CellRates(Parameter.ADDITIONAL_ATM_CELL_RATE);
    private final Fields qos = new Fields(Parameter.QUALITY_OF_SERVICE);

    public static boolean hasRates(Message message) {
        return message.has(Parameter.ATM_CELL_RATE) || message.has(Parameter.ADDITIONAL_ATM_CELL_RATE);
    }

    /** Fills {@code traffic} from an IAM. Returns null, or the cause for refusing it. */
    public @Nullable Cause read(Message iam, Traffic traffic) {
        iam.read(bearer);
        traffic.set(bearer.bearerClass() == BearerCapability.CLASS_VIRTUAL_PATH, 0, 0);
        traffic.multipoint = bearer.configuration() == BearerCapability.POINT_TO_MULTIPOINT;
        traffic.testCall = iam.read(category) && category.value() == TEST_CALL;
        if (iam.has(Parameter.ADDITIONAL_ATM_CELL_RATE) || bearer.transferCapability() == BearerCapability.ABR) {
            iam.read(additional);
            iam.read(qos);
            traffic.forwardBasis = basis(
                    qos.get(FORWARD_CLASS),
                    either(additional, Rate.FORWARD_SUSTAINABLE, Rate.FORWARD_SUSTAINABLE_CLP0, Flyweight.ABSENT));
            traffic.backwardBasis = basis(
                    qos.get(BACKWARD_CLASS),
                    either(additional, Rate.BACKWARD_SUSTAINABLE, Rate.BACKWARD_SUSTAINABLE_CLP0, Flyweight.ABSENT));
        }
        return update(iam, traffic);
    }

    /** Takes the rates that a message has, and keeps the others. Returns null, or the cause for refusing them. */
    public @Nullable Cause update(Message message, Traffic traffic) {
        if (message.has(Parameter.ATM_CELL_RATE)) {
            if (!message.read(peaks)) {
                return Cause.INVALID_ELEMENT_CONTENTS;
            }
            if (exceeds(Rate.FORWARD_PEAK_CLP0, Rate.FORWARD_PEAK)
                    || exceeds(Rate.BACKWARD_PEAK_CLP0, Rate.BACKWARD_PEAK)) {
                return Cause.UNSUPPORTED_TRAFFIC_PARAMETERS;
            }
            traffic.forwardPeak = either(peaks, Rate.FORWARD_PEAK, Rate.FORWARD_PEAK_CLP0, traffic.forwardPeak);
            traffic.backwardPeak = either(peaks, Rate.BACKWARD_PEAK, Rate.BACKWARD_PEAK_CLP0, traffic.backwardPeak);
        }
        if (message.has(Parameter.ADDITIONAL_ATM_CELL_RATE)) {
            if (!message.read(additional)) {
                return Cause.INVALID_ELEMENT_CONTENTS;
            }
            if (traffic.forwardBasis == Traffic.Basis.MINIMUM) {
                traffic.forwardMean =
                        either(additional, Rate.FORWARD_ABR_MINIMUM, Rate.FORWARD_ABR_MINIMUM, traffic.forwardMean);
                traffic.backwardMean =
                        either(additional, Rate.BACKWARD_ABR_MINIMUM, Rate.BACKWARD_ABR_MINIMUM, traffic.backwardMean);
            } else {
                traffic.forwardMean = either(
                        additional, Rate.FORWARD_SUSTAINABLE, Rate.FORWARD_SUSTAINABLE_CLP0, traffic.forwardMean);
                traffic.backwardMean = either(
                        additional, Rate.BACKWARD_SUSTAINABLE, Rate.BACKWARD_SUSTAINABLE_CLP0, traffic.backwardMean);
            }
        }
        boolean consistent = traffic.forwardMean <= traffic.forwardPeak
                && traffic.backwardMean <= traffic.backwardPeak
                && !(traffic.multipoint && traffic.backwardPeak > 0);
        return consistent ? null : Cause.UNSUPPORTED_TRAFFIC_PARAMETERS;
    }

    private boolean exceeds(Rate part, Rate whole) {
        return peaks.get(whole) != Flyweight.ABSENT && peaks.get(part) > peaks.get(whole);
    }

    private Traffic.Basis basis(int qosClass, int sustainable) {
        int capability = bearer.transferCapability();
        if (capability == BearerCapability.ABR) {
            return Traffic.Basis.MINIMUM;
        }
        boolean constant =
                bearer.bearerClass() == BearerCapability.CLASS_A || (capability >= FIRST_CBR && capability <= LAST_CBR);
        if (constant || qosClass == STRINGENT_QOS || sustainable == Flyweight.ABSENT) {
            return Traffic.Basis.PEAK;
        }
        boolean realTime = qosClass == REAL_TIME_QOS
                || capability == TIMING_REQUIRED
                || capability == BearerCapability.REAL_TIME_VBR
                || capability == REAL_TIME_VBR_CLP01;
        return realTime ? Traffic.Basis.REAL_TIME : Traffic.Basis.SUSTAINABLE;
    }

    private static int either(CellRates rates, Rate first, Rate second, int otherwise) {
        int rate = rates.get(first);
        if (rate == Flyweight.ABSENT) {
            rate = rates.get(second);
        }
        return rate == Flyweight.ABSENT ? otherwise : rate;
    }
}
