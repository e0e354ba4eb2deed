package org.bisup.codec.bisup;

/** Names one subfield of one parameter, for {@link Fields}. {@link Parameter#subfield} makes it. */
public final class Subfield {
    private final Parameter parameter;
    private final String name;

    Subfield(Parameter parameter, String name) {
        this.parameter = parameter;
        this.name = name;
    }

    public Parameter parameter() {
        return parameter;
    }

    public String name() {
        return name;
    }
}
