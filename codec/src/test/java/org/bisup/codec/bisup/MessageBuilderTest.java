package org.bisup.codec.bisup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.Fixtures.buffer;
import static org.bisup.codec.bisup.Fixtures.built;
import static org.bisup.codec.bisup.Fixtures.hex;
import static org.bisup.codec.bisup.Fixtures.message;
import static org.bisup.codec.bisup.Fixtures.parameter;
import static org.bisup.codec.bisup.Fixtures.wrap;

import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MessageBuilderTest {
    private static final String INVALID = Integer.toString(MessageBuilder.INVALID);

    private final Scalar dsid = new Scalar(Parameter.DESTINATION_SIGNALLING_IDENTIFIER);
    private final SoftPvcEndpoint called = new SoftPvcEndpoint(Parameter.CALLED_SOFT_PVC_ENDPOINT);
    private final SoftPvcEndpoint calling = new SoftPvcEndpoint(Parameter.CALLING_SOFT_PVC_ENDPOINT);

    @Test
    void anAnswerHasTheInstructionsOfAppendixI() {
        assertThat(built(MessageType.ANM, Edition.ITU_1999, builder -> {
                    builder.add(dsid).value(7);
                    builder.add(called).selection(Selection.ASSIGNED).vpci(20).vci(200);
                }))
                .isEqualTo("09 00 17 80 03 00 06 00 80 00 00 00 07 76 00 0a 02 82 80 04 01 00 14 02 00 c8");
    }

    @Test
    void instructionsAndCodesCanBeGiven() {
        UnsafeBuffer out = new UnsafeBuffer(new byte[32]);
        MessageBuilder builder =
                new MessageBuilder().begin(out, 0, 32, 0xFE, Instructions.DISCARD_MESSAGE, Edition.ITU_1999);
        builder.add(dsid, Instructions.SEND_NOTIFICATION).value(7);
        builder.add(0xF0, 0x0310, buffer("aa bb"), 1, 1);
        assertThat(hex(out, 0, builder.end())).isEqualTo("fe 00 10 88 03 00 06 04 80 00 00 00 07 f0 00 03 10 83 bb");
    }

    @Test
    void aCopyKeepsEveryOctetOfAnUnknownMessage() {
        String octets = "f0 00 10 05 ff f1 00 04 01 02 83 aa 19 00 04 80 01 02 03";
        Message received = wrap(octets);
        UnsafeBuffer out = new UnsafeBuffer(new byte[32]);
        MessageBuilder builder = new MessageBuilder().begin(out, 1, 32, received, Edition.ITU_1998);
        builder.copy(received, 0);
        builder.copy(received, 1);
        assertThat(hex(out, 1, builder.end())).isEqualTo(octets);
    }

    @Test
    void theCallingEndpointTakesThePeersCode() {
        assertThat(built(MessageType.IAM, Edition.ITU_1998, builder -> builder.add(calling)))
                .isEqualTo("01 00 07 80 79 00 03 02 82 80");
        assertThat(built(MessageType.IAM, Edition.ITU_1999, builder -> builder.add(calling)))
                .isEqualTo("01 00 07 80 98 00 03 02 82 80");
    }

    @ParameterizedTest
    @CsvSource({"ITU_1999, 0x98, 0x79, ITU_1998", "ITU_1998, 0x79, 0x98, ITU_1999"})
    void aCopyTranslatesTheEndpointAndLeavesOutWhatWouldBeMistakenForIt(Edition from, int code, int other, Edition to) {
        Message received = wrap(message(1, parameter(code, "80 01 00 0a"), parameter(other, "01")), from);
        assertThat(built(MessageType.IAM, to, builder -> {
                    assertThat(builder.copy(received, 0)).isTrue();
                    assertThat(builder.copy(received, 1)).isFalse();
                }))
                .isEqualTo(message(1, parameter(other, "80 01 00 0a")));
    }

    @Test
    void aPeerOf1998CannotBeSentACollectCallRequest() {
        assertThat(built(
                        MessageType.IAM,
                        Edition.ITU_1998,
                        builder -> builder.add(new Scalar(Parameter.COLLECT_CALL_REQUEST))
                                .value(1)))
                .isEqualTo(INVALID);
    }

    @Test
    void settingAFlyweightAfterTheNextWasAddedFailsTheMessage() {
        assertThat(built(MessageType.ANM, Edition.ITU_1999, builder -> {
                    builder.add(called);
                    builder.add(dsid);
                    called.vpci(1);
                }))
                .isEqualTo(INVALID);
    }

    @Test
    void lendingFieldsElsewhereBeforeTheyAreWrittenFailsTheMessage() {
        Fields fields = new Fields(Parameter.HOP_COUNTER);
        assertThat(built(
                        MessageType.IAM,
                        Edition.ITU_1999,
                        builder -> wrap(message(1)).read(builder.add(fields))))
                .isEqualTo(INVALID);
    }

    @Test
    void nothingIsWrittenOutsideAnyLimit() {
        Message received = wrap(message(1, parameter(0xF0, "01 02 03")));
        MessageBuilder builder = new MessageBuilder();
        int needed = 4 + 9 + 13 + 10 + 9 + 8 + 11;
        for (int room = -2; room <= needed + 1; room++) {
            UnsafeBuffer out = buffer("ee".repeat(needed + 8));
            builder.begin(out, 2, 2 + room, MessageType.IAM, Edition.ITU_1999);
            builder.add(dsid).value(1);
            builder.add(called).vpci(1).vci(2);
            builder.add(new PartyNumber(Parameter.CALLED_PARTY_NUMBER))
                    .digits("1234")
                    .addDigit(5);
            builder.add(new BearerCapability()).transferCapability(BearerCapability.CBR);
            builder.copy(received, 0);
            builder.add(new Fields(Parameter.FORWARD_GVNS)).set(Parameter.FORWARD_GVNS.subfield("gug"), "12345");
            assertThat(builder.end()).isEqualTo(room < needed ? MessageBuilder.OVERFLOW : needed);
            int limit = 2 + Math.max(room, 0);
            assertThat(hex(out, 0, 2) + " " + hex(out, limit, out.capacity() - limit))
                    .matches("ee( ee)*");
        }
    }

    @Test
    void aMessageMustFitItsLengthField() {
        UnsafeBuffer large = new UnsafeBuffer(new byte[70_000]);
        MessageBuilder builder = new MessageBuilder();
        for (int extra = 0; extra < 2; extra++) {
            builder.begin(large, 0, Integer.MAX_VALUE, MessageType.USR, Edition.ITU_1999);
            assertThat(builder.add(0xF0, 0, large, 100, 65_529 + extra).end())
                    .isEqualTo(extra == 0 ? 65_538 : MessageBuilder.OVERFLOW);
        }
    }
}
