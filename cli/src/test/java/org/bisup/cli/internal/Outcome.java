package org.bisup.cli.internal;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.Arrays;

/** What a command did, when run in this process. */
record Outcome(int status, String out, String err) {
    static Outcome bisup(Object... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args).map(String::valueOf).toArray(String[]::new);
        int status = Main.commandLine(words)
                .setOut(new PrintWriter(out))
                .setErr(new PrintWriter(err))
                .execute(words);
        return new Outcome(status, out.toString(), err.toString());
    }
}
