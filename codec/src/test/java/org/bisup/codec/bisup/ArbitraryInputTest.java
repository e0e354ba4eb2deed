package org.bisup.codec.bisup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.bisup.codec.bisup.Fixtures.buffer;
import static org.bisup.codec.bisup.Fixtures.hex;
import static org.bisup.codec.bisup.Fixtures.message;
import static org.bisup.codec.bisup.Fixtures.parameter;
import static org.bisup.codec.bisup.Fixtures.wrap;

import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.internal.layout.Composer;
import org.bisup.codec.internal.layout.Layout;
import org.bisup.codec.internal.layout.Walker;

/** Buffers here end where the input ends, so a read outside it throws. */
class ArbitraryInputTest {
    private static final List<Example> EXAMPLES = Example.all();
    private static final List<Fields> FIELDS =
            Stream.of(Parameter.values()).map(Fields::new).toList();

    /** Noise seldom gets past a length check, so most inputs are examples with a few changes. */
    private static byte[] damaged(byte[] original, Random random) {
        byte[] octets = Arrays.copyOf(
                original, Math.max(0, original.length + (random.nextBoolean() ? 0 : random.nextInt(9) - 4)));
        int changes = random.nextInt(8) == 0 ? octets.length : random.nextInt(3);
        for (int i = 0; i < changes && octets.length > 0; i++) {
            octets[random.nextInt(octets.length)] ^=
                    (byte) (random.nextBoolean() ? 1 << random.nextInt(8) : random.nextInt());
        }
        return octets;
    }

    @Property(tries = 150, seed = "2763")
    void aWalkCoversEveryBitOnceAndComposesToTheSameOctets(@ForAll long seed) {
        Random random = new Random(seed);
        Walker walker = new Walker();
        for (Example example : EXAMPLES) {
            Layout layout = example.parameter().layout();
            UnsafeBuffer content =
                    new UnsafeBuffer(damaged(buffer(example.content()).byteArray(), random));
            int length = content.capacity();
            String input = example.parameter() + " " + hex(content, 0, length);
            boolean fits = walker.fits(layout, content, 0, length);
            Recorder recorder = new Recorder(content);

            assertThat(walker.walk(layout, content, 0, length, recorder) == Walker.Fault.NONE)
                    .as(input)
                    .isEqualTo(fits);
            assertThat(List.of(recorder.covered.cardinality(), recorder.covered.length()))
                    .as(input)
                    .containsOnly(8 * walker.position());
            if (fits) {
                UnsafeBuffer out = new UnsafeBuffer(new byte[length]);
                Composer composer = new Composer(recorder.values);
                assertThat(composer.compose(layout, out, 0, length)).as(input).isEqualTo(Composer.Fault.NONE);
                assertThat(hex(out, 0, composer.position())).as(input).isEqualTo(hex(content, 0, length));
            }
        }
    }

    @Property(tries = 5000, seed = "2767")
    void aMessageIsRefusedWithAPlaceOrCopiedExactly(@ForAll long seed) {
        Random random = new Random(seed);
        String[] parameters = random.ints(random.nextInt(4), 0, EXAMPLES.size())
                .mapToObj(EXAMPLES::get)
                .map(example -> parameter(example.parameter().code(), example.content()))
                .toArray(String[]::new);
        UnsafeBuffer in = new UnsafeBuffer(
                damaged(buffer(message(random.nextInt(256), parameters)).byteArray(), random));
        Edition edition = Edition.values()[random.nextInt(2)];
        Message message = new Message();
        Status status = message.wrap(in, 0, in.capacity(), edition);

        UnsafeBuffer out = new UnsafeBuffer(new byte[in.capacity()]);
        MessageBuilder builder = new MessageBuilder().begin(out, 0, out.capacity(), message, edition);
        for (int i = 0; i < message.count(); i++) {
            Parameter parameter = message.parameter(i);
            assertThat(parameter != null && message.read(i, FIELDS.get(parameter.ordinal())))
                    .isEqualTo(message.wellFormed(i));
            assertThat(message.instructions(i) & ~0x7F7F).isZero();
            builder.copy(message, i);
        }
        if (status == Status.OK) {
            assertThat(hex(out, 0, builder.end())).isEqualTo(hex(in, 0, in.capacity()));
        } else {
            assertThat(message.errorOffset()).isBetween(0, in.capacity());
        }
    }

    @Property(tries = 100, seed = "850")
    void theTypedFlyweightsAgreeWithTheTable(@ForAll long seed) {
        Random random = new Random(seed);
        for (Example example : EXAMPLES) {
            byte[] content = damaged(buffer(example.content()).byteArray(), random);
            Message message = wrap(message(
                    1, parameter(example.parameter().code(), HexFormat.of().formatHex(content))));
            Fields fields = FIELDS.get(example.parameter().ordinal());
            if (message.read(fields)) {
                typedValues(example.parameter(), message)
                        .forEach((name, value) -> assertThat(value)
                                .as(name + " of " + HexFormat.of().formatHex(content))
                                .isEqualTo(fields.get(example.parameter().subfield(name))));
            }
        }
    }

    private static Map<String, Integer> typedValues(Parameter parameter, Message message) {
        return switch (parameter) {
            case BROADBAND_BEARER_CAPABILITY -> {
                BearerCapability bearer = lent(message, new BearerCapability());
                yield Map.of(
                        "bearer-class",
                        bearer.bearerClass(),
                        "transfer-capability",
                        bearer.transferCapability(),
                        "configuration",
                        bearer.configuration());
            }
            case CAUSE_INDICATORS -> {
                CauseIndicators cause = lent(message, new CauseIndicators());
                yield Map.of(
                        "cause",
                        cause.value(),
                        "location",
                        cause.locationCode(),
                        "recommendation",
                        cause.recommendation());
            }
            case RESOURCE_IDENTIFIER -> {
                ResourceIdentifier resource = lent(message, new ResourceIdentifier());
                yield Map.of("vpci", resource.vpci(), "vci", resource.vci());
            }
            case CALLED_SOFT_PVC_ENDPOINT, CALLING_SOFT_PVC_ENDPOINT -> {
                SoftPvcEndpoint endpoint = lent(message, new SoftPvcEndpoint(parameter));
                yield Map.of("vpci", endpoint.vpci(), "vci", endpoint.vci());
            }
            case ATM_CELL_RATE ->
                Map.of(
                        "forward-peak-cell-rate",
                        lent(message, new CellRates(parameter)).get(Rate.FORWARD_PEAK));
            case CALLING_PARTY_NUMBER ->
                Map.of("presentation", lent(message, new PartyNumber(parameter)).presentation());
            case ORIGINATION_ISC_POINT_CODE ->
                Map.of("point-code", lent(message, new Scalar(parameter)).value());
            default -> Map.of();
        };
    }

    private static <T extends Flyweight> T lent(Message message, T flyweight) {
        assertThat(message.read(flyweight)).isTrue();
        return flyweight;
    }
}
