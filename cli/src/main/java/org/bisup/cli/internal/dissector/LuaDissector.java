package org.bisup.cli.internal.dissector;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.bisup.cli.internal.dissector.LuaLayouts.quote;
import static org.bisup.cli.internal.dissector.LuaLayouts.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.Stream;
import org.bisup.codec.bisup.Edition;
import org.bisup.codec.bisup.Message;
import org.bisup.codec.bisup.Parameter;
import org.bisup.codec.bisup.Status;
import org.bisup.codec.internal.layout.Walker.Fault;
import org.bisup.codec.internal.table.Compatibility;
import org.bisup.codec.internal.table.MessageRow;
import org.bisup.codec.internal.table.MessageTable;
import org.bisup.codec.internal.table.ParameterRow;
import org.bisup.codec.internal.table.ParameterTable;

/** Writes the script: {@code bisup.lua}, which knows no message or parameter, with the table filled in. */
public final class LuaDissector {
    /** What the Info column shows. {key} is a value, and {key?} its meaning. */
    private static final Map<Parameter, String> SUMMARIES = Map.of(
            Parameter.ORIGINATION_SIGNALLING_IDENTIFIER, "OSID {id}",
            Parameter.DESTINATION_SIGNALLING_IDENTIFIER, "DSID {id}",
            Parameter.CALLED_PARTY_NUMBER, "to {digits}",
            Parameter.CALLING_PARTY_NUMBER, "from {digits}",
            Parameter.SUBSEQUENT_NUMBER, "then {digits}",
            Parameter.CONNECTION_ELEMENT_IDENTIFIER, "on {vpci}/{vci}",
            Parameter.RESOURCE_IDENTIFIER, "{resource?} {id}{vpci}/{vci}",
            Parameter.CAUSE_INDICATORS, "cause {cause} {cause?}",
            Parameter.CALLED_SOFT_PVC_ENDPOINT, "called endpoint {selection?} {vpci}/{vci}",
            Parameter.CALLING_SOFT_PVC_ENDPOINT, "calling endpoint {vpci}/{vci}");

    private final LuaLayouts layouts = new LuaLayouts();
    private final StringJoiner rows = new StringJoiner("\n");

    private LuaDissector() {}

    public static String script() throws IOException {
        try (InputStream in = Objects.requireNonNull(LuaDissector.class.getResourceAsStream("bisup.lua"))) {
            return new String(in.readAllBytes(), UTF_8).replace("--TABLE--", new LuaDissector().data());
        }
    }

    private String data() {
        local("MAX_PARAMETERS", Message.MAX_PARAMETERS);
        local("NAME_EXTENSION", Message.NAME_EXTENSION);
        local("ENDPOINT_1998", Edition.ITU_1998.code(Parameter.CALLING_SOFT_PVC_ENDPOINT));
        local("ENDPOINT_1999", Edition.ITU_1999.code(Parameter.CALLING_SOFT_PVC_ENDPOINT));
        local("statuses", descriptions(Status.values(), Status::description));
        local("faults", descriptions(Fault.values(), Fault::description));
        local("message_compatibility", layouts.body("compatibility", Compatibility.MESSAGE.elements()));
        local("parameter_compatibility", layouts.body("parameter.compatibility", Compatibility.PARAMETER.elements()));
        local("messages, parameters", "{}, {}");
        MessageTable.ROWS.forEach(this::message);
        ParameterTable.ROWS.forEach(this::parameter);
        return layouts.definitions() + "\n" + rows;
    }

    private void local(String name, Object value) {
        rows.add("local " + name + " = " + value);
    }

    private void message(MessageRow row) {
        rows.add("messages[" + row.code() + "] = "
                + table(Stream.of(
                        "acronym = " + quote(row.acronym()),
                        "name = " + quote(row.name()),
                        "carries = " + table(row.parameters().stream().map(p -> "[" + p.code() + "] = true")))));
    }

    private void parameter(ParameterRow row) {
        String summary = SUMMARIES.get(Parameter.of(row.code()));
        rows.add("parameters[" + row.code() + "] = "
                + table(Stream.of(
                        "code = " + row.code(),
                        "field = " + layouts.plain("none", row.name()),
                        "summary = " + (summary == null ? "nil" : quote(summary)),
                        "layout = " + layouts.body(row.name(), row.layout().elements()))));
    }

    private static <T extends Enum<T>> String descriptions(T[] values, Function<T, String> description) {
        return table(Stream.of(values).map(value -> value.name() + " = " + quote(description.apply(value))));
    }
}
