package org.bisup.fuzz;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.agrona.DirectBuffer;

/**
 * An input as a series of steps. Marks part the steps, where lengths would not survive the fuzzer's insertions. A
 * step's first octet says what to do with the rest.
 */
public final class Script {
    public record Step(int action, byte[] octets) {
        /** Returns an octet, or 0 past the end. */
        public int octet(int index) {
            return index < octets.length ? octets[index] & 0xFF : 0;
        }

        /** Tests a bit of the action, from 0 for the lowest. */
        public boolean has(int bit) {
            return (action >>> bit & 1) == 1;
        }
    }

    private static final String MARK = "feed";
    private static final int MAX_STEPS = 64;

    private Script() {}

    public static List<Step> steps(byte[] input) {
        return split(input, MARK).stream()
                .filter(step -> step.length > 0)
                .limit(MAX_STEPS)
                .map(step -> new Step(step[0] & 0xFF, Arrays.copyOfRange(step, 1, step.length)))
                .toList();
    }

    /** Returns the input that has these steps, each in hex. */
    public static byte[] of(String... steps) {
        return octets(String.join(MARK, steps));
    }

    static List<byte[]> split(byte[] input, String hexMark) {
        String text = new String(input, ISO_8859_1);
        String mark = new String(octets(hexMark), ISO_8859_1);
        List<byte[]> pieces = new ArrayList<>();
        int from = 0;
        for (int to; (to = text.indexOf(mark, from)) >= 0; from = to + mark.length()) {
            pieces.add(Arrays.copyOfRange(input, from, to));
        }
        pieces.add(Arrays.copyOfRange(input, from, input.length));
        return pieces;
    }

    public static byte[] octets(String hex) {
        return HexFormat.of().parseHex(hex.replace(" ", ""));
    }

    public static String hex(byte[] octets) {
        return HexFormat.of().formatHex(octets);
    }

    public static byte[] copy(DirectBuffer buffer, int offset, int length) {
        byte[] octets = new byte[length];
        buffer.getBytes(offset, octets);
        return octets;
    }

    public static byte[] join(byte[]... pieces) {
        ByteArrayOutputStream whole = new ByteArrayOutputStream();
        Stream.of(pieces).forEach(whole::writeBytes);
        return whole.toByteArray();
    }
}
