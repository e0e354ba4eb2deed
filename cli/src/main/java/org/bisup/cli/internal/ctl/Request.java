package org.bisup.cli.internal.ctl;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.bisup.cli.internal.text.Failure;

/** What a client asks. It travels as a version and counted strings, so that every length is checked before use. */
public record Request(String command, List<String> arguments) {
    public static final int MAX_OCTETS = 16 << 20;

    private static final int VERSION = 1;
    private static final int MAX_STRINGS = 256;

    public static Request of(String command, String... arguments) {
        return new Request(command, List.of(arguments));
    }

    String argument(int index) {
        if (index >= arguments.size()) {
            throw new Failure(command + ": the request lacks an argument");
        }
        return arguments.get(index);
    }

    byte[] encode() throws IOException {
        ByteArrayOutputStream octets = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(octets);
        out.writeInt(VERSION);
        out.writeInt(1 + arguments.size());
        for (String string :
                Stream.concat(Stream.of(command), arguments.stream()).toList()) {
            byte[] text = string.getBytes(UTF_8);
            out.writeInt(text.length);
            out.write(text);
        }
        if (octets.size() > MAX_OCTETS || arguments.size() >= MAX_STRINGS) {
            throw tooLarge();
        }
        return octets.toByteArray();
    }

    static Request decode(InputStream stream) throws IOException {
        DataInputStream in = new DataInputStream(stream);
        if (in.readInt() != VERSION) {
            throw new Failure("the node runs another version of bisup than this command");
        }
        int count = in.readInt();
        if (count < 1 || count > MAX_STRINGS) {
            throw tooLarge();
        }
        List<String> strings = new ArrayList<>();
        int room = MAX_OCTETS;
        while (strings.size() < count) {
            int length = in.readInt();
            if (length < 0 || length > room) {
                throw tooLarge();
            }
            room -= length;
            byte[] text = in.readNBytes(length);
            if (text.length < length) {
                throw new EOFException();
            }
            strings.add(new String(text, UTF_8));
        }
        return new Request(strings.get(0), strings.subList(1, count));
    }

    private static Failure tooLarge() {
        return new Failure("a request may have at most 16 MiB and 255 arguments");
    }
}
