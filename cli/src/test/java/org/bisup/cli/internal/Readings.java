package org.bisup.cli.internal;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.agrona.concurrent.UnsafeBuffer;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Status;
import org.bisup.codec.internal.layout.Element.Digits;
import org.bisup.codec.internal.layout.Element.Octets;
import org.bisup.codec.internal.layout.Element.Repeated;
import org.bisup.codec.internal.layout.Element.Word;
import org.bisup.codec.internal.layout.Field;
import org.bisup.codec.internal.layout.Layout;
import org.bisup.codec.internal.layout.Visitor;
import org.bisup.codec.internal.layout.Walker;
import org.bisup.codec.internal.layout.Walker.Fault;
import org.bisup.codec.internal.table.Compatibility;
import org.bisup.codec.internal.table.ParameterRow;
import org.bisup.codec.internal.table.ParameterTable;

/** A message's subfields, as "key@offset=value", and its faults: once from the codec, and once from Wireshark. */
final class Readings implements Visitor {
    private static final Pattern SUBFIELD = Pattern.compile("<field name=\"bisup\\."
            + "((?:parameter\\.compatibility|(?!parameter\\.)[^.\"]+)\\.[^\"]+)\".* pos=\"(\\d+)\" show=\"([^\"]*)\""
            + "(?: value=\"([^\"]*)\")?");
    private static final Pattern FAULT = Pattern.compile("name=\"_ws.expert.message\".* show=\"(At offset [^\"]*)\"");

    private final List<String> lines = new ArrayList<>();
    private final UnsafeBuffer buffer;
    private String owner;

    private Readings(byte[] message) {
        buffer = new UnsafeBuffer(message);
    }

    static List<List<String>> ofWireshark(List<String> pdml, int messageOffset) {
        List<List<String>> packets = new ArrayList<>();
        for (String line : pdml) {
            Matcher field = SUBFIELD.matcher(line);
            Matcher fault = FAULT.matcher(line);
            if (line.equals("<packet>")) {
                packets.add(new ArrayList<>());
            } else if (field.find()) {
                int offset = Integer.parseInt(field.group(2)) - messageOffset;
                packets.get(packets.size() - 1).add(field.group(1) + "@" + offset + "=" + valueOf(field));
            } else if (fault.find()) {
                packets.get(packets.size() - 1).add(fault.group(1).replace("&#x27;", "'"));
            }
        }
        return packets;
    }

    private static String valueOf(Matcher field) {
        ParameterRow row = ParameterTable.named(field.group(1).split("\\.")[0]);
        String key = field.group(1).substring(field.group(1).lastIndexOf('.') + 1);
        boolean octets = row == null
                ? key.endsWith("-extension")
                : Layout.flatten(row.layout().elements())
                        .anyMatch(element ->
                                element instanceof Octets o && o.name().equals(key));
        if (octets) {
            return field.group(4);
        }
        return field.group(3).startsWith("0x") ? Long.decode(field.group(3)).toString() : field.group(3);
    }

    static List<String> ofCodec(byte[] octets) {
        Readings readings = new Readings(octets);
        Message message = new Message();
        Status status = message.wrap(readings.buffer, 0, octets.length, Edition.ITU_1999);
        if (message.parametersOffset() > 0) {
            readings.walk("compatibility", Compatibility.MESSAGE, 3, message.parametersOffset());
        }
        for (int i = 0; i < message.count(); i++) {
            int content = message.contentOffset(i);
            readings.walk("parameter.compatibility", Compatibility.PARAMETER, message.parameterOffset(i) + 3, content);
            ParameterRow row = ParameterTable.of(message.code(i));
            if (row != null) {
                readings.walk(row.name(), row.layout(), content, content + message.contentLength(i));
            }
        }
        if (status != Status.OK) {
            readings.fault(message.errorOffset(), status.description());
        }
        return readings.lines;
    }

    private void walk(String name, Layout layout, int start, int end) {
        owner = name;
        Walker walker = new Walker();
        Fault fault = walker.walk(layout, buffer, start, end - start, this);
        if (fault != Fault.NONE) {
            fault(walker.position(), fault.description());
        }
    }

    private void fault(int offset, String description) {
        lines.add("At offset " + offset + ", " + description);
    }

    private void add(String key, int offset, Object value) {
        lines.add(owner + "." + key + "@" + offset + "=" + value);
    }

    @Override
    public void field(Word word, Field field, int offset, int value) {
        add(field.name(), offset, Integer.toUnsignedLong(value));
    }

    @Override
    public void digits(Digits digits, int offset, int count) {
        add(digits.name(), offset, Digits.append(buffer, offset, count, new StringBuilder()));
    }

    @Override
    public void octets(Octets octets, int offset, int length) {
        add(octets.name(), offset, HexFormat.of().formatHex(buffer.byteArray(), offset, offset + length));
    }

    @Override
    public void item(Repeated group, int offset) {
        add(group.name(), offset, "");
    }
}
