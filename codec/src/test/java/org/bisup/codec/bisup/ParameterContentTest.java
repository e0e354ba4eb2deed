package org.bisup.codec.bisup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.Fixtures.buffer;
import static org.bisup.codec.bisup.Fixtures.built;
import static org.bisup.codec.bisup.Fixtures.hex;
import static org.bisup.codec.bisup.Fixtures.message;
import static org.bisup.codec.bisup.Fixtures.parameter;
import static org.bisup.codec.bisup.Fixtures.read;
import static org.bisup.codec.bisup.Fixtures.wrap;
import static org.bisup.codec.bisup.Fixtures.written;

import java.util.List;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.internal.layout.Walker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ParameterContentTest {
    private static final String WELL_FORMED = "org.bisup.codec.bisup.Example#wellFormed";

    @Test
    void everyParameterHasAnExample() {
        assertThat(Example.wellFormed()).extracting(Example::parameter).contains(Parameter.values());
    }

    @ParameterizedTest
    @MethodSource(WELL_FORMED)
    void theWalkerReportsTheFieldsOfTheFigure(Example example) {
        UnsafeBuffer content = buffer(example.content());
        Recorder recorder = new Recorder(content);
        assertThat(new Walker().walk(example.parameter().layout(), content, 0, content.capacity(), recorder))
                .isEqualTo(Walker.Fault.NONE);
        assertThat(recorder.text).hasToString(String.join(" ", example.tokens()));
    }

    @ParameterizedTest
    @MethodSource(WELL_FORMED)
    void fieldsWritesTheOctetsOfTheFigure(Example example) {
        assertThat(written(new Fields(example.parameter()), example::setOn)).isEqualTo(example.content());
    }

    @ParameterizedTest
    @MethodSource(WELL_FORMED)
    void fieldsReadsEverySubfield(Example example) {
        Fields fields = read(new Fields(example.parameter()), example.content());
        int items = 0;
        for (String token : example.tokens()) {
            if (token.equals("+")) {
                fields.item(items++);
                continue;
            }
            Subfield subfield = example.parameter().subfield(token.split("=")[0]);
            String expected = token.split("=")[1];
            String actual = switch (expected.charAt(0)) {
                case '\'' -> "'" + fields.append(subfield, new StringBuilder()) + "'";
                case '#' ->
                    "#"
                            + hex(fields.buffer(), fields.offset(subfield), fields.length(subfield))
                                    .replace(" ", "");
                default -> Integer.toUnsignedString(fields.get(subfield));
            };
            assertThat(actual).as(subfield.name()).isEqualTo(expected);
        }
        assertThat(fields.itemCount()).isEqualTo(items);
    }

    @ParameterizedTest
    @MethodSource("org.bisup.codec.bisup.Example#malformed")
    void malformedContentIsPresentButCannotBeRead(Example example) {
        Message message = wrap(message(1, parameter(example.parameter().code(), example.content())));
        assertThat(message.has(example.parameter())).isTrue();
        assertThat(message.wellFormed(0)).isFalse();
        assertThat(message.read(new Fields(example.parameter()))).isFalse();

        Walker walker = new Walker();
        UnsafeBuffer content = buffer(example.content());
        walker.walk(example.parameter().layout(), content, 0, content.capacity(), null);
        assertThat("!" + walker.position()).isEqualTo(example.fields());
    }

    @Test
    void aParameterThatIsGivenNoValuesIsStillWellFormed() {
        for (Parameter parameter : Parameter.values()) {
            assertThat(wrap(built(MessageType.IAM, Edition.ITU_1999, b -> b.add(new Fields(parameter))))
                            .wellFormed(0))
                    .as(parameter.label())
                    .isTrue();
        }
    }

    @Test
    void anOptionalSubfieldThatWasNotSentIsAbsent() {
        Subfield counter = Parameter.AUTOMATIC_REROUTING.subfield("counter");
        Fields fields = read(new Fields(Parameter.AUTOMATIC_REROUTING), "01 85");
        assertThat(fields.has(counter)).isTrue();
        assertThat(read(fields, "82").has(counter)).isFalse();
        assertThat(fields.get(counter)).isEqualTo(Flyweight.ABSENT);
    }

    @Test
    void aValueWithNoPlaceFailsTheMessage() {
        Parameter resource = Parameter.RESOURCE_IDENTIFIER;
        Subfield kind = resource.subfield("resource");
        Fields fields = new Fields(resource);
        assertThat(List.of(
                        written(fields, f -> f.set(kind, 3).set(resource.subfield("vci"), 32)),
                        written(fields, f -> f.set(kind, 8)),
                        written(fields, f -> f.set(kind, "3")),
                        written(fields, f -> f.set(kind, 3).set(kind, 3)),
                        written(fields, Fields::addItem),
                        written(fields, f -> f.set(Parameter.CONNECTION_IDENTIFIER.subfield("id"), 1)),
                        written(
                                new Fields(Parameter.FORWARD_GVNS),
                                f -> f.set(Parameter.FORWARD_GVNS.subfield("gug"), "1".repeat(31)))))
                .containsOnly(Integer.toString(MessageBuilder.INVALID));
    }
}
