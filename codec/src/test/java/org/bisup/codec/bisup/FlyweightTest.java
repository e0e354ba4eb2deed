package org.bisup.codec.bisup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bisup.codec.bisup.Fixtures.buffer;
import static org.bisup.codec.bisup.Fixtures.hex;
import static org.bisup.codec.bisup.Fixtures.read;
import static org.bisup.codec.bisup.Fixtures.written;

import java.util.List;
import org.bisup.codec.cause.Cause;
import org.bisup.codec.cause.Location;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FlyweightTest {
    private static final String INVALID = Integer.toString(MessageBuilder.INVALID);

    private final PartyNumber called = new PartyNumber(Parameter.CALLED_PARTY_NUMBER);
    private final SoftPvcEndpoint endpoint = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);
    private final CauseIndicators cause = new CauseIndicators();

    @ParameterizedTest
    @CsvSource({
        "ORIGINATION_SIGNALLING_IDENTIFIER, fe dc ba 98, -19088744",
        "PROPAGATION_DELAY_COUNTER, 80 01, 32769",
        "ORIGINATION_ISC_POINT_CODE, 34 12, 4660",
        "HOP_COUNTER, 1f, 31",
        "NOTIFICATION, e0, 96"
    })
    void aScalarIsTheNumberInItsFigure(Parameter parameter, String content, int value) {
        assertThat(read(new Scalar(parameter), content).value()).isEqualTo(value);
        assertThat(written(new Scalar(parameter), scalar -> scalar.value(value)))
                .isEqualTo(content);
    }

    @Test
    void spareBitsAreNotPartOfAValue() {
        assertThat(read(new Scalar(Parameter.HOP_COUNTER), "e5").value()).isEqualTo(5);
    }

    @ParameterizedTest
    @CsvSource({"83 10 21 43 05, 12345", "03 10 21 43 05, 123450", "03 10, ''", "03 10 cb, BC", "83 10 21 0f, 12F"})
    void aFillerIsNotADigit(String content, String digits) {
        assertThat(read(called, content).appendDigits(new StringBuilder())).hasToString(digits);
        assertThat(called.digitCount()).isEqualTo(digits.length());
        assertThat(called.digit(digits.length())).isEqualTo(Flyweight.ABSENT);
        assertThat(written(
                        called,
                        number -> number.digits("9999999").natureOfAddress(3).digits(digits)))
                .isEqualTo(content);
        assertThat(written(
                        called,
                        number -> digits.chars()
                                .forEach(c -> number.natureOfAddress(3).addDigit(Character.digit(c, 16)))))
                .endsWith(content.substring(3));
    }

    @Test
    void aNumberHasOnlyTheIndicatorsOfItsFigure() {
        PartyNumber calling = read(new PartyNumber(Parameter.CALLING_PARTY_NUMBER), "03 95 21");
        assertThat(List.of(
                        calling.natureOfAddress(),
                        calling.incomplete(),
                        calling.numberingPlan(),
                        calling.presentation(),
                        calling.screening(),
                        calling.internalNetworkNumber()))
                .containsExactly(3, 1, 1, 1, 1, Flyweight.ABSENT);
        assertThat(written(
                        calling,
                        number -> number.incomplete(1)
                                .numberingPlan(5)
                                .presentation(2)
                                .screening(1)))
                .isEqualTo("04 d9");
        assertThat(written(called, number -> number.internalNetworkNumber(1))).isEqualTo("04 90");
        assertThat(written(called, number -> number.screening(0))).isEqualTo(INVALID);
        assertThat(written(new PartyNumber(Parameter.SUBSEQUENT_NUMBER), number -> number.digits("78f")))
                .isEqualTo("80 87 0f");
    }

    @Test
    void cellRatesComeInAnyOrderAmongUnknownOnes() {
        CellRates rates = read(new CellRates(Parameter.ATM_CELL_RATE), "85 00 00 ab  f0 84 84 84  84 ff ff ff");
        assertThat(rates.get(Rate.FORWARD_PEAK)).isEqualTo(CellRates.MAX);
        assertThat(rates.get(Rate.BACKWARD_PEAK)).isEqualTo(171);
        assertThat(rates.get(Rate.FORWARD_PEAK_CLP0)).isEqualTo(Flyweight.ABSENT);
        assertThat(written(
                        rates,
                        list -> list.set(Rate.FORWARD_PEAK, 1)
                                .set(Rate.BACKWARD_PEAK, 0)
                                .set(Rate.FORWARD_PEAK, 353207)))
                .isEqualTo("84 05 63 b7 85 00 00 00");
    }

    @Test
    void theBearerFollowsItsExtensionBit() {
        BearerCapability bearer = read(new BearerCapability(), "80 10 89 a1");
        assertThat(List.of(bearer.bearerClass(), bearer.transferCapability(), bearer.configuration()))
                .containsExactly(16, 9, 1);
        assertThat(bearer.susceptibleToClipping()).isTrue();
        read(bearer, "80 98 80");
        assertThat(List.of(bearer.bearerClass(), bearer.transferCapability(), bearer.configuration()))
                .containsExactly(24, Flyweight.ABSENT, 0);
        assertThat(written(bearer, b -> b.bearerClass(BearerCapability.CLASS_A)))
                .isEqualTo("80 81 80");
        assertThat(written(
                        bearer,
                        b -> b.configuration(1)
                                .transferCapability(5)
                                .susceptibleToClipping(true)
                                .transferCapability(9)))
                .isEqualTo("80 10 89 a1");
    }

    @Test
    void aWholePathHasNoChannel() {
        ConnectionElement element = read(new ConnectionElement(), "01 02 ff fe");
        assertThat(List.of(element.vpci(), element.vci())).containsExactly(258, 65534);
        assertThat(read(element, "01 02").vci()).isEqualTo(Flyweight.ABSENT);
        assertThat(written(element, e -> e.vci(32).vpci(1))).isEqualTo("00 01 00 20");
        assertThat(written(element, e -> e.vpci(1).vci(Flyweight.ABSENT))).isEqualTo("00 01");
    }

    @Test
    void aResourceHasTheValueOfItsKind() {
        ResourceIdentifier resource = read(new ResourceIdentifier(), "82 00 05 00 21");
        assertThat(List.<Object>of(resource.kind(), resource.vpci(), resource.vci()))
                .containsExactly(ResourceIdentifier.Kind.VPCI_VCI, 5, 33);
        assertThat(read(resource, "81 00 00 01 00").id()).isEqualTo(256);
        assertThat(resource.vpci()).isEqualTo(Flyweight.ABSENT);
        assertThat(read(resource, "87 01").kind()).isEqualTo(ResourceIdentifier.Kind.SPARE);
        assertThat(written(resource, r -> r.localId(7))).isEqualTo("80 00 00 00 07");
        assertThat(written(resource, r -> r.remoteId(7))).isEqualTo("81 00 00 00 07");
        assertThat(written(resource, r -> r.channel(5, 33))).isEqualTo("82 00 05 00 21");
        assertThat(written(resource, r -> r.path(5))).isEqualTo("83 00 05");
        assertThat(written(resource, r -> r.pool(5))).isEqualTo("84 00 05");
    }

    @Test
    void anEndpointHasASelectionAndOptionalSubfields() {
        read(endpoint, "80 04 02 00 c8 01 00 14");
        assertThat(List.<Object>of(endpoint.selection(), endpoint.vpci(), endpoint.vci()))
                .containsExactly(Selection.ASSIGNED, 20, 200);
        read(endpoint, "80 01");
        assertThat(List.<Object>of(endpoint.selection(), endpoint.vpci(), endpoint.vci()))
                .containsExactly(Selection.RESERVED, -1, -1);
        assertThat(written(
                        endpoint, e -> e.selection(Selection.REQUIRED).vpci(20).vci(200)))
                .isEqualTo("80 02 01 00 14 02 00 c8");
        assertThat(written(
                        new SoftPvcEndpoint(Parameter.CALLING_SOFT_PVC_ENDPOINT),
                        e -> e.vpci(10).vci(Flyweight.ABSENT)))
                .isEqualTo("80 01 00 0a");
    }

    @Test
    void aCauseHasALocationAndADiagnostic() {
        read(cause, "03 80 e3 f0 f1");
        assertThat(List.<Object>of(
                        cause.cause(),
                        cause.location(),
                        cause.recommendation(),
                        cause.diagnosticLength(),
                        cause.diagnostic(1)))
                .containsExactly(Cause.PARAMETER_NOT_IMPLEMENTED, Location.TRANSIT_NETWORK, 0, 2, 0xF1);
        assertThat(written(
                        cause,
                        c -> c.cause(Cause.MESSAGE_TYPE_NOT_IMPLEMENTED)
                                .location(Location.TRANSIT_NETWORK)
                                .addDiagnostic(0xF0)))
                .isEqualTo("83 e1 f0");
        assertThat(written(cause, c -> c.codingStandard(2).value(17))).isEqualTo("c0 91");
    }

    @Test
    void anUnknownOrForeignCauseFallsBackToItsClass() {
        assertThat(read(cause, "86 a1").cause()).isEqualTo(Cause.RESOURCE_UNAVAILABLE_UNSPECIFIED);
        assertThat(cause.value()).isEqualTo(33);
        assertThat(cause.location()).isNull();
        assertThat(read(cause, "c0 91").cause()).isEqualTo(Cause.NORMAL_UNSPECIFIED);
    }

    @Test
    void aCarriedElementIsKeptAsOctets() {
        CarriedElement aal = read(new CarriedElement(Parameter.AAL_PARAMETERS), "e0 05 ff");
        assertThat(aal.codingStandard()).isEqualTo(3);
        assertThat(hex(aal.buffer(), aal.elementOffset(), aal.elementLength())).isEqualTo("05 ff");
        assertThat(written(aal, a -> a.codingStandard(3).element(buffer("00 05 ff"), 1, 2)))
                .isEqualTo("e0 05 ff");
    }

    @Test
    void aValueThatDoesNotFitFailsTheMessage() {
        assertThat(List.of(
                        written(new Scalar(Parameter.HOP_COUNTER), s -> s.value(32)),
                        written(called, n -> n.digits("1x")),
                        written(called, n -> n.digits("x1")),
                        written(called, n -> n.digits("\u0661")),
                        written(called, n -> n.addDigit(16)),
                        written(
                                new CellRates(Parameter.ATM_CELL_RATE),
                                r -> r.set(Rate.FORWARD_PEAK, CellRates.MAX + 1)),
                        written(new ConnectionElement(), e -> e.vci(65536)),
                        written(new ResourceIdentifier(), r -> r.channel(1, -1)),
                        written(endpoint, e -> e.selection(Selection.RESERVED)),
                        written(cause, c -> c.value(128)),
                        written(new CarriedElement(Parameter.CDVT), c -> c.element(buffer("00"), 0, 2))))
                .containsOnly(INVALID);
    }

    @Test
    void settersLeaveAReceivedMessageAlone() {
        written(called, number -> number.digits("99"));
        assertThat(read(called, "03 10 21").digits("3456").appendDigits(new StringBuilder()))
                .hasToString("12");
    }

    @Test
    void aFlyweightRefusesAParameterOfAnotherShape() {
        assertThatThrownBy(() -> new Scalar(Parameter.ECHO_CONTROL_INFORMATION))
                .hasMessage("echo-control-information does not have the shape of Scalar");
        assertThatThrownBy(() -> new PartyNumber(Parameter.HOP_COUNTER)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> new CellRates(Parameter.CDVT)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Parameter.HOP_COUNTER.subfield("hop"))
                .hasMessageContaining("has no subfield hop")
                .hasMessageContaining("hops");
    }
}
