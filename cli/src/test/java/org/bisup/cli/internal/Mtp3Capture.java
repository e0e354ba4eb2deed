package org.bisup.cli.internal;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;

/** Writes a capture of B-ISUP octet by octet, from the figures of Q.2763 and with none of the product's code. */
final class Mtp3Capture {
    private static final HexFormat HEX = HexFormat.of();

    private final ByteArrayOutputStream file = new ByteArrayOutputStream();
    private final boolean sunAtm;

    /** With {@code sunAtm}, each message is in an SSCOP SD PDU. */
    Mtp3Capture(boolean sunAtm) {
        this.sunAtm = sunAtm;
        file.writeBytes(HEX.parseHex("a1b2c3d400020004" + "00".repeat(8) + "0000ffff000000" + (sunAtm ? "7b" : "8d")));
    }

    static String iam(int osid, String calledOctets, String... others) {
        return message(0x01, osid(osid), parameter(0x04, "0410" + calledOctets), String.join("", others));
    }

    static String iaa(int dsid, int osid) {
        return message(0x0a, dsid(dsid), osid(osid));
    }

    static String iar(int dsid, int cause) {
        return message(0x0b, dsid(dsid), cause(cause));
    }

    static String anm(int dsid) {
        return message(0x09, dsid(dsid));
    }

    static String rel(int dsid, int cause) {
        return message(0x0c, dsid(dsid), cause(cause));
    }

    static String osid(int id) {
        return parameter(0x02, HEX.toHexDigits(id));
    }

    static String dsid(int id) {
        return parameter(0x03, HEX.toHexDigits(id));
    }

    static String parameter(int code, String content) {
        return "%02x%04x80%s".formatted(code, 1 + content.length() / 2, content);
    }

    static String message(int code, String... parameters) {
        return parameter(code, String.join("", parameters));
    }

    private static String cause(int value) {
        return parameter(0x12, "82%02x".formatted(0x80 | value));
    }

    Mtp3Capture at(int ms, int from, int to, String message) {
        return at(ms, from, to, message, 0);
    }

    Mtp3Capture at(int ms, int from, int to, String message, int sequence) {
        String msu = "89" + HEX.toHexDigits(Integer.reverseBytes(from << 14 | to)) + message;
        int pad = -(msu.length() / 2) & 3;
        return sunAtm
                ? sscop(ms, msu + "00".repeat(pad) + HEX.toHexDigits(pad << 30 | 8 << 24 | sequence))
                : packet(ms, msu);
    }

    Mtp3Capture sscop(int ms, String pdu) {
        return packet(ms, "06000005" + pdu);
    }

    Path write(Path path) throws IOException {
        return Files.write(path, file.toByteArray());
    }

    private Mtp3Capture packet(int ms, String hex) {
        byte[] octets = HEX.parseHex(hex);
        ByteBuffer header = ByteBuffer.allocate(16).putInt(ms / 1000).putInt(ms % 1000 * 1000);
        file.writeBytes(header.putInt(octets.length).putInt(octets.length).array());
        file.writeBytes(octets);
        return this;
    }
}
