package org.bisup.codec.bisup;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import org.agrona.DirectBuffer;
import org.agrona.concurrent.UnsafeBuffer;

/** Octets for tests, framed here from Figures 1 to 5/Q.2763 and not by the builder. */
final class Fixtures {
    private static final HexFormat HEX = HexFormat.ofDelimiter(" ");

    private Fixtures() {}

    static UnsafeBuffer buffer(String hex) {
        return new UnsafeBuffer(HexFormat.of().parseHex(hex.replaceAll("\\s", "")));
    }

    static String hex(DirectBuffer buffer, int offset, int length) {
        byte[] octets = new byte[length];
        buffer.getBytes(offset, octets);
        return HEX.formatHex(octets);
    }

    /** A parameter whose instruction indicators are all zero. */
    static String parameter(int code, String content) {
        return framed(code, "00 80 " + content);
    }

    static String message(int code, String... parameters) {
        return framed(code, "80 " + String.join(" ", parameters));
    }

    private static String framed(int code, String rest) {
        int length = buffer(rest).capacity();
        return "%02x %02x %02x %s"
                .formatted(code, length >> 8, length & 0xFF, rest)
                .strip();
    }

    static Message wrap(String hex) {
        return wrap(hex, Edition.ITU_1999);
    }

    static Message wrap(String hex, Edition edition) {
        UnsafeBuffer octets = buffer(hex);
        Message message = new Message();
        assertThat(message.wrap(octets, 0, octets.capacity(), edition)).isEqualTo(Status.OK);
        return message;
    }

    /** The flyweight, after it has read this content. */
    static <T extends Flyweight> T read(T flyweight, String content) {
        assertThat(wrap(message(1, parameter(flyweight.parameter().code(), content)))
                        .read(flyweight))
                .isTrue();
        return flyweight;
    }

    /** The message that the steps build over dirty octets, or the negative result. */
    static String built(MessageType type, Edition edition, Consumer<MessageBuilder> steps) {
        UnsafeBuffer out = new UnsafeBuffer(new byte[5000]);
        out.setMemory(0, out.capacity(), (byte) 0xEE);
        MessageBuilder builder = new MessageBuilder().begin(out, 7, out.capacity(), type, edition);
        steps.accept(builder);
        int length = builder.end();
        return length < 0 ? Integer.toString(length) : hex(out, 7, length);
    }

    /** The content that the steps give to the flyweight, or the negative result. */
    static <T extends Flyweight> String written(T flyweight, Consumer<T> steps) {
        String octets = built(MessageType.IAM, Edition.ITU_1999, builder -> steps.accept(builder.add(flyweight)));
        if (octets.startsWith("-")) {
            return octets;
        }
        Message message = wrap(octets);
        return hex(message.buffer(), message.contentOffset(0), message.contentLength(0));
    }

    /** The rows of a table in the test resources, without its heading and comments. */
    static List<String[]> rows(String resource, String separator) {
        try (InputStream in = Fixtures.class.getResourceAsStream(resource)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .skip(1)
                    .map(line -> line.split(separator, -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
