package org.bisup.stack.testing;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.bisup.codec.bisup.MessageType;
import org.bisup.codec.bisup.Parameter;

/** A B-ISUP message as a test writes and reads it: the contents in hex, framed without the codec's help. */
public final class Wire {
    public record Part(int code, String compatibility, String content) {}

    private static final HexFormat HEX = HexFormat.of();

    public final int type;
    public final List<Part> parts = new ArrayList<>();

    private String compatibility = "80";

    public Wire(int type) {
        this.type = type;
    }

    public static Wire of(MessageType type) {
        return new Wire(type.code());
    }

    /** Returns an IAM with the required parameters, for 1000 cells a second forward and 500 back. */
    public static Wire iam(int id, String called) {
        return of(MessageType.IAM)
                .from(id)
                .with(Parameter.CALLED_PARTY_NUMBER, number(called, 0x10))
                .with(Parameter.CALLING_PARTY_CATEGORY, "0a")
                .rates(1000, 500)
                .with(Parameter.BROADBAND_BEARER_CAPABILITY, "80 90 80")
                .with(Parameter.PROPAGATION_DELAY_COUNTER, "0000");
    }

    /** Returns an international number with this second octet. */
    public static String number(String digits, int indicators) {
        StringBuilder hex =
                new StringBuilder(digits.length() % 2 == 0 ? "04" : "84").append(HEX.toHexDigits((byte) indicators));
        for (int i = 0; i < digits.length(); i += 2) {
            hex.append(i + 1 < digits.length() ? digits.charAt(i + 1) : '0').append(digits.charAt(i));
        }
        return hex.toString();
    }

    public static Wire parse(byte[] octets) {
        ByteBuffer in = ByteBuffer.wrap(octets);
        Wire message = new Wire(in.get() & 0xFF);
        assertThat(in.getShort()).as("message length").isEqualTo((short) (octets.length - 3));
        message.compatibility = extended(in);
        while (in.hasRemaining()) {
            int code = in.get() & 0xFF;
            int end = in.getShort() + in.position();
            String instructions = extended(in);
            message.parts.add(new Part(code, instructions, HEX.formatHex(octets, in.position(), end)));
            in.position(end);
        }
        return message;
    }

    private static String extended(ByteBuffer in) {
        byte octet = in.get();
        return HEX.toHexDigits(octet) + (octet < 0 ? "" : extended(in));
    }

    public byte[] octets() {
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        body.writeBytes(HEX.parseHex(compatibility));
        parts.forEach(part -> body.writeBytes(framed(part.code, HEX.parseHex(part.compatibility + part.content))));
        return framed(type, body.toByteArray());
    }

    private static byte[] framed(int code, byte[] content) {
        return ByteBuffer.allocate(3 + content.length)
                .put((byte) code)
                .putShort((short) content.length)
                .put(content)
                .array();
    }

    /** Sets the message compatibility information. */
    public Wire instructing(String hex) {
        compatibility = hex;
        return this;
    }

    /** Sets a parameter, in place of any with that name. */
    public Wire with(Parameter parameter, String hex) {
        return without(parameter).plus(parameter.code(), "0080", hex);
    }

    public Wire plus(int code, String instructions, String hex) {
        parts.add(new Part(code, instructions, hex.replace(" ", "")));
        return this;
    }

    public Wire without(Parameter parameter) {
        parts.removeIf(part -> part.code == parameter.code());
        return this;
    }

    public Wire from(int id) {
        return with(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER, HEX.toHexDigits(id));
    }

    public Wire to(int id) {
        return with(Parameter.DESTINATION_SIGNALLING_IDENTIFIER, HEX.toHexDigits(id));
    }

    public Wire rates(int forward, int backward) {
        return with(Parameter.ATM_CELL_RATE, "84%06x85%06x".formatted(forward, backward));
    }

    public Wire channel(int vpci, int vci) {
        return with(Parameter.CONNECTION_ELEMENT_IDENTIFIER, "%04x%04x".formatted(vpci, vci));
    }

    /** Asks for the virtual path service. */
    public Wire wholePath() {
        return with(Parameter.BROADBAND_BEARER_CAPABILITY, "80 98 80");
    }

    public Wire cause(int value, int location) {
        return with(Parameter.CAUSE_INDICATORS, "%02x%02x".formatted(0x80 | location, 0x80 | value));
    }

    public Wire resource(String hex) {
        return with(Parameter.RESOURCE_IDENTIFIER, hex);
    }

    /** Returns the content of the first parameter with this code, or null. */
    public String content(int code) {
        return parts.stream()
                .filter(part -> part.code == code)
                .map(Part::content)
                .findFirst()
                .orElse(null);
    }

    public String content(Parameter parameter) {
        return content(parameter.code());
    }

    /** Returns the origination signalling identifier. */
    public int id() {
        return HexFormat.fromHexDigits(content(Parameter.ORIGINATION_SIGNALLING_IDENTIFIER));
    }

    public Wire has(Parameter parameter, String hex) {
        assertThat(content(parameter)).as("%s in %s", parameter, this).isEqualTo(hex.replace(" ", ""));
        return this;
    }

    public Wire lacks(Parameter parameter) {
        assertThat(content(parameter)).as("%s in %s", parameter, this).isNull();
        return this;
    }

    public Wire isFor(int id) {
        return has(Parameter.DESTINATION_SIGNALLING_IDENTIFIER, HEX.toHexDigits(id));
    }

    public Wire hasChannel(int vpci, int vci) {
        return has(Parameter.CONNECTION_ELEMENT_IDENTIFIER, "%04x%04x".formatted(vpci, vci));
    }

    public Wire hasCause(int value) {
        int found = HexFormat.fromHexDigits(content(Parameter.CAUSE_INDICATORS), 2, 4) & 0x7F;
        assertThat(found).as("cause in %s", this).isEqualTo(value);
        return this;
    }

    public Wire hasCause(int value, int location) {
        int found = HexFormat.fromHexDigits(content(Parameter.CAUSE_INDICATORS), 0, 2) & 0xF;
        assertThat(found).as("location in %s", this).isEqualTo(location);
        return hasCause(value);
    }

    @Override
    public String toString() {
        return MessageType.of(type) + " " + HEX.formatHex(octets());
    }
}
