package org.bisup.codec.bisup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.bisup.codec.bisup.Fixtures.buffer;
import static org.bisup.codec.bisup.Fixtures.message;
import static org.bisup.codec.bisup.Fixtures.parameter;
import static org.bisup.codec.bisup.Fixtures.wrap;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.agrona.concurrent.UnsafeBuffer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class MessageTest {
    private static final String DSID = parameter(0x03, "00 00 00 07");

    private final Scalar dsid = new Scalar(Parameter.DESTINATION_SIGNALLING_IDENTIFIER);
    private final Message message = new Message();

    private Status rewrap(String hex) {
        UnsafeBuffer octets = buffer(hex);
        return message.wrap(octets, 0, octets.capacity(), Edition.ITU_1999);
    }

    @Test
    void readsAnAnswerInTheMiddleOfABuffer() {
        UnsafeBuffer octets =
                buffer("ee ee  09 00 17 85  76 00 0a 02 82 80 04 01 00 14 02 00 c8  03 00 06 00 80 00 00 00 07  ee");
        assertThat(message.wrap(octets, 2, 26, Edition.ITU_1999)).isEqualTo(Status.OK);
        assertThat(message.type()).isEqualTo(MessageType.ANM);
        assertThat(List.of(
                        message.instructions(),
                        message.count(),
                        message.instructions(0),
                        message.contentOffset(1),
                        message.contentLength(1)))
                .containsExactly(5, 2, 0x0202, 24, 4);
        assertThat(message.read(dsid)).isTrue();
        assertThat(dsid.value()).isEqualTo(7);
        assertThat(message.hasUnknown()).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "'', TOO_SHORT, 0, 0",
        "10 00 00, TOO_SHORT, 3, 0",
        "10 00 00 80, BAD_COMPATIBILITY, 3, 0",
        "10 00 02 00 00, BAD_COMPATIBILITY, 3, 0",
        "10 ff ff 80 19 00 02 80 01, LENGTH_PAST_END, 1, 1",
        "10 00 01 80 00, TRAILING_OCTETS, 4, 0",
        "10 00 08 80 19 00 02 80 01 03 00, PARAMETER_PAST_END, 9, 1",
        "10 00 06 80 19 80 00 80 01, PARAMETER_PAST_END, 4, 0",
        "10 00 05 80 19 00 00 80, BAD_PARAMETER_COMPATIBILITY, 7, 0",
        "10 00 06 80 19 00 02 00 01, BAD_PARAMETER_COMPATIBILITY, 7, 0"
    })
    void aFramingFaultHasAPlaceAndKeepsWhatCameBefore(String hex, Status status, int offset, int readable) {
        assertThat(rewrap(hex)).isEqualTo(status);
        assertThat(message.errorOffset()).isEqualTo(offset);
        assertThat(message.count()).isEqualTo(readable);
    }

    @ParameterizedTest
    @CsvSource({"03 00 05 c5, 0x45", "03 00 06 45 83, 0x0345", "03 00 07 45 03 ff, 0x0345"})
    void compatibilityInformationEndsWhereItsExtensionBitSays(String header, int instructions) {
        rewrap(message(0x10, header, "00 00 00 07"));
        assertThat(message.read(dsid)).isTrue();
        assertThat(List.of(dsid.value(), message.instructions(0))).containsExactly(7, instructions);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 125, 127, 128, 255, 256, 4000, 40000})
    void lengthsAreUnsigned(int length) {
        assertThat(rewrap(message(1, parameter(0xF0, "ab".repeat(length)), DSID)))
                .isEqualTo(Status.OK);
        assertThat(message.contentLength(0)).isEqualTo(length);
        assertThat(message.read(dsid)).isTrue();
    }

    @Test
    void theCountOfParametersIsBounded() {
        assertThat(rewrap(message(1, "f0 00 01 80".repeat(Message.MAX_PARAMETERS))))
                .isEqualTo(Status.OK);
        assertThat(rewrap(message(1, "f0 00 01 80".repeat(Message.MAX_PARAMETERS + 1))))
                .isEqualTo(Status.TOO_MANY_PARAMETERS);
    }

    @Test
    void theFirstOfARepeatedParameterIsReadAndTheOthersAreReachedByIndex() {
        Scalar notification = new Scalar(Parameter.NOTIFICATION);
        rewrap(message(0x2C, parameter(0x2C, "e0"), DSID, parameter(0x2C, "fb")));
        assertThat(message.read(notification) ? notification.value() : -1).isEqualTo(0x60);
        assertThat(message.read(2, notification) ? notification.value() : -1).isEqualTo(0x7B);
        assertThat(message.read(1, notification)).isFalse();
    }

    @Test
    void unknownCodesAndTheNameExtensionDoNotSpoilTheMessage() {
        assertThat(rewrap(message(0xFE, parameter(0xFF, "2a 01"), parameter(0xFF, ""), parameter(0xF0, "2a"), DSID)))
                .isEqualTo(Status.OK);
        assertThat(message.type()).isNull();
        assertThat(message.parameter(0)).isNull();
        assertThat(List.of(
                        message.code(),
                        message.code(0),
                        message.extendedCode(0),
                        message.extendedCode(1),
                        message.extendedCode(2)))
                .containsExactly(0xFE, 0xFF, 0x2A, Message.ABSENT, Message.ABSENT);
        assertThat(message.hasUnknown()).isTrue();
        assertThat(message.read(dsid)).isTrue();
    }

    @Test
    void nothingSurvivesFromTheLastMessage() {
        String everything = Example.wellFormed().stream()
                .map(e -> parameter(e.parameter().code(), e.content()))
                .collect(Collectors.joining(" "));
        for (String next : List.of(message(1), "01", "")) {
            rewrap(message(1, everything, parameter(0xF0, "")));
            assertThat(Parameter.values()).allMatch(message::has);
            message.read(dsid);

            rewrap(next);
            assertThat(Parameter.values()).noneMatch(message::has);
            assertThat(List.of(message.hasUnknown(), message.read(dsid))).containsOnly(false);
            assertThat(List.of(message.count(), dsid.value())).containsOnly(0);
            assertThatThrownBy(() -> message.code(0)).isInstanceOf(IndexOutOfBoundsException.class);
        }
    }

    @Test
    void theEditionAloneDecidesWhatACodeMeans() {
        String octets = message(1, parameter(0x79, "80 01 00 0a"), parameter(0x98, "80 01 00 0b"));
        Message of1998 = wrap(octets, Edition.ITU_1998);
        Message of1999 = wrap(octets, Edition.ITU_1999);
        assertThat(Arrays.asList(of1998.parameter(0), of1998.parameter(1), of1999.parameter(0), of1999.parameter(1)))
                .containsExactly(
                        Parameter.CALLING_SOFT_PVC_ENDPOINT,
                        null,
                        Parameter.COLLECT_CALL_REQUEST,
                        Parameter.CALLING_SOFT_PVC_ENDPOINT);
    }

    @ParameterizedTest
    @CsvSource({
        "00 80, PASS_ON, RELEASE_CALL, PASS_ON",
        "1e 81, PASS_ON, RELEASE_CALL, DISCARD_MESSAGE",
        "1b 82, RELEASE_CALL, RELEASE_CALL, RELEASE_CALL",
        "19 83, DISCARD_MESSAGE, DISCARD_MESSAGE, DISCARD_PARAMETER",
        "15 80, DISCARD_PARAMETER, DISCARD_PARAMETER, PASS_ON",
        "21 80, PASS_ON, DISCARD_MESSAGE, PASS_ON",
        "40 80, PASS_ON, DISCARD_PARAMETER, PASS_ON",
        "60 80, PASS_ON, RELEASE_CALL, PASS_ON"
    })
    void theInstructionsDecideForAnUnknownParameter(
            String octets, Instructions.Action transit, Instructions.Action end, Instructions.Action gateway) {
        rewrap(message(1, "f0 00 02", octets));
        int instructions = message.instructions(0);
        assertThat(List.of(
                        Instructions.forParameter(instructions, true),
                        Instructions.forParameter(instructions, false),
                        Instructions.forParameterAtInterworking(instructions)))
                .containsExactly(transit, end, gateway);
    }

    @ParameterizedTest
    @CsvSource({
        "80, PASS_ON, RELEASE_CALL, PASS_ON, false",
        "b5, PASS_ON, DISCARD_MESSAGE, DISCARD_MESSAGE, true",
        "c9, DISCARD_MESSAGE, DISCARD_MESSAGE, RELEASE_CALL, false",
        "fb, RELEASE_CALL, RELEASE_CALL, PASS_ON, false"
    })
    void theInstructionsDecideForAnUnknownMessage(
            String octet,
            Instructions.Action transit,
            Instructions.Action end,
            Instructions.Action gateway,
            boolean notifies) {
        rewrap("f0 00 01" + octet);
        int instructions = message.instructions();
        assertThat(List.of(
                        Instructions.forMessage(instructions, true),
                        Instructions.forMessage(instructions, false),
                        Instructions.forMessageAtInterworking(instructions)))
                .containsExactly(transit, end, gateway);
        assertThat(Instructions.notifies(instructions)).isEqualTo(notifies);
    }
}
