package org.bisup.config;

import java.util.List;

/** A configuration that cannot be used. The message has one line for each problem. */
public final class ConfigException extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String[] problems;

    public ConfigException(List<String> problems) {
        super(String.join("\n", problems));
        this.problems = problems.toArray(new String[0]);
    }

    /** Returns every mistake in file order, each as {@code file:line: key: what is wrong}, and safe to print. */
    public List<String> problems() {
        return List.of(problems);
    }
}
