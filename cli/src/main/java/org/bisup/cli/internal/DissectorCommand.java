package org.bisup.cli.internal;

import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Callable;
import org.bisup.cli.internal.dissector.LuaDissector;
import org.bisup.cli.internal.text.Failure;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
        name = "dissector",
        description = {
            "Prints a Wireshark dissector for B-ISUP, in Lua.",
            "Save it as bisup.lua, and run: tshark -X lua_script:bisup.lua -r FILE"
        })
@SuppressWarnings("NullAway.Init") // picocli sets the fields
final class DissectorCommand implements Callable<Integer> {
    @Spec
    private CommandSpec command;

    @Override
    public Integer call() throws IOException {
        PrintWriter out = command.commandLine().getOut();
        out.print(LuaDissector.script());
        // System.out hides its errors from the writer that wraps it.
        if (out.checkError() || System.out.checkError()) {
            throw new Failure("standard output: the script could not be written");
        }
        return Main.SUCCESS;
    }
}
