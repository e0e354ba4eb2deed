package org.bisup.stack.calls;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.MessageType.ACM;
import static org.bisup.codec.bisup.MessageType.ANM;
import static org.bisup.codec.bisup.MessageType.APM;
import static org.bisup.codec.bisup.MessageType.CPG;
import static org.bisup.codec.bisup.MessageType.CTM;
import static org.bisup.codec.bisup.MessageType.FAC;
import static org.bisup.codec.bisup.MessageType.IAM;
import static org.bisup.codec.bisup.MessageType.IDR;
import static org.bisup.codec.bisup.MessageType.IRS;
import static org.bisup.codec.bisup.MessageType.LOP;
import static org.bisup.codec.bisup.MessageType.NRM;
import static org.bisup.codec.bisup.MessageType.PRI;
import static org.bisup.codec.bisup.MessageType.REL;
import static org.bisup.codec.bisup.MessageType.USR;
import static org.bisup.codec.bisup.Parameter.ADDITIONAL_CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.ADDITIONAL_CONNECTED_NUMBER;
import static org.bisup.codec.bisup.Parameter.APPLICATION_TRANSPORT;
import static org.bisup.codec.bisup.Parameter.BACKWARD_GVNS;
import static org.bisup.codec.bisup.Parameter.CALLED_PARTY_SUBADDRESS;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALLING_PARTY_SUBADDRESS;
import static org.bisup.codec.bisup.Parameter.CALL_DIVERSION_INFORMATION;
import static org.bisup.codec.bisup.Parameter.CALL_DIVERSION_MAY_OCCUR;
import static org.bisup.codec.bisup.Parameter.CALL_TRANSFER_NUMBER;
import static org.bisup.codec.bisup.Parameter.CALL_TRANSFER_REFERENCE;
import static org.bisup.codec.bisup.Parameter.CAUSE_INDICATORS;
import static org.bisup.codec.bisup.Parameter.CCSS;
import static org.bisup.codec.bisup.Parameter.CLOSED_USER_GROUP_INFORMATION;
import static org.bisup.codec.bisup.Parameter.CONNECTED_LINE_IDENTITY_REQUEST;
import static org.bisup.codec.bisup.Parameter.CONNECTED_NUMBER;
import static org.bisup.codec.bisup.Parameter.CONNECTED_SUBADDRESS;
import static org.bisup.codec.bisup.Parameter.FORWARD_GVNS;
import static org.bisup.codec.bisup.Parameter.LOOP_PREVENTION_INDICATORS;
import static org.bisup.codec.bisup.Parameter.MCID_REQUEST_INDICATORS;
import static org.bisup.codec.bisup.Parameter.MCID_RESPONSE_INDICATORS;
import static org.bisup.codec.bisup.Parameter.MLPP_PRECEDENCE;
import static org.bisup.codec.bisup.Parameter.MLPP_USER_INFORMATION;
import static org.bisup.codec.bisup.Parameter.NATIONAL_INTERNATIONAL_CALL_INDICATOR;
import static org.bisup.codec.bisup.Parameter.NOTIFICATION;
import static org.bisup.codec.bisup.Parameter.ORIGINAL_CALLED_NUMBER;
import static org.bisup.codec.bisup.Parameter.ORIGINATION_ISC_POINT_CODE;
import static org.bisup.codec.bisup.Parameter.REDIRECTING_NUMBER;
import static org.bisup.codec.bisup.Parameter.REDIRECTION_INFORMATION;
import static org.bisup.codec.bisup.Parameter.REDIRECTION_NUMBER;
import static org.bisup.codec.bisup.Parameter.REDIRECTION_NUMBER_RESTRICTION;
import static org.bisup.codec.bisup.Parameter.REMOTE_OPERATIONS;
import static org.bisup.codec.bisup.Parameter.SERVICE_ACTIVATION;
import static org.bisup.codec.bisup.Parameter.USER_TO_USER_INDICATORS;
import static org.bisup.codec.bisup.Parameter.USER_TO_USER_INFORMATION;
import static org.bisup.stack.calls.Samples.GATEWAY;
import static org.bisup.stack.calls.Samples.crosses;
import static org.bisup.stack.calls.Samples.sample;
import static org.bisup.stack.testing.Wire.iam;
import static org.bisup.stack.testing.Wire.of;

import java.util.List;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;
import org.bisup.stack.testing.Bench;
import org.bisup.stack.testing.TransitCall;
import org.bisup.stack.testing.Wire;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a transit node carries without looking, and what a gateway adds. */
class ServicesTest {
    private static final List<Parameter> OF_SERVICES = List.of(
            ADDITIONAL_CALLING_PARTY_NUMBER,
            ADDITIONAL_CONNECTED_NUMBER,
            APPLICATION_TRANSPORT,
            BACKWARD_GVNS,
            CALL_DIVERSION_INFORMATION,
            CALL_DIVERSION_MAY_OCCUR,
            CALL_TRANSFER_NUMBER,
            CALL_TRANSFER_REFERENCE,
            CALLED_PARTY_SUBADDRESS,
            CALLING_PARTY_NUMBER,
            CALLING_PARTY_SUBADDRESS,
            CCSS,
            CLOSED_USER_GROUP_INFORMATION,
            CONNECTED_LINE_IDENTITY_REQUEST,
            CONNECTED_NUMBER,
            CONNECTED_SUBADDRESS,
            FORWARD_GVNS,
            LOOP_PREVENTION_INDICATORS,
            MCID_REQUEST_INDICATORS,
            MCID_RESPONSE_INDICATORS,
            MLPP_PRECEDENCE,
            MLPP_USER_INFORMATION,
            NOTIFICATION,
            ORIGINAL_CALLED_NUMBER,
            REDIRECTING_NUMBER,
            REDIRECTION_INFORMATION,
            REDIRECTION_NUMBER,
            REDIRECTION_NUMBER_RESTRICTION,
            REMOTE_OPERATIONS,
            SERVICE_ACTIVATION,
            USER_TO_USER_INDICATORS,
            USER_TO_USER_INFORMATION);

    /** Adds each of those parameters that the message may carry, with contents that no node should read. */
    private static Wire laden(Wire message) {
        OF_SERVICES.stream()
                .filter(MessageType.of(message.type)::mayCarry)
                .forEach(parameter -> message.plus(parameter.code(), "1581", "841721%02x".formatted(parameter.code())));
        return message;
    }

    @ParameterizedTest
    @ValueSource(strings = {"", GATEWAY})
    void messagesAndParametersOfServicesCrossUnchanged(String role) {
        Bench bench = new Bench("", "", role).inService();
        TransitCall call = new TransitCall(bench, laden(iam(1, "200"))).acknowledged();
        assertThat(call.iam.parts).containsAll(laden(of(IAM)).parts);

        for (MessageType type : List.of(IDR, ACM, CPG, ANM, APM, CTM, FAC, LOP, NRM, USR, PRI)) {
            crosses(laden(sample(type, call.outId)), bench.right, bench.left, call.leftId);
        }
        for (MessageType type : List.of(IRS, CPG, APM, CTM, FAC, LOP, NRM, USR, PRI, REL)) {
            crosses(laden(sample(type, call.inId)), bench.left, bench.right, call.rightId);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {127, 128, 255, 256, 4000})
    void noLengthIsReadAsSigned(int length) {
        Bench bench = new Bench("").inService();
        String content = "c3".repeat(length - 2);

        TransitCall call = new TransitCall(bench, iam(1, "200").plus(0xF0, "0080", content)).acknowledged();

        assertThat(call.iam.content(0xF0)).isEqualTo(content);
        crosses(of(ANM).to(call.outId).with(APPLICATION_TRANSPORT, content), bench.right, bench.left, call.leftId);
        call.cleared();
        bench.assertIdle();
    }

    @Test
    void aGatewayMarksACallThatLeavesOrEntersTheInternationalNetwork() {
        Bench bench = new Bench("", "role = \"transit\"", GATEWAY).inService();

        bench.left.sends(iam(1, "200"));
        bench.right.expects(IAM).has(NATIONAL_INTERNATIONAL_CALL_INDICATOR, "01");
        bench.right.sends(iam(1, "290"));
        bench.spare.expects(IAM).has(ORIGINATION_ISC_POINT_CODE, "0a00");
        bench.left.sends(iam(2, "290"));
        bench.spare.expects(IAM).lacks(ORIGINATION_ISC_POINT_CODE).lacks(NATIONAL_INTERNATIONAL_CALL_INDICATOR);
    }

    @ParameterizedTest(name = "location {1} toward a {0} peer is {2}")
    @CsvSource({
        "international, 1, 5",
        "international, 2, 4",
        "international, 12, 3",
        "international, 15, 3",
        "international, 10, 10",
        "international, 0, 0",
        "transit, 13, 13",
        "local, 1, 5",
        "local, 2, 2",
        "private, 1, 1",
        "private, 14, 3"
    })
    void aLocationIsConvertedAtTheEdgeOfItsNetwork(String peerRole, int received, int sent) {
        Bench bench = new Bench("", "role = \"" + peerRole + "\"").inService();
        TransitCall call = TransitCall.offered(bench, 1).answered();

        bench.left.sends(of(REL).to(call.inId).with(CAUSE_INDICATORS, "%02x 95 80 41".formatted(0x80 | received)));

        bench.right.expects(REL).has(CAUSE_INDICATORS, "%02x 95 80 41".formatted(0x80 | sent));
    }
}
